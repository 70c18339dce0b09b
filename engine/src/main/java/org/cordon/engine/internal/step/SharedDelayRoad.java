package org.cordon.engine.internal.step;

import org.cordon.engine.internal.code.Matrix;

/** Links with one delay. Departures are summed by destination once per step, so that arrivals need no link. */
final class SharedDelayRoad implements DelayLine {
    /** Overlaps shorter than this, in days, come from rounding. */
    private static final double SLIVER = 1e-12;

    private final Kernel kernel;
    private final Topology.Group group;
    private final History history;
    private final int threads;
    private Matrix matrix;

    SharedDelayRoad(Kernel kernel, Topology topology, Topology.Group group, int threads) {
        this.threads = threads;
        this.kernel = kernel;
        this.group = group;
        history = new History(kernel.travellers.length * Tableau.DEGREE * topology.stride, group.delay());

        matrix = group.matrix(new double[topology.travel.size()]);
    }

    @Override
    public void setRates(double[] rates) {
        matrix = group.matrix(rates);
    }

    @Override
    public void record(StepLoops method, double start, double end, double[] departures) {
        History.Segment segment = history.open(start, end);
        segment.degree = method.degree;
        method.delayedTravel.multiply(matrix, departures, segment.polynomials, threads);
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
        double from = start - group.delay();
        double to = end - group.delay();
        boolean untouched = empty;
        long last = to > start + SLIVER ? history.current() : history.current() - 1;
        for (long number = history.oldest(); number <= last; number++) {
            History.Segment segment = history.get(number);
            if (segment.start >= to - SLIVER) {
                break;
            }
            if (segment.end > from + SLIVER) {
                weigh(method, segment, from, end - start, tile.scalars);
                tile.banks[Bank.POLYNOMIALS] = segment.polynomials;
                method.arrivals[untouched ? 0 : 1][segment.degree].run(
                        tile.banks, tile.scalars, tile.first, kernel.width);
                untouched = false;
            }
        }
        return untouched;
    }

    private static void weigh(StepLoops method, History.Segment segment, double from, double step, double[] weights) {
        double[] nodes = method.tableau.nodes();
        double a = segment.fraction(from);
        for (int w = 0; w < method.times * Tableau.DEGREE; w += Tableau.DEGREE) {
            double b = segment.fraction(from + nodes[w / Tableau.DEGREE] * step);
            weights[w] = b - a;
            weights[w + 1] = b * b - a * a;
            weights[w + 2] = b * b * b - a * a * a;
            weights[w + 3] = b * b * b * b - a * a * a * a;
        }
    }
}
