package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Whole people on the road. A journey takes the number of whole steps nearest to its delay. */
final class Journeys {
    /** Up to so many people for each link, they choose one by one. Beyond, binomial draws cost less. */
    private static final int ONE_BY_ONE = 12;

    /** Times are counted in so many ticks to a step, since a step may be cut. */
    private static final double TICKS = 0x1p20;

    private final Topology topology;
    private final double step;
    private final int size;

    /** For each place, the links that leave it, the running sum of their rates, and a table to choose among them. */
    private final Topology.Exits[] exits;

    private final double[][] sums;
    private final @Nullable Alias[] aliases;
    private double[] rates = {};

    /** By the tick at which they arrive: people by compartment and place. */
    private final NavigableMap<Long, double[]> due = new TreeMap<>();

    /** The entry that was last used, since most journeys of a step end together. */
    private long lastTick = -1;

    private double[] last = {};

    Journeys(Topology topology, int compartments, double step) {
        this.topology = topology;
        this.step = step;
        size = compartments * topology.places();
        exits = topology.exits();
        sums = Arrays.stream(exits).map(own -> new double[own.links().length]).toArray(double[][]::new);
        aliases = new Alias[exits.length];
    }

    void copy(Journeys other) {
        other.due.forEach((tick, people) -> due.put(tick, people.clone()));
    }

    void setRates(double[] all) {
        if (Arrays.equals(rates, all)) {
            return;
        }
        rates = all;
        Arrays.fill(aliases, null);
        for (int place = 0; place < exits.length; place++) {
            for (int n = 0; n < sums[place].length; n++) {
                sums[place][n] =
                        (n == 0 ? 0 : sums[place][n - 1]) + all[exits[place].links()[n]];
            }
        }
    }

    /** Shares people who leave in the step that ends at this time among the links of their place. */
    void depart(SplittableRandom random, int place, int compartment, double people, double time) {
        Topology.Exits own = exits[place];
        int links = own.links().length;
        if (people == 0 || links == 1 || people > (double) ONE_BY_ONE * links || !own.oneDelay()) {
            share(random, place, compartment * topology.places(), people, time, 0, links);
            return;
        }
        Alias alias = aliases[place];
        if (alias == null) {
            alias = new Alias(
                    own.targets(),
                    Arrays.stream(own.links()).mapToDouble(link -> rates[link]).toArray());
            aliases[place] = alias;
        }
        alias.tally(random, (int) people, arriving(time, own.links()[0]), compartment * topology.places());
    }

    /** Splits the links in halves, so that a few people cost a few draws however many links there are. */
    private void share(SplittableRandom random, int place, int row, double people, double time, int from, int to) {
        if (people > 0 && to - from == 1) {
            arriving(time, exits[place].links()[from])[row + exits[place].targets()[from]] += people;
        } else if (people > 0) {
            int middle = (from + to) / 2;
            double before = from == 0 ? 0 : sums[place][from - 1];
            double first = Binomial.sample(
                    random, people, (sums[place][middle - 1] - before) / (sums[place][to - 1] - before));
            share(random, place, row, first, time, from, middle);
            share(random, place, row, people - first, time, middle, to);
        }
    }

    private double[] arriving(double time, int link) {
        long tick =
                Math.round((time / step + Math.rint(topology.travel.get(link).delay() / step)) * TICKS);
        if (tick != lastTick) {
            last = due.computeIfAbsent(tick, first -> new double[size]);
            lastTick = tick;
        }
        return last;
    }

    /** Those due by a time, by compartment and place. Clearing the result takes them off the road. */
    Collection<double[]> dueBy(double time) {
        lastTick = -1;
        return due.headMap(Math.round(time / step * TICKS) + 1, true).values();
    }
}
