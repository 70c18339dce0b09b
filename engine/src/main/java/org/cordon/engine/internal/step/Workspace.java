package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.code.Matrix;
import org.jspecify.annotations.Nullable;

/** The numbers of one run, and the evaluation of its flows. Steppers decide what to do with them. */
public final class Workspace {
    private static final int FEWEST_TILES_PER_THREAD = 16;

    final Kernel kernel;
    final Topology topology;
    final Tile[] tiles;
    /** How many threads share the tiles. */
    final int threads;

    long evaluations;

    private final int width;

    private double[] joined = {};
    private @Nullable Mixing mixing;
    private final @Nullable GroupMixing groupMixing;
    private @Nullable Matrix instant;

    /** As they were last set. */
    private double[] travel;

    private double[] commuting = {};
    private double[][][] contacts = {};
    private boolean alike = true;

    public Workspace(Kernel kernel, Topology topology, int mostThreads) {
        this.kernel = kernel;
        this.topology = topology;
        width = kernel.width;
        travel = new double[topology.travel.size()];
        tiles = new Tile[(topology.places() + width - 1) / width];
        threads = Math.max(1, Math.min(mostThreads, tiles.length / FEWEST_TILES_PER_THREAD));
        for (int n = 0; n < tiles.length; n++) {
            int firstOfThread = (n * threads / tiles.length * tiles.length + threads - 1) / threads;
            tiles[n] =
                    new Tile(kernel, n * width, Math.min(width, topology.places() - n * width), tiles[firstOfThread]);
            double[] parameters = tiles[n].banks[Bank.PARAMETERS];
            int row = 0;
            for (double value : kernel.equations.parameters().values()) {
                Arrays.fill(parameters, row * width, ++row * width, value);
            }
        }
        write(Bank.PARAMETERS, kernel.populationRow, topology.populations);
        write(Bank.STATE, 0, topology.populations);
        groupMixing = kernel.couplings == null ? null : new GroupMixing(kernel, kernel.couplings, topology);
        setCommuting(new double[topology.commuting.size() * topology.groups]);
    }

    Settings settings() {
        double[][] parameters = Stream.of(tiles)
                .map(tile -> tile.banks[Bank.PARAMETERS].clone())
                .toArray(double[][]::new);
        return new Settings(parameters, travel, commuting, contacts, alike);
    }

    /** Takes all the numbers of another, over the same kernel and topology. */
    void copy(Workspace other) {
        setTravel(other.travel);
        setCommuting(other.commuting);
        if (groupMixing != null) {
            setContacts(other.contacts, other.alike);
        }
        for (int n = 0; n < tiles.length; n++) {
            tiles[n].copy(other.tiles[n]);
        }
        evaluations = other.evaluations;
    }

    void set(String parameter, double[] values) {
        int row = kernel.parameterRow(parameter);
        requireLength(values, topology.places());
        write(Bank.PARAMETERS, row, values);
    }

    /** Sets who leaves each place, and who arrives at once. Delayed arrivals are the stepper's business. */
    void setTravel(double[] rates) {

        travel = rates;
        double[] leaving = new double[topology.places()];
        double[] delayed = new double[topology.places()];
        for (int link = 0; link < rates.length; link++) {
            Topology.Route route = topology.travel.get(link);
            leaving[route.from()] += rates[link];
            delayed[route.from()] += route.delay() > 0 ? rates[link] : 0;
        }
        write(Bank.PARAMETERS, kernel.leavingRow, leaving);
        write(Bank.PARAMETERS, kernel.delayedRow, delayed);
        instant = topology.instant == null ? null : topology.instant.matrix(rates);
    }

    void setCommuting(double[] shares) {
        requireLength(shares, topology.commuting.size() * topology.groups);
        commuting = shares.clone();
        mixing = kernel.prevalences.isEmpty() ? null : new Mixing(kernel, topology, shares);
        if (groupMixing != null) {
            groupMixing.setCommuting(shares);
        }
    }

    void setContacts(double[][][] matrices, boolean withAnyone) {
        contacts = matrices;
        alike = withAnyone;
        Objects.requireNonNull(groupMixing).setContacts(matrices, withAnyone);
    }

