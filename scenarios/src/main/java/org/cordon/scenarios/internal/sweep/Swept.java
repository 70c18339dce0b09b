package org.cordon.scenarios.internal.sweep;

import java.util.List;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.study.Figure;

/** The result of a sweep: for each run, a number for each of the study's figures. */
public record Swept(SweepStudy study, List<double[]> results, List<Message> warnings) {
    public double[] column(Figure figure) {
        int column = study.figures().indexOf(figure);
        return results.stream().mapToDouble(result -> result[column]).toArray();
    }
}
