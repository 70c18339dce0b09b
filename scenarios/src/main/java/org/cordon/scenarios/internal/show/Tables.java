package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.geo.internal.Zone;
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
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.cordon.scenarios.internal.sweep.Swept;
import org.cordon.scenarios.internal.text.Format;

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
        if (!plan.modelFile().isIndicator(column)) {
            return plan.unit().isShare();
        }
        boolean colours = plan.zones()
                .filter(rule -> rule.by().equals(column) && rule.red() > 0 && rule.red() <= 1)
                .isPresent();
        return colours
                || column.equals("attack")
                || plan.modelFile().roles().tension().equals(Optional.of(column));
    }

    /** The values of a figure, as a chart shows them. */
    public static double[] scale(Figure figure, double[] values, Plan plan) {
        return figure.countsPeople() ? plan.unit().scale(values) : values;
    }

    /** The first runs with their headline figures. */
    public static List<List<String>> of(Swept swept, int most, Function<Figure, String> label) {
        SweepStudy study = swept.study();
        List<Quantity> varied = study.quantities();
        List<Figure> shown = Figure.headlines(study.plan());
        List<List<String>> rows = new ArrayList<>();
        rows.add(join(varied.stream().map(Quantity::name), shown.stream().map(label)));
        for (int run = 0; run < Math.min(most, study.size()); run++) {
            double[] values = study.values(run);
            double[] result = swept.results().get(run);
            rows.add(join(
                    IntStream.range(0, values.length)
                            .mapToObj(n -> varied.get(n).dates().isPresent()
                                    ? varied.get(n).text(values[n])
                                    : Format.precise(values[n])),
                    shown.stream()
                            .map(figure -> format(figure, result[study.figures().indexOf(figure)], study.plan()))));
        }
        return rows;
    }

    /** The quantiles of the headline figures, each under a label. */
    public static List<List<String>> of(Spread spread, Function<Figure, String> label) {
        return of(spread, Figure.headlines(spread.study().plan()), label);
    }

    public static List<List<String>> of(Spread spread, List<Figure> figures, Function<Figure, String> label) {
        Plan plan = spread.study().plan();
        List<List<String>> rows = new ArrayList<>();
        rows.add(join(Stream.of("Figure"), Spread.LEVELS.stream().map(Format::percent)));
        for (Figure figure : figures) {
            rows.add(join(
                    Stream.of(label.apply(figure)),
                    Arrays.stream(spread.quantiles(figure)).mapToObj(value -> format(figure, value, plan))));
        }
        return rows;
    }

    /** The first hypotheses. */
    public static List<List<String>> of(Ranking ranking, int most) {
        OriginStudy study = ranking.study();
        boolean observed = study.hasObservations();
        FirstSeed seed = study.suspects().seed();
        DoubleFunction<String> size = seed.isShare() || study.plan().unit().isShare() ? Format::percent : Format::brief;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Rank",
                "Origin",
                observed ? "Log-likelihood" : "Pairs in order",
                "Agree with map",
                "Date",
                "Seed (" + seed.unit() + ")"));
        for (Hypothesis each : ranking.hypotheses().stream().limit(most).toList()) {
            rows.add(List.of(
                    each.rank() + (each.tied() ? " (tie)" : ""),
                    ranking.name(each),
                    observed ? String.format(Locale.ROOT, "%,.1f", each.score()) : Format.percent(each.score()),
                    Format.brief(each.trial().agreeing()),
                    study.plan().calendar().date(each.trial().time()).toString(),
                    Arrays.stream(each.trial().sizes()).mapToObj(size).collect(Collectors.joining(" + "))));
        }
        return rows;
    }

    /** The errors of a fit for each source. */
    public static List<List<String>> errors(BestFit fit) {
        List<String> header = List.of("Observations", "Fitted", "Predicted", "No change", "Recent trend");
        List<List<String>> rows = new ArrayList<>();
        rows.add(fit.options().until().isPresent() ? header : header.subList(0, 2));
        for (int source = 0; source < fit.curves().length; source++) {
            Errors errors = fit.errors(source, series -> true);
            rows.add(join(
                    Stream.of(fit.used().sources().get(source).name()),
                    Stream.of(Optional.of(errors.fitted()), errors.forecast(), errors.noChange(), errors.trend())
                            .flatMap(Optional::stream)
                            .map(Format::percent)));
        }
        return rows;
    }

    /** A label, then the value, the interval and the remark. */
    public static List<String> row(String label, Estimate estimate) {
        Quantity quantity = estimate.quantity();
        String interval = quantity.brief(estimate.low()) + " to " + quantity.brief(estimate.high());
        return List.of(
                label,
                quantity.brief(estimate.value()),
                interval,
                estimate.remark().english());
    }

    /** What each scenario of a forecast comes to, from low to high. */
    public static List<List<String>> of(Extrapolation forecast) {
        int first = forecast.known();
        int last = forecast.length() - 1;
        List<String> header = List.of(
                "Scenario",
                "On " + forecast.date(first),
                "On " + forecast.date(last),
                "Most beds needed",
                "Over capacity from");
        List<List<String>> rows =
                new ArrayList<>(List.of(header.subList(0, forecast.beds().isPresent() ? 5 : 3)));
        for (String name : List.of("low", "central", "high")) {
            int scenario = Extrapolation.SCENARIOS.indexOf(name);
            double[] values = forecast.values(scenario);
            List<String> row = new ArrayList<>(List.of(name, Format.brief(values[first]), Format.brief(values[last])));
            forecast.beds().ifPresent(beds -> {
                double[] needed = forecast.bedsNeeded(scenario);
                row.add(Format.brief(Arrays.stream(needed).skip(first).max().orElseThrow()));
                row.add(IntStream.rangeClosed(first, last)
                        .filter(day -> needed[day] > beds.capacity())
                        .mapToObj(day -> forecast.date(day).toString())
                        .findFirst()
                        .orElse("never"));
            });
            rows.add(row);
        }
        return rows;
    }

    /** Each place that has counts, on one day. */
    public static List<List<String>> of(IndicatorSeries indicators, int day) {
        List<Indicator> known = indicators.known();
        List<List<String>> rows = new ArrayList<>();
        rows.add(join(
                Stream.of("Place"),
                known.stream().flatMap(each -> Stream.of(Format.capitalised(each.column), "Level"))));
        for (int place : indicators.counted()) {
            List<String> row =
                    new ArrayList<>(List.of(indicators.territory().place(place).name()));
            for (Indicator indicator : known) {
                double value = indicators.curves(place).of(indicator)[day];
                row.add(indicator.format(value));
                row.add(indicators.zone(indicator, place, day).map(Zone::label).orElse(""));
            }
            rows.add(row);
        }
        return rows;
    }

    /** As lines of text, indented, with the columns aligned. */
    static List<String> lines(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row ->
                Arrays.setAll(widths, n -> Math.max(widths[n], row.get(n).length())));
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int n = 0; n < row.size(); n++) {
                line.append("  ")
                        .append(row.get(n))
                        .append(" ".repeat(widths[n] - row.get(n).length()));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private static String format(Figure figure, double value, Plan plan) {
        if (figure.countsPeople()) {
            return plan.unit().format(value);
        }
        return isPercent(figure, plan) ? Format.percent(value) : Format.brief(value);
    }

    private static List<String> join(Stream<String> first, Stream<String> second) {
        return Stream.concat(first, second).toList();
    }
}
