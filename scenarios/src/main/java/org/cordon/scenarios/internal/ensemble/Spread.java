package org.cordon.scenarios.internal.ensemble;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.study.Quantiles;
import org.cordon.scenarios.internal.study.Store;
import org.hipparchus.stat.descriptive.moment.Mean;

/**
 * What an ensemble shows. Trajectories stay in the store and are read back a slice at a time, so quantiles are exact and
 * memory does not grow with them.
 */
public final class Spread {
    public static final List<Double> LEVELS = List.of(0.05, 0.25, 0.5, 0.75, 0.95);

    /** How many numbers a slice holds at most. */
    private static final int SLICE = 2_000_000;

    /** Receives a day's means, then its quantiles at each level. Each has a value for every column of every place, and last of all together. */
    public interface Sink {
        void accept(int day, double[][] values);
    }

    /** Stands for all places together, where there are several. */
    public static final int ALL = -1;

    /** One column by day: its mean, and a curve for each of {@link #LEVELS}. */
    public record Bands(double[] mean, double[][] quantiles) {}

    private final EnsembleStudy study;
    private final Store store;
    private final int runs;

    /** By figure and run. */
    private final double[][] figures;

    private final double[] redChance;

    /** By place, then by column. */
    private final Map<Integer, Bands[]> bands = new HashMap<>();

    /** Does the runs. */
    public Spread(EnsembleStudy study, Store store) {
        this.study = study;
        this.store = store;
        runs = study.options().runs();
        figures = new double[study.figures().size()][study.size()];
        redChance = new double[study.places()];
        store.run(study, 0, (result, index) -> {
            for (int n = 0; n < figures.length; n++) {
                figures[n][index] = result[n];
            }
            for (int place = 0; place < redChance.length && index < runs; place++) {
                redChance[place] += result[figures.length + place];
            }
        });
        Arrays.setAll(redChance, place -> redChance[place] / runs);
    }

    public EnsembleStudy study() {
        return study;
    }

    public double[] redChance() {
        return redChance;
    }

    /** Every figure of one run. */
    public double[] figures(int run) {
        return Arrays.stream(figures).mapToDouble(figure -> figure[run]).toArray();
    }

    /** At each of {@link #LEVELS}. */
    public double[] quantiles(Figure figure) {
        return quantiles(Arrays.copyOf(values(figure), runs));
    }

    /** {@code factor} is an index in the study's factors. */
    public Sensitivity sensitivity(Figure figure, int factor) {
        return Sensitivity.of(values(figure), runs, factor);
    }

    /** For a place that {@link #summarise} kept, or for {@link #ALL}. */
    public Optional<Bands> bands(int place, String column) {
        int index = study.columns().indexOf(column);
        return Optional.ofNullable(bands.get(study.places() == 1 && place == ALL ? 0 : place))
                .filter(byColumn -> index >= 0)
                .map(byColumn -> byColumn[index]);
    }

    /** Works out the spread of every series, for the sink. It keeps that of the total and of the first places. */
    public void summarise(int mostPlaces, Sink sink) {
        int cells = study.length() - study.firstCell();
        double[][] slice = new double[Math.max(1, Math.min(cells, SLICE / runs))][runs];
        int rows = study.width() * study.columns().size();
        double[][] day = new double[1 + LEVELS.size()][rows];
        for (int first = 0; first < cells; first += slice.length) {
            int count = Math.min(slice.length, cells - first);
            for (int run = 0; run < runs; run++) {
                DoubleBuffer values = store.slice(run, study.length(), study.firstCell() + first, count);
                for (int n = 0; n < count; n++) {
                    slice[n][run] = values.get(n);
                }
            }
            for (int n = 0; n < count; n++) {
                int row = (first + n) % rows;
                day[0][row] = mean(slice[n]);
                double[] quantiles = quantiles(slice[n]);
                for (int level = 0; level < quantiles.length; level++) {
                    day[1 + level][row] = quantiles[level];
                }
                if (row == rows - 1) {
                    keep((first + n) / rows, day, mostPlaces);
                    sink.accept((first + n) / rows, day);
                    day = new double[day.length][rows];
                }
            }
        }
    }

    private void keep(int day, double[][] values, int mostPlaces) {
        int columns = study.columns().size();
        for (int row = 0; row < values[0].length; row++) {
            int place = row / columns < study.places() ? row / columns : ALL;
            if (place < mostPlaces) {
                Bands kept = bands.computeIfAbsent(place, first -> emptyBands())[row % columns];
                kept.mean()[day] = values[0][row];
                for (int level = 0; level < LEVELS.size(); level++) {
                    kept.quantiles()[level][day] = values[1 + level][row];
                }
            }
        }
    }

    private static double mean(double[] values) {
        return new Mean().evaluate(values, 0, values.length);
    }

    private Bands[] emptyBands() {
        int days = study.plan().calendar().days() + 1;
        return study.columns().stream()
                .map(column -> new Bands(new double[days], new double[LEVELS.size()][days]))
                .toArray(Bands[]::new);
    }

    private double[] values(Figure figure) {
        return figures[study.figures().indexOf(figure)];
    }

    private static double[] quantiles(double[] values) {
        Quantiles sample = new Quantiles(values);
        double[] quantiles = new double[LEVELS.size()];
        Arrays.setAll(quantiles, level -> sample.at(LEVELS.get(level)));
        return quantiles;
    }
}
