package org.cordon.scenarios.internal.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.plan.Weekly;
import org.cordon.scenarios.internal.question.CutOff;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.question.Track;
import org.cordon.scenarios.internal.study.Baseline;
import org.cordon.scenarios.internal.study.Study;
import org.cordon.scenarios.internal.study.Workers;

/** A prediction from each of some past cut-offs, with the hubs' baseline beside it. */
public final class BacktestStudy implements Study {
    private static final int LEVELS = HubForecast.LEVELS.size();

    private static final int MOST_NAMED = 6;

    private final Plan plan;
    private final List<CutOff> cutOffs;
    private final int weeks;
    private final Function<CutOff, ForecastRequest> reader;

    /** With everything that was observed in the end. */
    private final List<Track> tracks;

    /** {@code reader} gives what was known at a cut-off. */
    public BacktestStudy(
            Observed everything, List<CutOff> cutOffs, int weeks, Function<CutOff, ForecastRequest> reader) {
        plan = everything.plan();
        this.cutOffs = cutOffs;
        this.weeks = weeks;
        this.reader = reader;
        tracks = everything.sources().stream()
                .flatMap(source -> Track.of(source, plan).stream())
                .toList();
    }

    public Plan plan() {
        return plan;
    }

    public List<CutOff> cutOffs() {
        return cutOffs;
    }

    public int weeks() {
        return weeks;
    }

    public List<Track> tracks() {
        return tracks;
    }

    /** The locations of each target. */
    public Map<String, Set<String>> targets() {
        return tracks.stream()
                .collect(Collectors.groupingBy(
                        Track::target, LinkedHashMap::new, Collectors.mapping(Track::code, Collectors.toSet())));
    }

    /** What the scenario itself tells of the weeks predicted, which no cut-off can hide, and what is hidden of them. */
    List<Message> caveats() {
        List<Integer> days = cutOffs.stream()
                .map(cutOff -> plan.calendar().day(cutOff.until()))
                .toList();
        DoublePredicate isAhead = time -> days.stream().anyMatch(day -> time >= day && time <= day + 7 * (weeks + 1));
        List<String> dated = measures(measure -> !measure.isFittedWeek()
                && (isAhead.test(measure.from())
                        || isAhead.test(measure.until())
                        || measure.daily().filter(Measure.Daily::planned).isPresent()));
        List<String> held = measures(
                measure -> measure.daily().filter(table -> !table.planned()).isPresent());
        List<Message> foreseen = new ArrayList<>();
        if (!dated.isEmpty()) {
            foreseen.add(Message.of("predict.measures", Text.few(dated, MOST_NAMED)));
        }
        if (plan.seeds().stream().mapToDouble(Seed::time).anyMatch(isAhead)) {
            foreseen.add(Message.of("predict.seeds"));
        }
        List<Message> caveats = new ArrayList<>();
        if (!foreseen.isEmpty()) {
            caveats.add(Message.of("predict.foreseen", foreseen));
        }
        if (!held.isEmpty()) {
            caveats.add(Message.of("predict.dailyHeld", Text.few(held, MOST_NAMED)));
        }
        if (!Weekly.all(plan).isEmpty()) {
            reader.apply(Collections.min(cutOffs, Comparator.comparing(CutOff::until)))
                    .fittedAhead()
                    .ifPresent(caveats::add);
        }
        return caveats;
    }

    private List<String> measures(Predicate<Measure> chosen) {
        return plan.measures().stream()
                .filter(measure -> !measure.isNowhere() && chosen.test(measure))
                .map(Measure::name)
                .toList();
    }

    @Override
    public int size() {
        return cutOffs.size();
    }

    /** By track and week, the quantiles of the prediction, then of the baseline. NaN for a track that had not begun. */
    @Override
    public double[] run(int index) {
        ForecastRequest request = reader.apply(cutOffs.get(index));
        Predictor predictor = new Predictor(
                request, Predictor.fitted(request, Workers.ONE), request.weekEnd(weeks - 1), (nudging, day) -> {});
        List<List<String>> names = tracks.stream()
                .map(track -> List.of(track.target(), track.code()))
                .toList();
        double[] result = new double[2 * LEVELS * weeks * tracks.size()];
        Arrays.fill(result, Double.NaN);
        for (QuantileForecast forecast : predictor.forecasts()) {
            int track = names.indexOf(
                    List.of(forecast.track().target(), forecast.track().code()));
            Baseline baseline = new Baseline(forecast.track());
            for (int week = 0; week < weeks && track >= 0; week++) {
                System.arraycopy(forecast.week(request.weekEnd(week)), 0, result, start(track, week, false), LEVELS);
                System.arraycopy(
                        baseline.quantiles(request.weekEnd(week)), 0, result, start(track, week, true), LEVELS);
            }
        }
        return result;
    }

    /** From the result of a run. Empty if there was no such forecast. */
    public Optional<double[]> quantiles(double[] result, int track, int week, boolean baseline) {
        int start = start(track, week, baseline);
        return Double.isNaN(result[start])
                ? Optional.empty()
                : Optional.of(Arrays.copyOfRange(result, start, start + LEVELS));
    }

    private int start(int track, int week, boolean baseline) {
        return LEVELS * (2 * (track * weeks + week) + (baseline ? 1 : 0));
    }
}
