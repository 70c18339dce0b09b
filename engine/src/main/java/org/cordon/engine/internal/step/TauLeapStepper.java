package org.cordon.engine.internal.step;

import java.util.Collection;
import java.util.SplittableRandom;
import org.cordon.engine.internal.Fault;

/**
 * Whole people, who move at random. Within a step each place goes its own way, as {@link Events} says; between steps,
 * travellers arrive and places learn what they meet elsewhere. Places that depend on no other and have no busy compartment
 * need no steps, and a place where nothing can happen costs one comparison.
 * The step is cut when over 5% of a compartment would leave in a leap, and to 0.05 day if a flow uses the time. A leap stops at a ceiling.
 */
public final class TauLeapStepper extends Stepper {
    /** In days, the longest step where a flow depends on the time, and the shortest anywhere. */
    private static final double LONGEST_IN_TIME = 0.05;

    private static final double SHORTEST = 1e-5;

    private final double step;
    private final Journeys journeys;
    private final Events events;

    /** Whether a place's rates can change without any event in it. */
    private final boolean coupled;

    /** Whether every place's rates must be worked out before the next step. */
    private boolean stale = true;

    /** The kernel must record every flow. */
    public TauLeapStepper(Workspace work, long seed, double step) {
        super(work);
        this.step = step;
        journeys = new Journeys(work.topology, kernel.compartments, step);
        events = new Events(work, new SplittableRandom(seed), journeys, step);
        coupled = !kernel.prevalences.isEmpty()
                || (kernel.couplings != null && kernel.couplings.ofFlows > 0)
                || kernel.dependsOnTime;
        double[] whole = work.topology.wholePeople();
        for (int place = 0; place < whole.length; place++) {
            work.add(0, place, -work.topology.populations[place]);
            work.add(0, place, whole[place]);
        }
    }

    @Override
    void setRoads(double[] rates) {
        journeys.setRates(rates);
    }

    @Override
    void transfer(int place, int from, int to, double people) {
        work.add(from, place, -Math.floor(people + 0.5));
        work.add(to, place, Math.floor(people + 0.5));
    }

    @Override
    void restart() {
        stale = true;
    }

    @Override
    void copyPast(Stepper other) {
        journeys.copy(((TauLeapStepper) other).journeys);
        stale = true;
    }

    @Override
    void stepTo(double limit) {
        while (time < limit) {
            if (stale || coupled) {
                assess(time);
            }
            double next = (Math.floor(time / step + 1e-6) + 1) * step;
            boolean alone = !coupled && work.topology.travel.isEmpty() && !leaps(0, events.leaping.length);
            double end = alone ? limit : shorten(next > limit - 1e-9 ? limit : next);
            if (kernel.dependsOnTime) {
                assess((time + end) / 2);
            }
            for (Tile tile : work.tiles) {
                if (!alone && leaps(tile.first, tile.places)) {
                    lookAhead(tile, end);
                }
                for (int i = 0; i < tile.places; i++) {
                    events.advance(tile, i, time, end, coupled);
                }
            }
            time = end;
            arrive();
            steps++;
        }
    }

    /** The end of the first of equal steps up to a time, each short enough for the quickest busy compartment. */
    private double shorten(double end) {
        int quickest = 0;
        for (int place = 1; place < events.speeds.length; place++) {
            quickest = events.speeds[place] > events.speeds[quickest] ? place : quickest;
        }
        double longest =
                Math.min(Events.LARGEST_SHARE / events.speeds[quickest], kernel.dependsOnTime ? LONGEST_IN_TIME : 1);
        if (longest < SHORTEST) {
            throw new Breakdown(Fault.of("engine.tooFastForChance"), quickest, time);
        }
        double count = Math.ceil((end - time) / longest - 1e-6);
        return count <= 1 ? end : time + (end - time) / count;
    }

    /** With the flows' {@code t} at this time. */
    private void assess(double clock) {
        for (Tile tile : work.tiles) {
            work.evaluate(tile, Bank.STATE, Bank.SLOPES, clock);
            for (int i = 0; i < tile.places; i++) {
                // A place that leapt is assessed when its turn comes.
                if (stale || !events.leaping[tile.first + i]) {
                    events.assess(tile, i, time);
                }
            }
        }
        stale = false;
    }

    private boolean leaps(int first, int places) {
        for (int place = first; place < first + places; place++) {
            if (events.leaping[place]) {
                return true;
            }
        }
        return false;
    }

    /** Evaluates the flows at the expected middle of the step. Exact events keep the present prevalence, so that what cannot happen does not. */
    private void lookAhead(Tile tile, double end) {
        if (!coupled) {
            work.evaluate(tile, Bank.STATE, Bank.SLOPES, time);
        }
        double[] middle = tile.banks[Bank.STAGE];
        double[] state = tile.banks[Bank.STATE];
        double[] slopes = tile.banks[Bank.SLOPES];
        double half = (end - time) / 2;
        for (int i = 0; i < middle.length; i++) {
            middle[i] = state[i] + half * slopes[i];
        }
        for (double[] arriving : journeys.dueBy(end)) {
            for (int c : kernel.travellers) {
                for (int i = 0; i < tile.places; i++) {
                    middle[c * kernel.width + i] += arriving[c * work.topology.places() + tile.first + i] / 2;
                }
            }
        }
        double[] present = tile.banks[Bank.PREVALENCE].clone();
        work.evaluate(tile, Bank.STAGE, Events.MIDDLE, time + half);
        tile.banks[Bank.PREVALENCE] = present;
    }

    private void arrive() {
        Collection<double[]> due = journeys.dueBy(time);
        int places = work.topology.places();
        for (double[] arriving : due) {
            for (Tile tile : work.tiles) {
                double[] state = tile.banks[Bank.STATE];
                for (int i = 0; i < tile.places; i++) {
                    double all = 0;
                    for (int c : kernel.travellers) {
                        state[c * kernel.width + i] += arriving[c * places + tile.first + i];
                        all += arriving[c * places + tile.first + i];
                    }
                    state[kernel.roadRow * kernel.width + i] -= all;
                    if (all > 0 && !coupled) {
                        events.evaluate(tile, i);
                        events.assess(tile, i, time);
                    }
                }
            }
        }
        due.clear();
    }
}
