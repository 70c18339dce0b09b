package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.predict.Predicted;
import org.cordon.scenarios.internal.predict.QuantileForecast;
import org.cordon.scenarios.internal.predict.RedMap;
import org.cordon.scenarios.internal.predict.Score;
import org.cordon.scenarios.internal.predict.Scored;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Track;
import org.cordon.scenarios.internal.run.Zoning;

/** What the terminal and the reports both show of predictions and backtests. The first row of each table is its header. */
public final class PredictionTables {
    public static final Message SCORES = Message.of("summary.scores");

    private static final int MOST_PLACES = 18;

    private PredictionTables() {}

    /** The last series of each target, which is that of all places if there is one. Beside totals, one place of several is left out. */
    public static List<List<?>> of(Predicted predicted) {
        ForecastRequest request = predicted.request();
        Map<String, QuantileForecast> headlines = new LinkedHashMap<>();
        predicted.forecasts().forEach(forecast -> headlines.put(forecast.track().target(), forecast));
        if (headlines.values().stream().anyMatch(forecast -> forecast.track().parts().length > 1)) {
            headlines
                    .values()
                    .removeIf(forecast -> forecast.track().parts().length == 1 && isOneOfSeveral(forecast, predicted));
        }
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(
                Message.of("label.series"),
                Message.of("label.weekTo"),
                Message.of("label.median"),
                Tables.interval(0.5),
                Tables.interval(0.95)));
        for (QuantileForecast forecast : headlines.values()) {
            for (int week = 0; week < request.weeks(); week++) {
                double[] quantiles = forecast.week(request.weekEnd(week));
                DoubleFunction<Object> at = level -> Numeral.brief(HubForecast.at(quantiles, level));
                rows.add(List.of(
                        week > 0
                                ? ""
                                : Phrases.commas(
                                        label(forecast.track(), predicted.plan()),
                                        forecast.track().counts()
                                                ? Message.of("word.inTheWeek")
                                                : Message.of("word.onTheDay")),
                        request.reference().plusWeeks(week),
                        at.apply(0.5),
                        Phrases.range(at.apply(0.25), at.apply(0.75)),
                        Phrases.range(at.apply(0.025), at.apply(0.975))));
            }
        }
        return rows;
    }

    private static boolean isOneOfSeveral(QuantileForecast forecast, Predicted predicted) {
        return predicted.forecasts().stream()
                        .filter(other ->
                                other.track().target().equals(forecast.track().target()))
                        .count()
                > 1;
    }

    public static Summary summary(Predicted predicted) {
        Summary summary = Summary.titled(
                Message.of(
                        "summary.predicted",
                        predicted.plan().labels().title(),
                        predicted.request().until()),
                of(predicted));
        predicted
                .red()
                .filter(RedMap::isScored)
                .ifPresent(red -> summary.blank()
                        .line(Message.of(
                                "summary.chanceOfRed",
                                predicted.plan().calendar().date(red.day())))
                        .table(places(red, MOST_PLACES))
                        .blank()
                        .line(Message.of(
                                "summary.againstReference",
                                red.median().rule().reference().orElseThrow().title()))
                        .table(skills(red)));
        return summary;
    }

    /** The likeliest first, then any other that the reference has red. */
    public static List<List<?>> places(RedMap red, int most) {
        Zoning median = red.median();
        Plan plan = median.plan();
        List<Integer> order = IntStream.range(0, red.chances().length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(place -> -red.chances()[place])
                        .thenComparingDouble(place -> -median.values()[place]))
                .toList();
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(
                Message.of("label.place"),
                Message.of("label.chanceOfRed"),
                Message.of("label.medianOf", Phrases.column(median.rule().by(), plan)),
                Message.of("label.onDate", plan.calendar().date(red.keptDay())),
                Message.of("label.reference")));
        for (int place : order) {
            if (rows.size() <= most
                    || (rows.size() <= 2 * most && median.reference().get(place) == Zone.RED)) {
                rows.add(List.of(
                        plan.shown().territory().place(place).name(),
                        Numeral.percent(red.chances()[place]),
                        median.numeral(median.values()[place]),
                        median.numeral(red.kept().values()[place]),
                        Phrases.reference(median, place)));
            }
        }
        return rows;
    }

    public static List<List<?>> skills(RedMap red) {
        BiFunction<Message, RedMap.Skill, List<?>> row = (name, skill) -> List.of(
                name,
                Numeral.percent(skill.pairs().orElse(Double.NaN)),
                Numeral.rounded(skill.brier(), 3),
                Phrases.outOf(skill.agreeing(), red.median().reference().size()));
        return List.of(
                List.of(
                        "",
                        Message.of("label.pairsInOrder"),
                        Message.of("label.brierScore"),
                        Message.of("label.agree")),
                row.apply(Message.of("label.predicted"), red.predicted()),
                row.apply(keeping(red), red.unchanged()));
    }

    /** The forecast that nothing changes. */
    public static Message keeping(RedMap red) {
        Plan plan = red.median().plan();
        return Message.of(
                "summary.keeping",
                Phrases.column(red.median().rule().by(), plan),
                plan.calendar().date(red.keptDay()));
    }

    /** For each target, the tracks of all places together, then those of the places, each under a title that begins with the target's name in a style. */
    public static Map<Message, List<Integer>> pools(Scored scored, UnaryOperator<Message> style) {
        List<Track> tracks = scored.study().tracks();
        Map<Message, List<Integer>> pools = new LinkedHashMap<>();
        for (String target : scored.study().targets().keySet()) {
            Message name = style.apply(scored.study().plan().labels().observation(target));
            Map<Boolean, List<Integer>> own = IntStream.range(0, tracks.size())
                    .filter(n -> tracks.get(n).target().equals(target))
                    .boxed()
                    .collect(Collectors.partitioningBy(n -> tracks.get(n).code().equals(Territory.ALL)));
            for (List<Integer> pool : List.of(own.getOrDefault(true, List.of()), own.getOrDefault(false, List.of()))) {
                if (scored.pooled(Scored.CORDON, pool, 0).forecasts() > 0) {
                    pools.put(
                            pool.size() == 1
                                    ? label(tracks.get(pool.get(0)), name)
                                    : Message.of("summary.overPlaces", name, pool.size()),
                            pool);
                }
            }
        }
        return pools;
    }

    /** By horizon. */
    public static List<List<?>> of(Scored scored, List<Integer> pool) {
        List<String> others = scored.models().stream()
                .skip(1)
                .filter(model -> scored.pooled(model, pool, 0).forecasts() > 0)
                .toList();
        List<List<?>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(
                                Message.of("label.horizon"),
                                Message.of("label.forecasts"),
                                "WIS",
                                Message.of("label.medianError"),
                                Message.of("label.within", Numeral.percent(0.5)),
                                Message.of("label.within", Numeral.percent(0.95))),
                        others.stream().map(model -> Message.of("label.ratioTo", forecaster(model))))
                .toList());
        for (int week = 0; week < scored.study().weeks(); week++) {
            int horizon = week;
            Score own = scored.pooled(Scored.CORDON, pool, week);
            rows.add(Stream.concat(
                            Stream.of(
                                    week,
                                    Numeral.brief(own.forecasts()),
                                    Numeral.brief(own.wis()),
                                    Numeral.brief(own.error()),
                                    Numeral.percent(own.coverage50()),
                                    Numeral.percent(own.coverage95())),
                            others.stream()
                                    .map(model -> Numeral.rounded(
                                            scored.pooled(model, pool, horizon).relative(), 3)))
                    .toList());
        }
        return rows;
    }

    /** Says where another forecaster did better, over all horizons. */
    public static List<Message> losses(Scored scored) {
        List<Message> losses = new ArrayList<>();
        for (String model : scored.models()) {
            List<Message> lost = IntStream.range(0, scored.study().tracks().size())
                    .filter(track -> IntStream.range(0, scored.study().weeks())
                                    .mapToObj(week -> scored.pooled(model, List.of(track), week))
                                    .reduce(Score.NONE, Score::plus)
                                    .relative()
                            > 1)
                    .mapToObj(track -> label(
                            scored.study().tracks().get(track), scored.study().plan()))
                    .toList();
            if (!lost.isEmpty()) {
                losses.add(Message.of("summary.loses", forecaster(model), Text.few(lost, 6)));
            }
        }
        return losses;
    }

    public static Summary summary(Scored scored) {
        Summary summary = new Summary()
                .line(Phrases.labelled(scored.study().plan().labels().title(), cutOffs(scored)))
                .line(SCORES);
        pools(scored, name -> name)
                .forEach((title, pool) -> summary.blank().line(title).table(of(scored, pool)));
        return summary.each(losses(scored));
    }

    public static Message cutOffs(Scored scored) {
        return Message.of("summary.cutOffs", scored.study().size());
    }

    private static Object forecaster(String model) {
        return model.equals(Scored.BASELINE) ? Message.of("word.baseline") : model;
    }

    private static Message label(Track track, Plan plan) {
        return label(track, plan.labels().observation(track.target()));
    }

    private static Message label(Track track, Message target) {
        return track.code().equals(Territory.ALL) ? target : Phrases.bracketed(target, track.name());
    }
}
