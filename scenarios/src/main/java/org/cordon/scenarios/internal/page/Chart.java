package org.cordon.scenarios.internal.page;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Plan;

/** Builds a chart of series over days, or over other numbers. NaN is a gap. */
public final class Chart {
    private record Series(Object label, double[] values, String style, List<double[]> edges) {}

    /** The days from one until another. */
    public record Span(Object label, double from, double until) {}

    private record Level(Object label, double value) {}

    private final Block block;
    private final List<Series> series = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final List<Level> levels = new ArrayList<>();

    private Chart(Block block) {
        this.block = block.with("series", series).with("spans", spans).with("levels", levels);
    }

    /** One value a day from a date. */
    public static Chart daily(Object title, LocalDate start) {
        return new Chart(Block.of("chart").with("title", title).with("start", start));
    }

    /** One value for each x, in increasing order. */
    public static Chart over(Object title, Object label, double[] x) {
        return new Chart(
                Block.of("chart").with("title", title).with("xLabel", label).with("x", x));
    }

    public Chart line(Object label, double[] values) {
        return add(label, values, "line");
    }

    /** A line that, unless {@code shown}, is drawn once the reader picks it in the legend. */
    public Chart line(Object label, double[] values, boolean shown) {
        return add(label, values, shown ? "line" : "hidden");
    }

    public Chart dashed(Object label, double[] values) {
        return add(label, values, "dashed");
    }

    public Chart observed(double[] values) {
        return add(Message.of("word.observed"), values, "points");
    }

    /** A forecast's median and its two bands, from its curve at each level of probability. */
    public Chart quantiles(DoubleFunction<double[]> at) {
        return fan(
                Message.of("word.medianAndBands"),
                at.apply(0.5),
                Stream.of(0.025, 0.975, 0.25, 0.75).map(at::apply).toList());
    }

    public Chart band(Object label, double[] middle, double[] low, double[] high) {
        return fan(label, middle, List.of(low, high));
    }

    /** Bands within each other: a low edge and a high one for each. */
    public Chart fan(Object label, double[] middle, List<double[]> edges) {
        series.add(new Series(
                label,
                Block.round(middle),
                "line",
                edges.stream().map(Block::round).toList()));
        return this;
    }

    /** Shades the days from one until another. */
    public Chart span(Object label, double from, double until) {
        spans.add(new Span(label, from, until));
        return this;
    }

    /** Shades the restrictive measures that have fixed places and dates, in one place or, with −1, everywhere. */
    public Chart measures(Plan plan, int place) {
        plan.measures().stream()
                .filter(measure -> measure.restrictive()
                        && !measure.dependsOnRun()
                        && measure.zone().isEmpty()
                        && measure.from() < plan.calendar().days()
                        && measure.canApply(plan.calendar()))
                .filter(measure ->
                        (place >= 0 && plan.rollup().isEmpty()) ? measure.places()[place] : measure.isEverywhere())
                .forEach(measure -> span(
                        plan.labels().measure(measure.name()),
                        Math.max(0, measure.from()),
                        Math.min(measure.until(), plan.calendar().days())));
        return this;
    }

    /** A horizontal line, such as a capacity. */
    public Chart level(Object label, double value) {
        levels.add(new Level(label, value));
        return this;
    }

    /** Keeps a few wild values from flattening the rest. */
    public Chart most(double top) {
        block.with("most", top);
        return this;
    }

    public Chart percent(boolean percent) {
        block.with("percent", percent);
        return this;
    }

    public Block block() {
        return block;
    }

    private Chart add(Object label, double[] values, String style) {
        series.add(new Series(label, Block.round(values), style, List.of()));
        return this;
    }
}
