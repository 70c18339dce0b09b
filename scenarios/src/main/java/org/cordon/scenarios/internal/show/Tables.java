package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.ensemble.Spread;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.fit.Errors;
import org.cordon.scenarios.internal.fit.Estimate;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.indicators.Indicator;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.origin.Hypothesis;
import org.cordon.scenarios.internal.origin.OriginStudy;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.FirstSeed;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.cordon.scenarios.internal.sweep.Swept;

/** The tables that the terminal and the reports both show. The first row of each is its header. */
public final class Tables {
    private Tables() {}

    /** Whether every screen shows a figure as a percentage. */
    public static boolean isPercent(Figure figure, Plan plan) {
        return figure.countsPeople()
                ? plan.unit().isShare()
                : figure.kind() == Figure.Kind.FINAL_MEAN && isPercent(figure.subject(), plan);
    }

    /** Whether every screen shows a column as a percentage. */
    public static boolean isPercent(String column, Plan plan) {
        if (plan.structure().isCount(column)) {
            return plan.unit().isShare();
        }
        boolean colours = plan.zones()
                .filter(rule -> rule.by().equals(column) && rule.red() > 0 && rule.red() <= 1)
                .isPresent();
        return colours || plan.structure().isShare(column);
    }

    /** The values of a figure, as a chart shows them. */
    public static double[] scale(Figure figure, double[] values, Plan plan) {
        return figure.countsPeople() ? plan.unit().scale(values) : values;
    }

    /** The first runs with their headline figures. */
    public static List<List<?>> of(Swept swept, int most, Function<Figure, ?> label) {
        SweepStudy study = swept.study();
        List<Quantity> varied = study.quantities();
        List<Figure> shown = Figure.headlines(study.plan());
        List<List<?>> rows = new ArrayList<>();
        rows.add(Phrases.row(varied.stream().map(Quantity::name), shown.stream().map(label)));
        for (int run = 0; run < Math.min(most, study.size()); run++) {
            double[] values = study.values(run);
            double[] result = swept.results().get(run);
            rows.add(Phrases.row(
                    IntStream.range(0, values.length).mapToObj(n -> Phrases.value(varied.get(n), values[n], 6)),
                    shown.stream()
                            .map(figure -> format(figure, result[study.figures().indexOf(figure)], study.plan()))));
        }
        return rows;
    }

    /** The quantiles of the headline figures, each under a label. */
    public static List<List<?>> of(Spread spread, Function<Figure, ?> label) {
        return of(spread, Figure.headlines(spread.study().plan()), label);
    }

    public static List<List<?>> of(Spread spread, List<Figure> figures, Function<Figure, ?> label) {
        Plan plan = spread.study().plan();
        List<List<?>> rows = new ArrayList<>();
        rows.add(Phrases.row(
                Stream.of(Message.of("label.figure")), Spread.LEVELS.stream().map(Numeral::percent)));
        for (Figure figure : figures) {
            rows.add(Phrases.row(
                    Stream.of(label.apply(figure)),
                    Arrays.stream(spread.quantiles(figure)).mapToObj(value -> format(figure, value, plan))));
        }
        return rows;
    }

