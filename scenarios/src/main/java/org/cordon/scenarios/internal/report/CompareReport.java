package org.cordon.scenarios.internal.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Burden;
import org.cordon.scenarios.internal.show.ComparisonTables;
import org.cordon.scenarios.internal.show.GroupTables;
import org.cordon.scenarios.internal.show.Timeline;
import org.cordon.scenarios.internal.text.Format;

/** The report that sets scenarios side by side. */
public final class CompareReport {
    private final Compared comparison;
    private final List<Outcome> outcomes;
    private final Report report;

    private CompareReport(Compared comparison) {
        this.comparison = comparison;
        outcomes = comparison.outcomes();
        report = new Report(
                "Comparison",
                outcomes.size() + " scenarios compared",
                "Counted from " + Format.date(comparison.from()) + ", against “" + label(comparison.baseline()) + "”");
    }

    public static Report of(Compared comparison) {
        CompareReport page = new CompareReport(comparison);
        page.outcomes.forEach(outcome -> page.report.keepNames(outcome.plan()));
        page.report
                .add(Block.note("These are a model's answers under each scenario's assumptions. They are not advice."))
                .warn(comparison.warnings());
        page.report.add(
                Block.heading("What this tells"),
                Block.list(comparison.byTitles().remarks().stream()
                        .map(Message::english)
                        .toList()));
        comparison
                .differences()
                .ifPresent(
                        differences -> page.report.add(
                                Block.heading(ComparisonTables.title(differences)),
                                Block.table(ComparisonTables.of(comparison, Outcome.FIGURES, page::label)),
                                Block.text(
                                        "Each draw is used in every scenario. The intervals cover what was fitted and what the scenarios list as uncertain, and nothing else that the model may have wrong.")));
        page.tradeOff();
        page.groups();
        page.curves();
        page.maps();
        page.report.add(
                Block.heading("What each scenario assumes"),
                Block.list(page.outcomes.stream()
                        .map(outcome -> page.label(outcome) + " (" + comparison.name(outcome) + "). "
                                + assumptions(outcome.plan()))
                        .toList()));
        return page.report;
    }

    private static String assumptions(Plan plan) {
        String costs = new Timeline(plan).costs();
        return (plan.description().isEmpty() ? Assumptions.scope(plan) + "." : plan.description())
                + (costs.isEmpty() ? "" : " Cost of a day: " + costs + ".");
    }

    private String label(Outcome outcome) {
        return comparison.label(outcome);
    }

    private void tradeOff() {
        report.add(
                Block.heading("Illness against restrictions"),
                Block.table(
                                List.of(
                                        "Scenario",
                                        "Infections",
                                        "Deaths",
                                        "Hospital peak",
                                        "Peak on",
                                        "Days over capacity",
                                        "In some place",
                                        "Days under measures, per person",
                                        "Of which travel only",
                                        "Cost per person"),
                                outcomes.stream()
                                        .map(each -> List.of(
                                                label(each),
                                                each.plan().unit().format(each.infections()),
                                                each.plan().unit().format(each.deaths()),
                                                each.plan().unit().format(each.hospitalPeak()),
                                                each.hospitalPeakDate()
                                                        .map(LocalDate::toString)
                                                        .orElse(""),
                                                Format.brief(each.daysOverCapacity()),
                                                Format.brief(each.daysOverCapacityAnywhere()),
                                                Format.brief(each.personDays() / everyone(each)),
                                                Format.brief(each.travelOnlyPersonDays() / everyone(each)),
                                                Format.brief(each.cost())))
                                        .toList())
                        .with("bars", true));
        boolean deaths = comparison.hasDeaths();
        ToDoubleFunction<Outcome> people = comparison::harm;
        ToDoubleFunction<Outcome> harm = each -> people.applyAsDouble(each) * (inShares() ? 100 / everyone(each) : 1);
        String what = (deaths ? "deaths" : "infections") + (inShares() ? " per 100 people" : "");
        Outcome first = comparison.baseline();
        report.add(
                Block.row(List.of(
                        Block.of("scatter")
                                .with("title", "Lower left is better on both counts")
                                .with("xLabel", "Cost per person")
                                .with("yLabel", Format.capitalised(what))
                                .with(
                                        "points",
                                        outcomes.stream()
                                                .map(each -> new Block.Dot(
                                                        label(each), each.cost(), harm.applyAsDouble(each)))
                                                .toList()),
                        Block.list(outcomes.stream()
                                .skip(1)
                                .map(each -> label(each) + ": "
                                        + change(harm.applyAsDouble(each) - harm.applyAsDouble(first), what)
                                        + " than the first, at "
                                        + (Math.abs(each.cost() - first.cost()) < 1e-9
                                                ? "the same cost."
                                                : "a cost " + (each.cost() > first.cost() ? "higher" : "lower") + " by "
                                                        + Format.brief(Math.abs(each.cost() - first.cost())) + "."))
                                .toList()))),
                Block.text(
                        "A day is over capacity when hospitals are full on average over the whole territory; one small place may be full for much longer. A day under measures counts the same however strict they are; the cost weighs each measure as its scenario says."));
    }

