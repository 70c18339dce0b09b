package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.predict.Predicted;
import org.cordon.scenarios.internal.predict.QuantileForecast;
import org.cordon.scenarios.internal.predict.RedMap;
import org.cordon.scenarios.internal.predict.Score;
import org.cordon.scenarios.internal.predict.Scored;
import org.cordon.scenarios.internal.predict.Track;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.text.Format;

/** What the terminal and the reports both show of predictions and backtests. The first row of each table is its header. */
public final class PredictionTables {
    public static final String SCORES =
            "WIS is the weighted interval score, and lower is better. A ratio is Cordon's WIS over the other's, on the same forecasts.";

    private static final int MOST_PLACES = 18;

    private PredictionTables() {}

    /** The last series of each target, which is that of all places if there is one. Beside totals, one place of several is left out. */
    public static List<List<String>> of(Predicted predicted) {
        ForecastRequest outlook = predicted.outlook();
        Map<String, QuantileForecast> headlines = new LinkedHashMap<>();
        predicted.fans().forEach(fan -> headlines.put(fan.track().target(), fan));
        if (headlines.values().stream().anyMatch(fan -> fan.track().parts().length > 1)) {
            headlines.values().removeIf(fan -> fan.track().parts().length == 1 && isOneOfSeveral(fan, predicted));
        }
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Series", "Week to", "Median", "50% interval", "95% interval")));
        for (QuantileForecast fan : headlines.values()) {
            for (int week = 0; week < outlook.weeks(); week++) {
                double[] quantiles = fan.week(outlook.weekEnd(week));
                DoubleFunction<String> at = level -> Format.brief(quantiles[HubForecast.LEVELS.indexOf(level)]);
                rows.add(List.of(
                        week > 0 ? "" : label(fan.track()) + (fan.track().counts() ? ", in the week" : ", on the day"),
                        outlook.reference().plusWeeks(week).toString(),
                        at.apply(0.5),
                        at.apply(0.25) + " to " + at.apply(0.75),
                        at.apply(0.025) + " to " + at.apply(0.975)));
            }
        }
        return rows;
    }

    private static boolean isOneOfSeveral(QuantileForecast fan, Predicted predicted) {
        return predicted.fans().stream()
                        .filter(other ->
                                other.track().target().equals(fan.track().target()))
                        .count()
                > 1;
    }

    public static List<String> lines(Predicted predicted) {
        List<String> lines = Summaries.titled(
                predicted.plan().title() + ": predicted from the observations before "
                        + predicted.outlook().until(),
                of(predicted));
        predicted.red().filter(RedMap::isScored).ifPresent(red -> {
            lines.add("");
            lines.addAll(Summaries.titled(
                    "The chance of red on " + predicted.plan().calendar().date(red.day()), places(red, MOST_PLACES)));
            lines.add("");
            lines.addAll(Summaries.titled(
                    "Against the reference: "
                            + red.median().rule().reference().orElseThrow().title(),
                    skills(red)));
        });
        return lines;
    }