    /** The first hypotheses. */
    public static List<List<?>> of(Ranking ranking, int most) {
        OriginStudy study = ranking.study();
        boolean observed = study.hasObservations();
        FirstSeed seed = study.suspects().seed();
        DoubleFunction<Object> size =
                seed.isShare() || study.plan().unit().isShare() ? Numeral::percent : Numeral::brief;
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(
                Message.of("label.rank"),
                Message.of("label.origin"),
                observed ? Message.of("label.logLikelihood") : Message.of("label.pairsInOrder"),
                Message.of("label.agreeWithMap"),
                Message.of("label.date"),
                Phrases.bracketed(
                        Message.of("label.seed"),
                        seed.isShare() ? Message.of("word.share") : Message.of("word.people"))));
        for (Hypothesis each : ranking.hypotheses().stream().limit(most).toList()) {
            rows.add(List.of(
                    each.tied() ? Message.of("summary.tie", each.rank()) : each.rank(),
                    ranking.name(each),
                    observed ? Numeral.fixed(each.score(), 1) : Numeral.percent(each.score()),
                    Numeral.brief(each.trial().agreeing()),
                    study.plan().calendar().date(each.trial().time()),
                    Message.of(
                            "text.plus",
                            Arrays.stream(each.trial().sizes()).mapToObj(size).toList())));
        }
        return rows;
    }

    /** The errors of a fit for each source. */
    public static List<List<?>> errors(BestFit fit) {
        List<Message> header = List.of(
                Message.of("label.observations"),
                Message.of("label.fitted"),
                Message.of("label.predicted"),
                Message.of("label.noChange"),
                Message.of("label.recentTrend"));
        List<List<?>> rows = new ArrayList<>();
        rows.add(fit.options().until().isPresent() ? header : header.subList(0, 2));
        for (int source = 0; source < fit.curves().length; source++) {
            Errors errors = fit.errors(source, series -> true);
            rows.add(Phrases.row(
                    Stream.of(fit.plan()
                            .labels()
                            .observation(fit.used().sources().get(source).name())),
                    Stream.of(Optional.of(errors.fitted()), errors.forecast(), errors.noChange(), errors.trend())
                            .flatMap(Optional::stream)
                            .map(Numeral::percent)));
        }
        return rows;
    }

    /** The estimates that are the same in all places and weeks. */
    public static List<List<?>> estimates(List<?> header, BestFit fit) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(header);
        fit.estimates().stream()
                .filter(each -> each.place().isEmpty() && each.week().isEmpty())
                .forEach(each -> rows.add(row(each.name(), each)));
        return rows;
    }

    /** A label, then the value, the interval and the remark. */
    public static List<?> row(String label, Estimate estimate) {
        Quantity quantity = estimate.quantity();
        return List.of(
                label,
                quantity.shown(estimate.value()),
                Phrases.range(quantity.shown(estimate.low()), quantity.shown(estimate.high())),
                estimate.remark());
    }

    public static Message interval(double level) {
        return Message.of("label.interval", Numeral.percent(level));
    }

    /** One of {@link Extrapolation#SCENARIOS}. */
    public static Message scenario(int index) {
        return List.of(Message.of("word.central"), Message.of("word.low"), Message.of("word.high"))
                .get(index);
    }

    /** What each scenario of a forecast comes to, from low to high. */
    public static List<List<?>> of(Extrapolation forecast) {
        int first = forecast.known();
        int last = forecast.length() - 1;
        List<Message> header = List.of(
                Message.of("label.scenario"),
                Message.of("label.onDate", forecast.date(first)),
                Message.of("label.onDate", forecast.date(last)),
                Message.of("label.mostBedsNeeded"),
                Message.of("label.overCapacityFrom"));
        List<List<?>> rows = new ArrayList<>();
        rows.add(header.subList(0, forecast.beds().isPresent() ? 5 : 3));
        for (String name : List.of("low", "central", "high")) {
            int scenario = Extrapolation.SCENARIOS.indexOf(name);
            double[] values = forecast.values(scenario);
            List<Object> row = new ArrayList<>(
                    List.of(scenario(scenario), Numeral.brief(values[first]), Numeral.brief(values[last])));
            forecast.beds().ifPresent(beds -> {
                double[] needed = forecast.bedsNeeded(scenario);
                row.add(Numeral.brief(Arrays.stream(needed).skip(first).max().orElseThrow()));
                row.add(IntStream.rangeClosed(first, last)
                        .filter(day -> needed[day] > beds.capacity())
                        .<Object>mapToObj(forecast::date)
                        .findFirst()
                        .orElse(Message.of("word.never")));
            });
            rows.add(row);
        }
        return rows;
    }

    /** Each place that has counts, on one day. */
    public static List<List<?>> of(IndicatorSeries indicators, int day) {
        List<Indicator> known = indicators.known();
        List<List<?>> rows = new ArrayList<>();
        rows.add(Phrases.row(
                Stream.of(Message.of("label.place")),
                known.stream()
                        .flatMap(each -> Stream.of(Phrases.capital(Sentences.name(each)), Message.of("label.level")))));
        for (int place : indicators.counted()) {
            List<Object> row =
                    new ArrayList<>(List.of(indicators.territory().place(place).name()));
            for (Indicator indicator : known) {
                double value = indicators.curves(place).of(indicator)[day];
                row.add(indicator.numeral(value));
                row.add(indicators.zone(indicator, place, day).map(Zoning::name).orElse(Message.NONE));
            }
            rows.add(row);
        }
        return rows;
    }

    private static Numeral format(Figure figure, double value, Plan plan) {
        if (figure.countsPeople()) {
            return plan.unit().numeral(value);
        }
        return isPercent(figure, plan) ? Numeral.percent(value) : Numeral.brief(value);
    }
}
