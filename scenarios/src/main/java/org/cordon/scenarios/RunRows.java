package org.cordon.scenarios;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** The runs of a study, by the names of their columns. A row is only made when it is asked for, since there may be a million. */
final class RunRows extends AbstractList<Map<String, Double>> implements RandomAccess {
    private final List<String> columns;
    private final int size;
    private final IntFunction<double[]> varied;
    private final IntFunction<double[]> figures;

    RunRows(List<String> columns, int size, IntFunction<double[]> varied, IntFunction<double[]> figures) {
        this.columns = columns;
        this.size = size;
        this.varied = varied;
        this.figures = figures;
    }

    @Override
    public Map<String, Double> get(int run) {
        double[] first = varied.apply(Objects.checkIndex(run, size));
        double[] rest = figures.apply(run);
        Map<String, Double> row = new LinkedHashMap<>();
        for (int n = 0; n < columns.size(); n++) {
            row.put(columns.get(n), n < first.length ? first[n] : rest[n - first.length]);
        }
        return row;
    }

    @Override
    public int size() {
        return size;
    }
}
