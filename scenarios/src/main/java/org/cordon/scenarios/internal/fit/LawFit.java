package org.cordon.scenarios.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.mobility.Gravity;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Links;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.plan.Values;
import org.cordon.scenarios.internal.question.Noise;
import org.cordon.scenarios.internal.question.ObservedLinks;
import org.cordon.scenarios.internal.study.Workers;

/**
 * A gravity law fitted to a table of observed links, by Poisson likelihood. Where the table lists only flows of at least
 * {@code smallest} people, a pair that it lacks counts as below that.
 *
 * @param common the share of people that law and table put on the same listed link (Sørensen's index)
 */
public record LawFit(ObservedLinks source, Gravity law, int links, double observed, double common) {
    /** The bounds of the log of the scale, then of the three exponents. */
    private static final double[] LOW = {-5, -1, -1, 0};

    private static final double[] HIGH = {20, 3, 3, 8};

    /** A fitted law keeps this many digits. */
    private static final MathContext DIGITS = new MathContext(6);

    public String name() {
        return source.name();
    }

    /** A scenario's values with this law in its mobility entry. */
    Values applyTo(Values values) {
        Key[] keys = {Key.GRAVITY_SCALE, Key.GRAVITY_ORIGIN, Key.GRAVITY_DESTINATION, Key.GRAVITY_DISTANCE};
        double[] numbers = {law.scale(), law.origin(), law.destination(), law.distance()};
        Values changed = values;
        for (int n = 0; n < keys.length; n++) {
            Handle handle = keys[n].of(source.route());
            double rounded = new BigDecimal(numbers[n], DIGITS).doubleValue();
            changed = changed.with(handle, Value.Scalar.of(handle, rounded, source.where()));
        }
        return changed;
    }

    static LawFit of(ObservedLinks source) {
        Territory places = source.units();
        Map<List<Integer>, Double> listed = new HashMap<>();
        source.links()
                .forEach(link -> listed.put(
                        List.of(link.from(), link.to()),
                        link.rate() * places.place(link.from()).population()));
        List<Link> pairs = Links.within(places, Double.POSITIVE_INFINITY, source.where());
        double[][] terms = pairs.stream()
                .map(pair -> Gravity.terms(places, pair.from(), pair.to()))
                .toArray(double[][]::new);
        double[] people = pairs.stream()
                .mapToDouble(pair -> listed.getOrDefault(List.of(pair.from(), pair.to()), 0.0))
                .toArray();
        double smallest = source.smallest();
        double[] point = new LevenbergMarquardt(
                        at -> IntStream.range(0, people.length)
                                .mapToDouble(i -> {
                                    double expected = expect(at, terms[i]);
                                    return Noise.POISSON.residual(
                                            people[i] > 0 ? people[i] : Math.min(expected, smallest), expected, 1);
                                })
                                .toArray(),
                        new double[] {0.5, 0.5, 0.5, 0.3},
                        Workers.ONE)
                .minimise(1e-10)
                .point();
        int[] known =
                IntStream.range(0, people.length).filter(i -> people[i] > 0).toArray();
        double shared = Arrays.stream(known)
                .mapToDouble(i -> Math.min(people[i], expect(point, terms[i])))
                .sum();
        double both = Arrays.stream(known)
                .mapToDouble(i -> people[i] + expect(point, terms[i]))
                .sum();
        return new LawFit(
                source,
                new Gravity(Math.exp(weight(point, 0)), weight(point, 1), weight(point, 2), weight(point, 3)),
                known.length,
                Arrays.stream(people).sum(),
                2 * shared / both);
    }

    private static double expect(double[] point, double[] terms) {
        return Math.exp(weight(point, 0)
                + weight(point, 1) * terms[1]
                + weight(point, 2) * terms[2]
                + weight(point, 3) * terms[3]);
    }

    private static double weight(double[] point, int n) {
        return LOW[n] + (HIGH[n] - LOW[n]) * point[n];
    }
}
