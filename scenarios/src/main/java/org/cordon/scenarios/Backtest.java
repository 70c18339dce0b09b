package org.cordon.scenarios;

import java.util.ArrayList;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.predict.BacktestStudy;
import org.cordon.scenarios.internal.predict.Scored;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Track;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.HubReader;
import org.cordon.scenarios.internal.report.BacktestReport;
import org.cordon.scenarios.internal.show.PredictionTables;
import org.cordon.scenarios.internal.write.PredictionFiles;

/** The result of a backtest. */
public record Backtest(List<Row> rows, Output output) {
    /**
     * A row of {@code scores.csv}, with means over its forecasts.
     *
     * @param model {@code cordon}, {@code baseline}, or the name of a file of forecasts
     * @param error of the median
     * @param relativeWis Cordon's WIS on the same forecasts, over this one
     */
    public record Row(
            String model,
            String target,
            String location,
            int horizon,
            int forecasts,
            double wis,
            double error,
            double coverage50,
            double coverage95,
            double relativeWis) {}

    /** As the flags of {@code cordon backtest}. */
    public static final class Options {
        private final String cutOffs;
        private int weeks = PredictRequest.WEEKS;
        private List<String> against = List.of();

        /** Takes {@code FIRST:LAST:DAYS}, or the path of a table. */
        public Options(String cutOffs) {
            this.cutOffs = cutOffs;
        }

        public Options weeks(int count) {
            weeks = count;
            return this;
        }

        /** The paths of others' forecasts, as the hubverse or the European hub writes them. */
        public Options against(List<String> paths) {
            against = List.copyOf(paths);
            return this;
        }

        BacktestRequest request(Scenario scenario) {
            return new BacktestRequest(scenario, cutOffs, weeks, against);
        }
    }

    static Answer<Backtest> of(BacktestRequest request, Execution execution) {
        Document document = request.scenario().document;
        BacktestStudy study = request.study();

        List<Message> warnings = new ArrayList<>(study.plan().outline().warnings());
        List<HubForecast> rivals = request.against().stream()
                .map(path -> HubReader.rival(path, document, study.targets(), warnings::add))
                .toList();
        try (Session session = new Session("backtest", execution)) {
            Scored scored = Scored.of(study, session.runner(request), rivals, warnings);
            session.write(folder -> PredictionFiles.write(scored, folder));
            session.report(() -> BacktestReport.of(scored));
            List<Row> rows = new ArrayList<>();
            scored.scores().forEach((row, score) -> {
                Track track = study.tracks().get(row.track());
                rows.add(new Row(
                        row.model(),
                        track.target(),
                        track.code(),
                        row.horizon(),
                        score.forecasts(),
                        score.wis(),
                        score.error(),
                        score.coverage50(),
                        score.coverage95(),
                        score.relative()));
            });
            return session.answer(new Backtest(
                    List.copyOf(rows), session.finish(scored.warnings(), PredictionTables.summary(scored))));
        }
    }
}
