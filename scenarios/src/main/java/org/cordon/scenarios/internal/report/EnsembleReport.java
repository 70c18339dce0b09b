package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.ensemble.EnsembleStudy;
import org.cordon.scenarios.internal.ensemble.Sensitivity;
import org.cordon.scenarios.internal.ensemble.Spread;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.page.Words;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of an ensemble: bands, the chance of being red, and what drives the spread. */
public final class EnsembleReport {
    private static final int MOST_CHARTS = 4;

    private EnsembleReport() {}

    public static Report of(Spread ensemble) {
        EnsembleStudy study = ensemble.study();
        Plan plan = study.plan();
        Territory territory = plan.shown().territory();
        Function<Figure, String> words = figure -> Words.of(figure, plan.modelFile());
        Report report = new Report(
                "Ensemble",
                plan.title(),
                Format.brief(study.options().runs()) + " runs that differ by "
                        + String.join(
                                ", ",
                                study.factors().stream().map(Message::english).toList()));
        report.add(
                        Block.note(
                                "The spread shows only what was varied. It leaves out everything else that the model may have wrong, so it is narrower than the real uncertainty."))
                .warn(plan.warnings())
                .add(Block.heading("Outcomes, by quantile of the runs"), Block.table(Tables.of(ensemble, words)));
        List<Figure> byGroup = study.figures().stream()
                .filter(figure -> !figure.group().isEmpty()
                        && (figure.subject().equals("attack")
                                || plan.modelFile().roles().deaths().contains(figure.subject())))
                .toList();
        if (!byGroup.isEmpty()) {
            report.add(Block.heading("By group"), Block.table(Tables.of(ensemble, byGroup, words)));
        }
        plan.zones().ifPresent(rule -> addRed(report, plan, rule.day(), ensemble.redChance()));
        report.add(
                Block.heading("Over time"),
                Block.text(
                        "The line is the median of each day, and the band holds 90% of the runs. Neither is the path of any one run."),
                territory.size() == 1
                        ? bands(ensemble, -1)
                        : Block.choice(
                                "Place",
                                IntStream.range(-1, Math.min(territory.size(), RunFiles.MOST_PLACES))
                                        .mapToObj(place -> Block.option(
                                                place < 0
                                                        ? "All " + territory.level()
                                                        : territory.place(place).name(),
                                                new double[0],
                                                List.of(bands(ensemble, place))))
                                        .toList()));
        if (study.options().sensitivity()) {
            report.add(
                    Block.heading("What drives the spread"),
                    Block.text(
                            "Sobol indices: the share of an outcome's variance that one factor explains alone, and with its interactions."
                                    + " They are estimates, and may stray a little outside 0 to 1. More runs narrow them."),
                    sensitivity(ensemble));
        }
        Assumptions.addTo(report, plan, study.options().isStochastic());
        return report;
    }

    static void addRed(Report report, Plan plan, int day, double[] chance) {
        Territory territory = plan.shown().territory();
        List<Block> blocks = new ArrayList<>(
                report.useMaps(plan.shown()) ? List.of(Block.chanceOfRed("Chance of red", chance)) : List.of());
        blocks.add(Block.table(
                List.of("Place", "Chance of red"),
                IntStream.range(0, chance.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(place -> -chance[place]))
                        .limit(RunFiles.MOST_PLACES)
                        .map(place -> List.of(territory.place(place).name(), Format.percent(chance[place])))
                        .toList()));
        report.add(
                Block.heading("The chance of being red on "
                        + Format.date(plan.calendar().date(day))),
                Block.row(blocks));
    }

    private static Block bands(Spread ensemble, int place) {
        Plan plan = ensemble.study().plan();
        List<String> first =
                List.of("I", "H", "D", plan.zones().map(ZoneRule::by).orElse("attack"));
        return Block.row(ensemble.study().columns().stream()
                .sorted(Comparator.comparing(column -> !first.contains(column)))
                .limit(MOST_CHARTS)
                .map(column -> {
                    double size = place < 0 ? plan.unit().everyone() : plan.shownSizes()[place];
                    double[][] band = Arrays.stream(
                                    ensemble.bands(place, column).orElseThrow().quantiles())
                            .map(curve -> plan.modelFile().isIndicator(column)
                                    ? curve
                                    : plan.unit().scale(curve, size))
                            .toArray(double[][]::new);
                    return Chart.daily(
                                    Words.of(column, plan.modelFile()),
                                    plan.calendar().start())
                            .measures(plan, place)
                            .band("median", band[2], band[0], band[4])
                            .percent(Tables.isPercent(column, plan))
                            .block();
                })
                .toList());
    }

    private static Block sensitivity(Spread ensemble) {
        List<String> factors =
                ensemble.study().factors().stream().map(Message::english).toList();
        DoubleFunction<String> index = value -> String.format(Locale.ROOT, "%.2f", Math.abs(value) < 0.005 ? 0 : value);
        List<List<String>> rows = new ArrayList<>();
        for (Figure figure : Figure.headlines(ensemble.study().plan())) {
            for (int factor = 0; factor < factors.size(); factor++) {
                Sensitivity found = ensemble.sensitivity(figure, factor);
                if (!Double.isNaN(found.total())) {
                    rows.add(List.of(
                            Words.of(figure, ensemble.study().plan().modelFile()),
                            factors.get(factor),
                            index.apply(found.first()),
                            index.apply(found.total())));
                }
            }
        }
        return Block.table(List.of("Outcome", "Factor", "Alone", "With interactions"), rows)
                .with("bars", true);
    }
}