    /** The likeliest first, then any other that the reference has red. */
    public static List<List<String>> places(RedMap red, int most) {
        Zoning median = red.median();
        Plan plan = median.plan();
        List<Integer> order = IntStream.range(0, red.chances().length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(place -> -red.chances()[place])
                        .thenComparingDouble(place -> -median.values()[place]))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Place",
                "Chance of red",
                "Median " + median.rule().by(),
                "On " + plan.calendar().date(red.keptDay()),
                "Reference"));
        for (int place : order) {
            if (rows.size() <= most
                    || (rows.size() <= 2 * most && median.reference().get(place) == Zone.RED)) {
                rows.add(List.of(
                        plan.shown().territory().place(place).name(),
                        Format.percent(red.chances()[place]),
                        median.format(median.values()[place]),
                        median.format(red.kept().values()[place]),
                        median.referenceLabel(place)));
            }
        }
        return rows;
    }

    public static List<List<String>> skills(RedMap red) {
        BiFunction<String, RedMap.Skill, List<String>> row = (name, skill) -> List.of(
                name,
                Format.percent(skill.pairs().orElse(Double.NaN)),
                Format.rounded(skill.brier(), 3),
                skill.agreeing() + " of " + red.median().reference().size());
        return List.of(
                List.of("", "Pairs in order", "Brier score (0 is best)", "Agree"),
                row.apply("Predicted", red.predicted()),
                row.apply(
                        "Keeping the " + red.median().rule().by() + " of "
                                + red.median().plan().calendar().date(red.keptDay()),
                        red.unchanged()));
    }

    /** For each target, the tracks of all places together, then those of the places, each under a title. */
    public static Map<String, List<Integer>> pools(Scored scored) {
        List<Track> tracks = scored.study().tracks();
        Map<String, List<Integer>> pools = new LinkedHashMap<>();
        for (String target : scored.study().targets().keySet()) {
            Map<Boolean, List<Integer>> own = IntStream.range(0, tracks.size())
                    .filter(n -> tracks.get(n).target().equals(target))
                    .boxed()
                    .collect(Collectors.partitioningBy(n -> tracks.get(n).code().equals(Territory.ALL)));
            for (List<Integer> pool : List.of(own.getOrDefault(true, List.of()), own.getOrDefault(false, List.of()))) {
                if (scored.pooled(Scored.CORDON, pool, 0).forecasts() > 0) {
                    pools.put(
                            pool.size() == 1
                                    ? label(tracks.get(pool.get(0)))
                                    : target + ", over " + pool.size() + " places",
                            pool);
                }
            }
        }
        return pools;
    }

    /** By horizon. */
    public static List<List<String>> of(Scored scored, List<Integer> pool) {
        List<String> others = scored.models().stream()
                .skip(1)
                .filter(model -> scored.pooled(model, pool, 0).forecasts() > 0)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("Horizon", "Forecasts", "WIS", "Error of the median", "In 50%", "In 95%"),
                        others.stream().map(model -> "Ratio to " + model))
                .toList());
        for (int week = 0; week < scored.study().weeks(); week++) {
            int horizon = week;
            Score own = scored.pooled(Scored.CORDON, pool, week);
            rows.add(Stream.concat(
                            Stream.of(
                                    String.valueOf(week),
                                    Format.brief(own.forecasts()),
                                    Format.brief(own.wis()),
                                    Format.brief(own.error()),
                                    Format.percent(own.coverage50()),
                                    Format.percent(own.coverage95())),
                            others.stream()
                                    .map(model -> Format.rounded(
                                            scored.pooled(model, pool, horizon).relative(), 3)))
                    .toList());
        }
        return rows;
    }

    /** Says where another forecaster did better, over all horizons. */
    public static List<String> losses(Scored scored) {
        List<String> losses = new ArrayList<>();
        for (String model : scored.models()) {
            List<String> lost = IntStream.range(0, scored.study().tracks().size())
                    .filter(track -> IntStream.range(0, scored.study().weeks())
                                    .mapToObj(week -> scored.pooled(model, List.of(track), week))
                                    .reduce(Score.NONE, Score::plus)
                                    .relative()
                            > 1)
                    .mapToObj(track -> label(scored.study().tracks().get(track)))
                    .toList();
            if (!lost.isEmpty()) {
                losses.add("Over all horizons, Cordon loses to " + model + " on " + Text.some(lost, 6) + ".");
            }
        }
        return losses;
    }

    public static List<String> lines(Scored scored) {
        List<String> lines = new ArrayList<>(
                List.of(scored.study().plan().title() + ": " + scored.study().size() + " cut-off(s)", SCORES));
        pools(scored).forEach((title, pool) -> {
            lines.add("");
            lines.addAll(Summaries.titled(title, of(scored, pool)));
        });
        lines.addAll(losses(scored));
        return lines;
    }

    public static String label(Track track) {
        return track.target() + (track.code().equals(Territory.ALL) ? "" : " (" + track.name() + ")");
    }
}
