package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cordon.engine.internal.code.Matrix;

/** The delayed links in reverse: from the weights of a step's arrivals to those of the departures that they came from. */
final class RoadsBack {
    private static final double SLIVER = 1e-12;

    private final Kernel kernel;
    private final Topology topology;
    private final List<Tape.Step> steps;
    private final int size;

    /** By step, the weights of its polynomials: by destination for each shared delay, and last by origin. Null while all are 0. */
    private final double[][][] pending;

    private final Matrix[] matrices;
    private double[] rates = {};

    RoadsBack(Kernel kernel, Topology topology, List<Tape.Step> steps) {
        this.kernel = kernel;
        this.topology = topology;
        this.steps = steps;
        size = kernel.travellers.length * Tableau.DEGREE * kernel.width;
        pending = new double[steps.size()][topology.shared.size() + 1][];
        matrices = new Matrix[topology.shared.size()];
    }

    /** Takes the weights of the arrivals by stage time, in rows like those of the state. */
    void arrive(int index, double[][] weights) {
        Tape.Step step = steps.get(index);
        for (int road = 0; road < topology.shared.size(); road++) {
            double delay = topology.shared.get(road).delay();
            for (int source = lastSource(index, delay); source >= 0 && feeds(source, step, delay); source--) {
                double[] into = weightsOf(source, road);
                forEachTerm(step, source, delay, (time, power, factor) -> {
                    for (int n = 0; n < kernel.travellers.length; n++) {
                        add(
                                into,
                                kernel.polynomialRow(n, power) * kernel.width,
                                weights[time],
                                kernel.travellers[n] * kernel.width,
                                factor);
                    }
                });
            }
        }
        for (int link : topology.own) {
            Topology.Route route = topology.travel.get(link);
            for (int source = lastSource(index, route.delay());
                    source >= 0 && feeds(source, step, route.delay());
                    source--) {
                double[] into = weightsOf(source, topology.shared.size());
                double rate = steps.get(source).settings().travel()[link];
                forEachTerm(step, source, route.delay(), (time, power, factor) -> {
                    for (int n = 0; n < kernel.travellers.length; n++) {
                        into[kernel.polynomialRow(n, power) * kernel.width + route.from()] +=
                                rate * factor * weights[time][kernel.travellers[n] * kernel.width + route.to()];
                    }
                });
            }
        }
    }

    /** The weights that a step's polynomials of departures have gained since they were last taken, or none. */
    double[] take(int index) {
        double[][] gained = pending[index];
        Tape.Step step = steps.get(index);
        if (Stream.of(gained).allMatch(Objects::isNull)) {
            return new double[0];
        }
        double[] all = weightsOf(index, matrices.length);
        if (!Arrays.equals(rates, step.settings().travel())) {
            rates = step.settings().travel();
            Arrays.setAll(matrices, road -> topology.shared.get(road).reversed(rates));
        }
        double[] brought = new double[size];
        for (int road = 0; road < matrices.length; road++) {
            if (gained[road] != null) {
                step.method().delayedTravel.multiply(matrices[road], gained[road], brought);
                Adjoint.add(all, brought, 1, size);
            }
        }
        Arrays.fill(gained, null);
        return all;
    }

    private interface Term {
        void of(int time, int power, double factor);
    }

    /** How much each power of a source's polynomials brings by each stage time of a step. */
    private void forEachTerm(Tape.Step step, int source, double delay, Term term) {
        Tape.Step from = steps.get(source);
        double a = fraction(from, step.start() - delay);
        for (int time = 0; time < step.method().times; time++) {
            double b = fraction(
                    from, step.start() - delay + step.method().tableau.nodes()[time] * (step.end() - step.start()));
            double powerOfA = a;
            double powerOfB = b;
            for (int power = 0; power < from.method().degree && b > a; power++, powerOfA *= a, powerOfB *= b) {
                term.of(time, power, powerOfB - powerOfA);
            }
        }
    }

    private static double fraction(Tape.Step step, double time) {
        return Math.max(0, Math.min(1, (time - step.start()) / (step.end() - step.start())));
    }

    /** The last step whose departures arrive before the end of this one, or −1. */
    private int lastSource(int index, double delay) {
        int source = index;
        while (source >= 0 && steps.get(source).start() >= steps.get(index).end() - delay - SLIVER) {
            source--;
        }
        return source;
    }

    private boolean feeds(int source, Tape.Step step, double delay) {
        return steps.get(source).end() > step.start() - delay + SLIVER;
    }

    private double[] weightsOf(int source, int road) {
        if (pending[source][road] == null) {
            pending[source][road] = new double[size];
        }
        return pending[source][road];
    }

    private void add(double[] into, int target, double[] from, int source, double factor) {
        for (int i = 0; i < kernel.width; i++) {
            into[target + i] += factor * from[source + i];
        }
    }
}
