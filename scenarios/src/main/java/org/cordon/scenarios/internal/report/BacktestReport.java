package org.cordon.scenarios.internal.report;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.predict.BacktestStudy;
import org.cordon.scenarios.internal.predict.Scored;
import org.cordon.scenarios.internal.question.CutOff;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.PredictionTables;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of a backtest: scores by horizon and by place, and past forecasts beside what came. */
public final class BacktestReport {
    private BacktestReport() {}

    public static Report of(Scored scored) {
        BacktestStudy study = scored.study();
        List<LocalDate> dates =
                study.cutOffs().stream().map(CutOff::until).sorted().toList();
        Report report = new Report(
                Message.of("label.backtest"),
                study.plan().labels().title(),
                Message.of(
                        "summary.fromTo", PredictionTables.cutOffs(scored), dates.get(0), dates.get(dates.size() - 1)));
        report.creditFrance(study.plan().geography().usesFrance())
                .add(Block.note(Message.of("report.forecastUsedOnlyRows")))
                .warn(scored.warnings())
                .warn(PredictionTables.losses(scored).stream()
                        .map(Message::plain)
                        .toList())
                .add(Block.text(Message.sentences(PredictionTables.SCORES, Message.of("report.firstHorizon"))));
        PredictionTables.pools(scored, Phrases::capital).forEach((title, pool) -> {
            report.add(Block.heading(title), Block.table(PredictionTables.of(scored, pool)));
            report.add(
                    pool.size() == 1
                            ? charts(scored, pool.get(0))
                            : Block.choice(
                                    Message.of("label.place"),
                                    pool.stream()
                                            .limit(RunFiles.MOST_PLACES)
                                            .map(track -> Block.option(
                                                    study.tracks().get(track).label(),
                                                    Block.table(PredictionTables.of(scored, List.of(track))),
                                                    charts(scored, track)))
                                            .toList()));
        });
        return report;
    }

    /** The first horizon and the last. */
    private static Block charts(Scored scored, int track) {
        return Block.row(IntStream.of(0, scored.study().weeks() - 1)
                .distinct()
                .mapToObj(week -> chart(scored, track, week))
                .toList());
    }

    /** Each week is drawn over its seven days. */
    private static Block chart(Scored scored, int track, int week) {
        BacktestStudy study = scored.study();
        Map<LocalDate, Integer> runs = new HashMap<>();
        IntStream.range(0, study.size())
                .forEach(run -> runs.put(study.cutOffs().get(run).reference(), run));
        LocalDate first = Collections.min(runs.keySet()).minusDays(6);
        List<Optional<Integer>> byDay = first.datesUntil(
                        Collections.max(runs.keySet()).plusDays(1))
                .map(date -> Optional.ofNullable(runs.get(ForecastRequest.saturday(date))))
                .toList();
        DoubleFunction<double[]> at = level -> byDay.stream()
                .mapToDouble(run -> run.flatMap(
                                n -> study.quantiles(scored.results().get(n), track, week, false))
                        .map(quantiles -> HubForecast.at(quantiles, level))
                        .orElse(Double.NaN))
                .toArray();
        double[] observed = IntStream.range(0, byDay.size())
                .mapToDouble(day -> day % 7 == 3
                        ? byDay.get(day)
                                .map(run -> scored.observed(run, track, week))
                                .orElse(Double.NaN)
                        : Double.NaN)
                .toArray();
        return Chart.daily(Message.of("label.horizonOf", week), first.plusWeeks(week))
                .quantiles(at)
                .observed(observed)
                .most(2 * Arrays.stream(observed).filter(Double::isFinite).reduce(1, Math::max))
                .block();
    }
}