    /** Does something to every tile, on all the threads. Tiles are independent, so the result does not depend on them. */
    void eachTile(Consumer<Tile> action) {
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int n = (thread * tiles.length + threads - 1) / threads;
                    n < tiles.length && n * threads / tiles.length == thread;
                    n++) {
                action.accept(tiles[n]);
            }
        });
    }

    /** Recomputes what depends on the parameters. */
    void prepare(Tile tile) {
        kernel.slopes.prepare().run(tile.banks, tile.clock, 0, width);
    }

    /** Computes the slopes of the compartments in bank {@code input} into bank {@code output}. */
    void evaluate(Tile tile, int input, int output, double time) {
        double[][] banks = tile.banks;
        banks[Bank.OUTPUT] = banks[output];
        look(tile, input, time, false);
        kernel.slopes.main().run(banks, tile.clock, 0, width);
        if (instant != null) {
            kernel.instantTravel.multiply(instant, banks[output], banks[output]);
        }
        if (tile.first == 0) {
            evaluations++;
        }
    }

    void computeIndicators(double time) {
        for (Tile tile : tiles) {
            look(tile, Bank.STATE, time, true);
            kernel.indicators.run(tile.banks, tile.clock, 0, width);
        }
    }

    private void look(Tile tile, int input, double time, boolean forIndicators) {
        tile.clock[0] = time;
        tile.banks[Bank.INPUT] = tile.banks[input];
        if (mixing != null) {
            mixing.mix(tile.banks, tile.clock);
        } else if (groupMixing != null) {
            groupMixing.mix(tile.banks, tile.clock, forIndicators);
        }
    }

    /** Sets the daily totals of the flows to zero. */
    void beginDay() {
        for (Tile tile : tiles) {
            Arrays.fill(tile.banks[Bank.STATE], kernel.compartments * width, kernel.roadRow * width, 0);
        }
    }

    double get(int bank, int row, int place) {
        return tiles[place / width].banks[bank][row * width + place % width];
    }

    void add(int row, int place, double people) {
        tiles[place / width].banks[Bank.STATE][row * width + place % width] += people;
    }

    /** Of a row of the state, by groups of four so that the additions do not all wait on each other. */
    double sum(int row) {
        double sum = 0;
        for (Tile tile : tiles) {
            double[] state = tile.banks[Bank.STATE];
            int end = row * width + tile.places;
            int i = row * width;
            for (; i < end - 3; i += 4) {
                sum += (state[i] + state[i + 1]) + (state[i + 2] + state[i + 3]);
            }
            for (; i < end; i++) {
                sum += state[i];
            }
        }
        return sum;
    }

    /** The places at these positions, or with none, all in order. No value is read as less than {@code least}. */
    void read(int bank, int row, int[] positions, double least, double[] into, int offset) {
        if (positions.length == 0) {
            for (Tile tile : tiles) {
                double[] values = tile.banks[bank];
                for (int i = 0; i < tile.places; i++) {
                    into[offset + tile.first + i] = atLeast(values[row * width + i], least);
                }
            }
        } else if (tiles.length == 1) {
            double[] values = tiles[0].banks[bank];
            for (int n = 0, start = row * width; n < positions.length; n++) {
                into[offset + n] = atLeast(values[start + positions[n]], least);
            }
        } else {
            // Side by side first, since finding each place's tile would cost more.
            joined = joined.length > 0 ? joined : new double[tiles.length * width];
            for (Tile tile : tiles) {
                System.arraycopy(tile.banks[bank], row * width, joined, tile.first, width);
            }
            for (int n = 0; n < positions.length; n++) {
                into[offset + n] = atLeast(joined[positions[n]], least);
            }
        }
    }

    private static double atLeast(double value, double least) {
        return value < least ? least : value;
    }

    private void write(int bank, int row, double[] values) {
        for (Tile tile : tiles) {
            System.arraycopy(values, tile.first, tile.banks[bank], row * width, tile.places);
        }
    }

    public static void requireLength(double[] values, int length) {
        if (values.length != length) {
            throw new IllegalArgumentException("Expected " + length + " values, not " + values.length);
        }
    }
}
