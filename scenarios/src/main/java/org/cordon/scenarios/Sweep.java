package org.cordon.scenarios;

import java.util.List;
import java.util.Map;
import org.cordon.scenarios.internal.report.SweepReport;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.cordon.scenarios.internal.sweep.Swept;
import org.cordon.scenarios.internal.write.StudyFiles;

/**
 * The result of a sweep.
 *
 * @param rows those of {@code sweep.csv}, with dates as days from the start
 */
public record Sweep(List<Map<String, Double>> rows, Output output) {
    static Answer<Sweep> of(SweepRequest request, Execution execution) {
        SweepStudy study = request.study();
        try (Session session = new Session("sweep", execution)) {
            Swept swept = study.sweep(session.runner(request));
            session.write(folder -> StudyFiles.write(swept, folder));
            session.report(() -> SweepReport.of(swept));
            List<String> columns = StudyFiles.columns(study.quantities(), study.figures());
            return session.answer(new Sweep(
                    new RunRows(columns, study.size(), study::values, swept.results()::get),
                    session.finish(swept.warnings(), Summaries.of(swept))));
        }
    }
}
