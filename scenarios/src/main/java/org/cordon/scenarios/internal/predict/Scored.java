package org.cordon.scenarios.internal.predict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.study.Runner;

/** The result of a backtest. {@code results} are the study's, by cut-off. */
public record Scored(BacktestStudy study, List<double[]> results, Map<Row, Score> scores, List<Message> warnings) {
    public static final String CORDON = "cordon";
    public static final String BASELINE = "baseline";

    /** One forecaster on one track, so many weeks after the first. */
    public record Row(String model, int track, int horizon) {}

    /** Does the runs. */
    public static Scored of(BacktestStudy study, Runner runner, List<HubForecast> rivals, List<Message> warnings) {
        List<double[]> results = new ArrayList<>();
        runner.run(study, 0, (result, index) -> results.add(result));
        Scored scored = new Scored(study, results, new LinkedHashMap<>(), new ArrayList<>(warnings));
        scored.warnings.addAll(study.caveats());
        scored.add(CORDON, (run, track, week) -> study.quantiles(results.get(run), track, week, false));
        scored.add(BASELINE, (run, track, week) -> study.quantiles(results.get(run), track, week, true));
        if (scored.scores.isEmpty()) {
            throw new InputException("--cutoffs", 0, Message.of("predict.noWholeWeek"));
        }
        for (HubForecast rival : rivals) {
            String name = scored.models().contains(rival.name())
                    ? rival.name() + " (" + (rivals.indexOf(rival) + 1) + ")"
                    : rival.name();
            scored.add(
                    name,
                    (run, track, week) -> Optional.ofNullable(rival.forecasts()
                            .get(new HubForecast.Target(
                                    study.tracks().get(track).target(),
                                    study.tracks().get(track).code(),
                                    study.cutOffs().get(run).reference(),
                                    week))));
            if (!scored.models().contains(name)) {
                scored.warnings.add(Message.of("predict.notScored", name));
            }
        }
        return scored;
    }

    public List<String> models() {
        return scores.keySet().stream().map(Row::model).distinct().toList();
    }

    /** Over some tracks together. */
    public Score pooled(String model, List<Integer> tracks, int horizon) {
        return tracks.stream()
                .map(track -> scores.getOrDefault(new Row(model, track, horizon), Score.NONE))
                .reduce(Score.NONE, Score::plus);
    }

    /** What a week came to; NaN if it was not observed whole. */
    public double observed(int run, int track, int week) {
        return study.tracks()
                .get(track)
                .over(
                        study.plan()
                                .calendar()
                                .day(study.cutOffs().get(run).reference().plusWeeks(week)),
                        7);
    }

    private interface Forecaster {
        Optional<double[]> of(int run, int track, int week);
    }

    private void add(String model, Forecaster forecaster) {
        for (int track = 0; track < study.tracks().size(); track++) {
            for (int week = 0; week < study.weeks(); week++) {
                for (int run = 0; run < results.size(); run++) {
                    double observed = observed(run, track, week);
                    Optional<double[]> own = study.quantiles(results.get(run), track, week, false);
                    Optional<double[]> theirs = forecaster.of(run, track, week);
                    if (!Double.isNaN(observed) && own.isPresent() && theirs.isPresent()) {
                        scores.merge(
                                new Row(model, track, week), Score.of(theirs.get(), own.get(), observed), Score::plus);
                    }
                }
            }
        }
    }
}
