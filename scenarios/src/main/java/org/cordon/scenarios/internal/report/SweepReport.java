package org.cordon.scenarios.internal.report;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.page.Words;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Grid;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.cordon.scenarios.internal.sweep.Swept;

/** The report of a sweep: curves for one value, heat maps for two. */
public final class SweepReport {
    private static final int MOST_CURVES = 12;
    /** More curves than this are shaded in order, and their long legend is shown once. */
    private static final int FEW_CURVES = 4;

    private static final int MOST_CELLS = 10_000;
    private static final int MOST_ROWS = 300;

    private SweepReport() {}

    public static Report of(Swept sweep) {
        Plan plan = sweep.study().plan();
        List<Grid.Axis> axes = sweep.study().axes();
        List<String> varied =
                sweep.study().quantities().stream().map(Quantity::name).toList();
        Report report = new Report(
                Message.of("label.sweep"),
                plan.labels().title(),
                Message.of("report.runsVarying", Numeral.brief(sweep.results().size()), varied));
        report.add(Assumptions.caveat(plan)).warn(sweep.warnings());
        if (!axes.isEmpty() && axes.size() <= 2 && sweep.results().size() <= MOST_CELLS) {
            report.add(
                    Block.heading(Message.of("label.outcomes")),
                    Block.row(Figure.headlines(plan).stream()
                            .filter(figure -> figure.kind() != Figure.Kind.COST
                                    || Arrays.stream(sweep.column(figure))
                                                    .distinct()
                                                    .count()
                                            > 1)
                            .map(figure -> axes.size() == 1 ? against(sweep, figure) : heat(sweep, figure))
                            .toList()));
        }
        report.add(Block.heading(Message.of("label.curves")), curves(sweep));
        report.add(
                Block.heading(Message.of("label.runs")),
                Block.table(Tables.of(sweep, MOST_ROWS, figure -> Words.of(figure, plan))),
                Block.text(Message.of("report.figuresOverAllPlaces")));
        Assumptions.addTo(report, plan);
        return report;
    }

    private static Block against(Swept sweep, Figure figure) {
        Plan plan = sweep.study().plan();
        Grid.Axis axis = sweep.study().axes().get(0);
        double[] values = Tables.scale(figure, sweep.column(figure), plan);
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(run -> axis.values()[run]))
                .toList();
        double[] x = order.stream().mapToDouble(run -> axis.values()[run]).toArray();
        Block chart = Chart.over(Words.of(figure, plan), axis.quantity().name(), x)
                .line(
                        Words.of(figure, plan),
                        order.stream().mapToDouble(run -> values[run]).toArray())
                .percent(Tables.isPercent(figure, plan))
                .block();
        axis.quantity().dates().ifPresent(calendar -> chart.with("start", calendar.start()));
        return chart;
    }

    private static Block heat(Swept sweep, Figure figure) {
        Plan plan = sweep.study().plan();
        Grid.Axis x = sweep.study().axes().get(0);
        Grid.Axis y = sweep.study().axes().get(1);
        return Block.of("heat")
                .with("title", Words.of(figure, plan))
                .with("xLabel", x.quantity().name())
                .with("yLabel", y.quantity().name())
                .with("x", labels(x))
                .with("y", labels(y))
                .with("values", Tables.scale(figure, sweep.column(figure), plan))
                .with("percent", Tables.isPercent(figure, plan));
    }

    private static List<?> labels(Grid.Axis axis) {
        return Block.cells(Arrays.stream(axis.values())
                .mapToObj(value -> Phrases.value(axis.quantity(), value, 4))
                .toList());
    }

    /** A few runs, evenly spread, are made again for their series. */
    private static Block curves(Swept sweep) {
        SweepStudy study = sweep.study();
        int count = Math.min(MOST_CURVES, study.size());
        Map<Message, Trajectory> runs = new LinkedHashMap<>();
        for (int n = 0; n < count; n++) {
            int run = count == 1 ? 0 : (int) Math.round(n * (study.size() - 1.0) / (count - 1));
            runs.put(label(study, run), Trajectory.totals(study.variant(run)));
        }
        Plan plan = study.plan();
        Stream<String> columns = Stream.concat(plan.model().compartments().stream(), plan.model().indicators().stream())
                .limit(MOST_CURVES);
        if (count <= FEW_CURVES) {
            return Block.row(columns.map(column -> overlay(column, runs, plan)).toList());
        }
        return Block.choice(
                Message.of("label.curves"),
                columns.map(column -> Block.option(
                                Phrases.capital(Words.of(column, plan)),
                                overlay(column, runs, plan).with("ordered", true)))
                        .toList());
    }

    private static Message label(SweepStudy study, int run) {
        List<Quantity> varied = study.quantities();
        double[] values = study.values(run);
        return Message.of(
                "report.values",
                IntStream.range(0, values.length)
                        .mapToObj(n -> Phrases.spaced(varied.get(n).name(), Phrases.value(varied.get(n), values[n], 6)))
                        .toList());
    }

    private static Block overlay(String column, Map<Message, Trajectory> runs, Plan plan) {
        LocalDate start = Collections.max(
                runs.values().stream().map(run -> run.plan().calendar().start()).toList());
        Chart chart =
                Chart.daily(Phrases.capital(Words.of(column, plan)), start).percent(Tables.isPercent(column, plan));
        runs.forEach((label, run) -> {
            double[] values = Arrays.stream(run.total(column))
                    .skip(run.plan().calendar().day(start))
                    .toArray();
            chart.line(label, plan.structure().isCount(column) ? plan.unit().scale(values) : values);
        });
        return chart.block();
    }
}
