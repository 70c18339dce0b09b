package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.ensemble.EnsembleStudy;
import org.cordon.scenarios.internal.ensemble.Sensitivity;
import org.cordon.scenarios.internal.ensemble.Spread;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.page.Words;
import org.cordon.scenarios.internal.plan.ModelStructure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of an ensemble: bands, the chance of being red, and what drives the spread. */
public final class EnsembleReport {
    private static final int MOST_CHARTS = 4;

    private EnsembleReport() {}

    public static Report of(Spread ensemble) {
        EnsembleStudy study = ensemble.study();
        Plan plan = study.plan();
        Territory territory = plan.shown().territory();
        Function<Figure, Message> words = figure -> Words.of(figure, plan);
        Report report = new Report(
                Message.of("label.ensemble"),
                plan.labels().title(),
                Message.of(
                        "report.runsThatDiffer", Numeral.brief(study.options().runs()), study.factors()));
        report.add(Block.note(Message.of("report.spreadShowsOnlyWhat")))
                .warn(plan.warnings())
                .add(Block.heading(Message.of("label.outcomesQuantileRuns")), Block.table(Tables.of(ensemble, words)));
        List<Figure> byGroup = study.figures().stream()
                .filter(figure -> !figure.group().isEmpty()
                        && (plan.structure().attackRate().equals(Optional.of(figure.subject()))
                                || plan.modelFile().roles().deaths().contains(figure.subject())))
                .toList();
        if (!byGroup.isEmpty()) {
            report.add(Block.heading(Message.of("label.byGroup")), Block.table(Tables.of(ensemble, byGroup, words)));
        }
        plan.zones().ifPresent(rule -> addRed(report, plan, rule.day(), ensemble.redChance()));
        report.add(
                Block.heading(Message.of("label.overTime")),
                Block.text(Message.of("report.lineMedianDayBand")),
                territory.size() == 1
                        ? bands(ensemble, -1)
                        : Block.choice(
                                Message.of("label.place"),
                                IntStream.range(-1, Math.min(territory.size(), RunFiles.MOST_PLACES))
                                        .mapToObj(place -> Block.option(
                                                place < 0
                                                        ? Phrases.capital(Phrases.everyPlace(territory))
                                                        : territory.place(place).name(),
                                                bands(ensemble, place)))
                                        .toList()));
        if (study.options().sensitivity()) {
            report.add(
                    Block.heading(Message.of("label.whatDrivesSpread")),
                    Block.text(Message.of("report.sobol")),
                    sensitivity(ensemble));
        }
        Assumptions.addTo(report, plan, study.options().isStochastic());
        return report;
    }

    static void addRed(Report report, Plan plan, int day, double[] chance) {
        Territory territory = plan.shown().territory();
        List<Block> blocks = new ArrayList<>(
                report.useMaps(plan.shown())
                        ? List.of(Block.chanceOfRed(Message.of("label.chanceOfRed"), chance))
                        : List.of());
        blocks.add(Block.table(
                List.of(Message.of("label.place"), Message.of("label.chanceOfRed")),
                IntStream.range(0, chance.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(place -> -chance[place]))
                        .limit(RunFiles.MOST_PLACES)
                        .map(place -> List.of(territory.place(place).name(), Numeral.percent(chance[place])))
                        .toList()));
        report.add(redHeading(plan, day), Block.row(blocks));
    }

    static Block redHeading(Plan plan, int day) {
        return Block.heading(Message.of("report.chanceOfRed", plan.calendar().date(day)));
    }

    private static Block bands(Spread ensemble, int place) {
        Plan plan = ensemble.study().plan();
        ModelStructure structure = plan.structure();
        List<String> first = Stream.of(
                        structure.infectious(),
                        structure.roles().hospital().stream().limit(1).toList(),
                        structure.roles().deaths(),
                        plan.zones().map(ZoneRule::by).or(structure::attackRate).stream()
                                .toList())
                .flatMap(List::stream)
                .toList();
        return Block.row(ensemble.study().columns().stream()
                .sorted(Comparator.comparing(column -> !first.contains(column)))
                .limit(MOST_CHARTS)
                .map(column -> {
                    double size = place < 0 ? plan.unit().everyone() : plan.shownSizes()[place];
                    double[][] band = Arrays.stream(
                                    ensemble.bands(place, column).orElseThrow().quantiles())
                            .map(curve -> !plan.structure().isCount(column)
                                    ? curve
                                    : plan.unit().scale(curve, size))
                            .toArray(double[][]::new);
                    return Chart.daily(
                                    Phrases.capital(Words.of(column, plan)),
                                    plan.calendar().start())
                            .measures(plan, place)
                            .band(Message.of("word.median"), band[2], band[0], band[4])
                            .percent(Tables.isPercent(column, plan))
                            .block();
                })
                .toList());
    }

    private static Block sensitivity(Spread ensemble) {
        List<Message> factors = ensemble.study().factors();
        DoubleFunction<Object> index = value -> Numeral.fixed(Math.abs(value) < 0.005 ? 0 : value, 2);
        List<List<?>> rows = new ArrayList<>();
        for (Figure figure : Figure.headlines(ensemble.study().plan())) {
            for (int factor = 0; factor < factors.size(); factor++) {
                Sensitivity found = ensemble.sensitivity(figure, factor);
                if (!Double.isNaN(found.total())) {
                    rows.add(List.of(
                            Words.of(figure, ensemble.study().plan()),
                            factors.get(factor),
                            index.apply(found.first()),
                            index.apply(found.total())));
                }
            }
        }
        return Block.table(
                        List.of(
                                Message.of("label.outcome"),
                                Message.of("label.factor"),
                                Message.of("label.alone"),
                                Message.of("label.withInteractions")),
                        rows)
                .with("bars", true);
    }
}
