package org.cordon.engine.internal.step;

import java.util.Arrays;

/** Links that each have their own delay. Every link reads the departures of its origin at its own times. */
final class OwnDelayRoad implements DelayLine {
    private final Kernel kernel;
    private final Topology topology;
    private final Topology.Route[] routes;
    private final History history;

    /** The number of coefficients for one place. */
    private final int size;

    /** For each link, a segment no later than the first that it still needs. */
    private final long[] cursors;

    private double[] rates;

    OwnDelayRoad(Kernel kernel, Topology topology) {
        this.kernel = kernel;
        this.topology = topology;
        routes = Arrays.stream(topology.own).mapToObj(topology.travel::get).toArray(Topology.Route[]::new);
        size = kernel.travellers.length * Tableau.DEGREE;
        history = new History(
                size * topology.places(),
                Arrays.stream(routes).mapToDouble(Topology.Route::delay).max().orElse(0));
        cursors = new long[routes.length];
        rates = new double[routes.length];
    }

    @Override
    public void setRates(double[] all) {
        rates = Arrays.stream(topology.own).mapToDouble(link -> all[link]).toArray();
    }

    @Override
    public void record(StepLoops method, double start, double end, double[] departures) {
        History.Segment segment = history.open(start, end);
        segment.rates = rates;
        for (int place = 0; place < topology.places(); place++) {
            for (int k = 0; k < size; k++) {
                segment.polynomials[place * size + k] = k % Tableau.DEGREE < method.degree
                        ? departures[
                                kernel.polynomialRow(k / Tableau.DEGREE, k % Tableau.DEGREE) * topology.stride + place]
                        : 0;
            }
        }
    }

    @Override
    public History history() {
        return history;
    }

    @Override
    public void accept() {
        history.accept();
    }

    @Override
    public boolean deliver(StepLoops method, Tile tile, double start, double end, boolean empty) {
        double[] arrivals = tile.banks[Bank.ARRIVALS];
        if (empty) {
            Arrays.fill(arrivals, 0);
        }
        for (int link = 0; link < routes.length; link++) {
            double from = start - routes[link].delay();
            double to = end - routes[link].delay();
            long number = Math.max(cursors[link], history.oldest());
            while (number < history.current() && history.get(number).end <= from) {
                number++;
            }
            cursors[link] = number;
            long last = to > start ? history.current() : history.current() - 1;
            for (; number <= last && history.get(number).start < to; number++) {
                carry(method, link, history.get(number), from, end - start, arrivals);
            }
        }
        return false;
    }

    private void carry(
            StepLoops method, int link, History.Segment segment, double from, double step, double[] arrivals) {
        double rate = segment.rates[link];
        if (rate == 0) {
            return;
        }

        double[] p = segment.polynomials;
        double a = segment.fraction(from);
        for (int time = 0; time < method.times; time++) {
            double b = segment.fraction(from + method.tableau.nodes()[time] * step);
            double w1 = rate * (b - a);
            double w2 = w1 * (a + b);
            double w3 = w1 * (a * a + a * b + b * b);
            double w4 = w2 * (a * a + b * b);
            int k = routes[link].from() * size;
            for (int compartment : kernel.travellers) {
                int target = kernel.arrivalRow(time, compartment) * kernel.width + routes[link].to();
                arrivals[target] += w1 * p[k] + w2 * p[k + 1] + w3 * p[k + 2] + w4 * p[k + 3];
                k += Tableau.DEGREE;
            }
        }
    }
}
