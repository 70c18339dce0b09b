package org.cordon.scenarios.internal.reproduction;

import java.util.List;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Links;

/** Links between cells, side by side, since each is visited hundreds of times. They are in order of their targets. */
final class Edges {
    private final int[] starts;
    private final int[] sources;
    private final double[] rates;

    /** By cell, the sum of the rates of the links that leave it. */
    final double[] leaving;

    /** With {@code reversed}, values go from where the links end to where they begin. */
    Edges(List<Link> links, int cells, boolean reversed) {
        leaving = Links.outgoing(links, cells);
        starts = new int[cells + 1];
        links.forEach(link -> starts[1 + (reversed ? link.from() : link.to())]++);
        for (int cell = 0; cell < cells; cell++) {
            starts[cell + 1] += starts[cell];
        }
        sources = new int[links.size()];
        rates = new double[links.size()];
        int[] next = starts.clone();
        for (Link link : links) {
            int slot = next[reversed ? link.from() : link.to()]++;
            sources[slot] = reversed ? link.to() : link.from();
            rates[slot] = link.rate();
        }
    }

    boolean isEmpty() {
        return sources.length == 0;
    }

    /** For each cell, what the links bring it. */
    double[] carry(double[] values) {
        double[] brought = new double[values.length];
        for (int cell = 0; cell < brought.length; cell++) {
            double sum = 0;
            for (int n = starts[cell]; n < starts[cell + 1]; n++) {
                sum += rates[n] * values[sources[n]];
            }
            brought[cell] = sum;
        }
        return brought;
    }

    /** The same, plus the part of its own value that stays, where rates are shares of time. */
    double[] mix(double[] values) {
        double[] mixed = carry(values);
        for (int cell = 0; cell < mixed.length; cell++) {
            mixed[cell] += (1 - leaving[cell]) * values[cell];
        }
        return mixed;
    }
}