    private void groups() {
        List<List<String>> infections = GroupTables.of(
                comparison, this::label, (unit, toll) -> Format.percent(toll.infections() / toll.population()));
        if (infections.isEmpty()) {
            return;
        }
        report.add(Block.heading("By group"), Block.text("Infections per head:"), Block.table(infections));
        if (outcomes.stream().anyMatch(each -> Double.isFinite(each.deaths()))) {
            report.add(
                    Block.text("Deaths:"),
                    Block.table(GroupTables.of(comparison, this::label, (unit, toll) -> unit.format(toll.deaths()))));
        }
    }

    private void curves() {
        List<Block> charts = new ArrayList<>();
        overlay("New infections per day", each -> each.run().total(roles(each).infections()), charts);
        overlay("People in hospital", each -> each.run().total(roles(each).hospital()), charts);
        overlay(
                "Deaths since the start of the run",
                each -> each.run().total(roles(each).deaths()),
                charts);
        overlay(
                "People under measures other than travel limits",
                each -> {
                    Burden burden = each.run().burden();
                    return IntStream.range(0, burden.underAny().length)
                            .mapToDouble(day -> burden.underAny()[day] - burden.underTravelOnly()[day])
                            .toArray();
                },
                charts);
        report.add(Block.heading("Over time"), Block.row(charts));
    }

    private void overlay(String title, Function<Outcome, double[]> series, List<Block> charts) {
        Chart chart = Chart.daily(title, comparison.from()).percent(inShares());
        boolean any = false;
        for (Outcome each : outcomes) {
            double[] values = Arrays.stream(series.apply(each))
                    .skip(each.plan().calendar().day(comparison.from()))
                    .toArray();
            any |= Arrays.stream(values).anyMatch(value -> value > 0);
            chart.line(label(each), inShares() ? each.plan().unit().scale(values) : values);
        }
        if (any) {
            charts.add(chart.block());
        }
    }

    private void maps() {
        Outcome first = comparison.baseline();
        double[] sizes = first.plan().shownSizes();
        Map<String, double[]> changes = new LinkedHashMap<>();
        outcomes.stream()
                .skip(1)
                .filter(each -> each.plan()
                        .shown()
                        .territory()
                        .places()
                        .equals(first.plan().shown().territory().places()))
                .forEach(each -> changes.put(
                        label(each),
                        IntStream.range(0, sizes.length)
                                .mapToDouble(
                                        place -> (each.infectionsByPlace()[place] - first.infectionsByPlace()[place])
                                                / sizes[place])
                                .toArray()));
        if (!changes.isEmpty() && report.useMaps(first.plan().shown())) {
            double range = changes.values().stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            report.add(
                    Block.heading("Where the difference is"),
                    Block.text("The share of each place's people infected, minus that share in “" + label(first)
                            + "”. All maps have one scale."),
                    Block.row(changes.entrySet().stream()
                                    .map(change -> Block.valueMap(change.getKey(), change.getValue())
                                            .with("percent", true)
                                            .with("range", range))
                                    .toList())
                            .with("narrow", true));
        }
    }

    private boolean inShares() {
        return outcomes.stream().allMatch(each -> each.plan().unit().isShare());
    }

    private static ModelFile.Roles roles(Outcome outcome) {
        return outcome.plan().modelFile().roles();
    }

    private static double everyone(Outcome outcome) {
        return outcome.plan().unit().everyone();
    }

    private static String change(double difference, String what) {
        return difference == 0
                ? "no more " + what
                : Format.brief(Math.abs(difference)) + (difference > 0 ? " more " : " fewer ") + what;
    }
}
