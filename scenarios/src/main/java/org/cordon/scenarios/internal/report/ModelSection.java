package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.reproduction.Reproduction;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.Sentences;
import org.cordon.scenarios.internal.text.Format;

/** The part of a run's report about the model itself: reproduction numbers, the phase portrait and the flows. */
final class ModelSection {
    private static final int MOST_BOXES = 24;

    private record Box(String name, int column, boolean infected) {}

    private record Arrow(Message label, String from, String to, String rate) {}

    private ModelSection() {}

    static void addTo(Report report, RunResult result) {
        Plan plan = result.run().plan();
        List<String> infected = plan.structure().infected();
        report.add(Block.heading(Message.of("label.howItSpreads")));
        result.r0().filter(r0 -> result.herdThreshold().isPresent()).ifPresent(r0 -> {
            double susceptible = 1
                    - result.run().total(plan.structure().aftermath())[0]
                            / plan.unit().everyone();
            report.add(Block.figures(List.of(
                    Numeral.brief(r0),
                    Message.of("report.r0"),
                    Numeral.percent(Reproduction.herdThreshold(r0)),
                    Message.of("word.herdThreshold"),
                    Numeral.percent(Reproduction.sirPeak(r0, susceptible)),
                    Message.of("report.infectiousAtPeakPlain"),
                    Numeral.percent(Reproduction.sirSpared(r0, susceptible)),
                    Message.of("word.neverInfectedEpidemic"))));
        });
        List<Block> charts = new ArrayList<>();
        result.reproduction()
                .filter(numbers -> result.r0().isPresent())
                .ifPresent(numbers -> charts.add(effective(plan, numbers)));
        if (!infected.isEmpty()) {
            charts.add(portrait(result, infected));
        }
        report.add(Block.row(charts));
        if (plan.model().compartments().size() <= MOST_BOXES) {
            report.add(
                    diagram(plan, infected),
                    Block.text(Message.sentences(plan.model().compartments().stream()
                            .flatMap(name -> plan
                                    .labels()
                                    .meaning(name)
                                    .map(meaning -> Phrases.sentence(Phrases.labelled(name, meaning)))
                                    .stream())
                            .toArray())));
        }
        result.exact().ifPresent(exact -> {
            List<String> shown =
                    infected.isEmpty() ? plan.model().compartments().subList(0, 1) : infected;
            report.add(
                    Block.heading(Message.of("label.methodError")),
                    Block.text(Sentences.methodError(result)),
                    Block.row(List.of(Chart.daily(
                                    Message.of("text.plus", shown),
                                    plan.calendar().start())
                            .line(
                                    Format.word(plan.outline().method()),
                                    plan.unit().scale(result.run().total(shown)))
                            .dashed(
                                    Message.of("word.defaultMethod"),
                                    plan.unit().scale(exact.total(shown)))
                            .percent(plan.unit().isShare())
                            .block())));
        });
    }

    private static Block effective(Plan plan, Reproduction numbers) {
        Chart chart = Chart.daily(
                        Message.of("label.effectiveR"), plan.calendar().start())
                .measures(plan, -1)
                .level("1", 1);
        if (plan.territory().size() == 1) {
            return chart.line("R", numbers.effective(0)).block();
        }
        List<double[]> places = IntStream.range(0, plan.territory().size())
                .mapToObj(numbers::effective)
                .toList();
        List<DoubleSummaryStatistics> days = IntStream.rangeClosed(
                        0, plan.calendar().days())
                .mapToObj(
                        day -> places.stream().mapToDouble(place -> place[day]).summaryStatistics())
                .toList();
        return chart.band(
                        Message.of("word.placesMeanRange"),
                        days.stream()
                                .mapToDouble(DoubleSummaryStatistics::getAverage)
                                .toArray(),
                        days.stream()
                                .mapToDouble(DoubleSummaryStatistics::getMin)
                                .toArray(),
                        days.stream()
                                .mapToDouble(DoubleSummaryStatistics::getMax)
                                .toArray())
                .dashed(Message.of("word.networkLedFastest"), numbers.effective(-1))
                .block();
    }

    private static Block portrait(RunResult result, List<String> infected) {
        Plan plan = result.run().plan();
        double everyone = Arrays.stream(plan.sizes()).sum();
        UnaryOperator<double[]> percent = values ->
                Arrays.stream(values).map(value -> 100 * value / everyone).toArray();
        List<String> naive = plan.structure().naive();
        Block portrait = Block.of("path")
                .with("title", Message.of("label.phasePortrait"))
                .with("xLabel", Message.of("report.ofEveryone", naive))
                .with("yLabel", Message.of("report.ofEveryone", infected))
                .with("x", percent.apply(result.run().total(naive)))
                .with("y", percent.apply(result.run().total(infected)));
        result.r0()
                .filter(r0 -> r0 > 1 && result.herdThreshold().isPresent())
                .ifPresent(r0 -> portrait.with("threshold", new Block.Mark("1/R0", 100 / r0)));
        return portrait;
    }

    /** Each compartment stands one column after the nearest that feeds it, and one that feeds none as far right as it can. */
    private static Block diagram(Plan plan, List<String> infected) {
        ModelFile model = plan.modelFile();
        List<String> names = model.model().compartments();
        Map<String, Integer> columns = new HashMap<>(Map.of(names.get(0), 0));
        for (int round = 0; round < names.size(); round++) {
            model.flows().stream()
                    .filter(flow -> columns.containsKey(flow.from()) && names.indexOf(flow.to()) > 0)
                    .forEach(flow -> columns.merge(flow.to(), columns.getOrDefault(flow.from(), 0) + 1, Math::min));
        }
        for (String name : names.subList(1, names.size())) {
            if (model.flows().stream().noneMatch(flow -> flow.from().equals(name) && names.indexOf(flow.to()) > 0)) {
                model.flows().stream()
                        .filter(flow -> flow.to().equals(name))
                        .forEach(flow -> columns.merge(name, columns.getOrDefault(flow.from(), 0) + 1, Math::max));
            }
        }
        return Block.of("diagram")
                .with("title", Message.of("report.flowsModelCompartmentsThick"))
                .with(
                        "boxes",
                        names.stream()
                                .map(name -> new Box(name, columns.getOrDefault(name, 0), infected.contains(name)))
                                .toList())
                .with(
                        "arrows",
                        model.flows().stream()
                                .map(flow -> new Arrow(
                                        plan.labels().name(Labels.Part.FLOW, flow.name()),
                                        flow.from(),
                                        flow.to(),
                                        flow.rate().text()))
                                .toList());
    }
}
