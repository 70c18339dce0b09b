package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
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
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.Timeline;

/** The report that sets scenarios side by side. */
public final class CompareReport {
    private final Compared comparison;
    private final List<Outcome> outcomes;
    private final Report report;

    private CompareReport(Compared comparison) {
        this.comparison = comparison;
        outcomes = comparison.outcomes();
        report = new Report(
                Message.of("label.comparison"),
                Message.of("report.compared", outcomes.size()),
                Message.of("report.countedFrom", comparison.from(), label(comparison.baseline())));
    }

    public static Report of(Compared comparison) {
        CompareReport page = new CompareReport(comparison);

        page.report
                .add(Block.note(Message.of("report.modelAnswersUnderScenario")))
                .warn(comparison.warnings());
        page.report.add(
                Block.heading(Message.of("label.whatThisTells")),
                Block.list(comparison.byTitles().remarks()));
        comparison
                .differences()
                .ifPresent(differences -> page.report.add(
                        Block.heading(ComparisonTables.title(differences)),
                        Block.table(ComparisonTables.of(comparison, Outcome.FIGURES, page::label)),
                        Block.text(Message.of("report.drawUsedEveryScenario"))));
        page.tradeOff();
        page.groups();
        page.curves();
        page.maps();
        page.report.add(
                Block.heading(Message.of("label.whatScenarioAssumes")),
                Block.list(page.outcomes.stream()
                        .map(outcome -> Message.sentences(
                                Phrases.sentence(Phrases.bracketed(page.label(outcome), comparison.name(outcome))),
                                assumptions(outcome.plan())))
                        .toList()));
        return page.report;
    }

    private static Message assumptions(Plan plan) {
        Message description = plan.labels().description();
        return Message.sentences(
                description.equals(Message.NONE) ? Phrases.sentence(Assumptions.scope(plan)) : description,
                new Timeline(plan)
                        .costs()
                        .map(costs -> Phrases.sentence(Phrases.labelled(Message.of("label.costOfDay"), costs)))
                        .orElse(Message.NONE));
    }

    private Message label(Outcome outcome) {
        return comparison.label(outcome);
    }

    private void tradeOff() {
        report.add(
                Block.heading(Message.of("label.illnessAgainstRestrictions")),
                Block.table(
                                List.of(
                                        Message.of("label.scenario"),
                                        Message.of("label.infections"),
                                        Message.of("label.deaths"),
                                        Message.of("label.hospitalPeak"),
                                        Message.of("label.peakOn"),
                                        Message.of("label.daysOverCapacity"),
                                        Message.of("label.inSomePlace"),
                                        Message.of("label.daysUnderMeasures"),
                                        Message.of("label.travelOnly"),
                                        Message.of("label.costPerPerson")),
                                outcomes.stream()
                                        .map(each -> List.of(
                                                label(each),
                                                each.plan().unit().numeral(each.infections()),
                                                each.plan().unit().numeral(each.deaths()),
                                                each.plan().unit().numeral(each.hospitalPeak()),
                                                each.hospitalPeakDate()
                                                        .<Object>map(date -> date)
                                                        .orElse(""),
                                                Numeral.brief(each.daysOverCapacity()),
                                                Numeral.brief(each.daysOverCapacityAnywhere()),
                                                Numeral.brief(each.personDays() / everyone(each)),
                                                Numeral.brief(each.travelOnlyPersonDays() / everyone(each)),
                                                Numeral.brief(each.cost())))
                                        .toList())
                        .with("bars", true));
        boolean deaths = comparison.hasDeaths();
        ToDoubleFunction<Outcome> people = comparison::harm;
        ToDoubleFunction<Outcome> harm = each -> people.applyAsDouble(each) * (inShares() ? 100 / everyone(each) : 1);
        Message harmed = deaths ? Message.of("word.deaths") : Message.of("word.infections");
        Message what = inShares() ? Message.of("report.perHundred", harmed) : harmed;
        Outcome first = comparison.baseline();
        report.add(
                Block.row(List.of(
                        Block.tradeOff(
                                Message.of("label.costPerPerson"),
                                Phrases.capital(what),
                                outcomes.stream()
                                        .map(each -> new Block.Dot(label(each), each.cost(), harm.applyAsDouble(each)))
                                        .toList()),
                        Block.list(outcomes.stream()
                                .skip(1)
                                .map(each -> Message.of(
                                        "report.thanFirst",
                                        label(each),
                                        change(harm.applyAsDouble(each) - harm.applyAsDouble(first), what),
                                        cost(each.cost() - first.cost())))
                                .toList()))),
                Block.text(Message.of("report.dayOverCapacityWhen")));
    }

    private void groups() {
        List<List<?>> infections = GroupTables.of(
                comparison, this::label, (unit, toll) -> Numeral.percent(toll.infections() / toll.population()));
        if (infections.isEmpty()) {
            return;
        }
        report.add(
                Block.heading(Message.of("label.byGroup")),
                Block.text(Phrases.labelled(Message.of("label.infectionsPerHead"), "")),
                Block.table(infections));
        if (outcomes.stream().anyMatch(each -> Double.isFinite(each.deaths()))) {
            report.add(
                    Block.text(Phrases.labelled(Message.of("label.deaths"), "")),
                    Block.table(GroupTables.of(comparison, this::label, (unit, toll) -> unit.numeral(toll.deaths()))));
        }
    }

    private void curves() {
        List<Block> charts = new ArrayList<>();
        overlay(
                Message.of("label.newInfectionsPer"),
                each -> each.run().total(roles(each).infections()),
                charts);
        overlay(
                Message.of("label.peopleInHospital"),
                each -> each.run().total(roles(each).hospital()),
                charts);
        overlay(
                Message.of("report.deathsSinceStartRun"),
                each -> each.run().total(roles(each).deaths()),
                charts);
        overlay(
                Message.of("report.peopleUnderMeasuresOther"),
                each -> {
                    Burden burden = each.run().burden();
                    return IntStream.range(0, burden.underAny().length)
                            .mapToDouble(day -> burden.underAny()[day] - burden.underTravelOnly()[day])
                            .toArray();
                },
                charts);
        report.add(Block.heading(Message.of("label.overTime")), Block.row(charts));
    }

    private void overlay(Message title, Function<Outcome, double[]> series, List<Block> charts) {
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
        Map<Message, double[]> changes = new LinkedHashMap<>();
        outcomes.stream()
                .skip(1)
                .filter(each -> !Double.isNaN(each.infections() - first.infections()))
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
                    Block.heading(Message.of("label.whereDifference")),
                    Block.text(Message.of("report.differenceMaps", label(first))),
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

    private static Message change(double difference, Message what) {
        if (difference == 0) {
            return Message.of("report.noMore", what);
        }
        return difference > 0
                ? Message.of("report.more", difference, what)
                : Message.of("report.fewer", -difference, what);
    }

    private static Message cost(double difference) {
        if (Math.abs(difference) < 1e-9) {
            return Message.of("report.sameCost");
        }
        return difference > 0
                ? Message.of("report.higherCost", difference)
                : Message.of("report.lowerCost", -difference);
    }
}
