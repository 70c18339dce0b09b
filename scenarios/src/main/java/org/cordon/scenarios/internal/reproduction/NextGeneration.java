package org.cordon.scenarios.internal.reproduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Links;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * The next-generation matrix F V⁻¹ of a whole network at one time. Commuting is in F and travel in V. Delays change when
 * infections happen and not how many, so they play no part.
 */
final class NextGeneration {
    private static final int MOST_HOPS = 2000;
    private static final SpectralRadius UNDEFINED = new SpectralRadius(Double.NaN, 0);

    /** Links side by side, since each is visited hundreds of times. */
    private record Ends(int[] from, int[] to, double[] rate) {
        Ends(List<Link> links) {
            this(
                    links.stream().mapToInt(Link::from).toArray(),
                    links.stream().mapToInt(Link::to).toArray(),
                    links.stream().mapToDouble(Link::rate).toArray());
        }
    }

    private final List<Linearisation.Local> places;
    private final double[] sizes;
    private final Ends travel;
    private final Ends commuting;
    private final double[] leaving;
    private final int infected;

    /** Takes the links with the rates in force. */
    NextGeneration(List<Linearisation.Local> places, double[] sizes, List<Link> travel, List<Link> commuting) {
        this.places = places;
        this.sizes = sizes;
        this.travel = new Ends(travel);
        this.commuting = new Ends(commuting);
        leaving = Links.outgoing(travel, sizes.length);
        infected = places.get(0).travel().length;
    }

    /** The reproduction number of a place that is cut off from the others. NaN if an infection never ends. */
    double alone(int place) {
        Linearisation.Local local = places.get(place);
        RealMatrix infections = local.direct().copy();
        for (int call = 0; call < local.exposure().length; call++) {
            for (int k = 0; k < infected * infected; k++) {
                infections.addToEntry(
                        k / infected,
                        k % infected,
                        local.exposure()[call][k / infected] * local.shedding()[call][k % infected] / sizes[place]);
            }
        }
        return inverse(local.transitions())
                .map(stays -> SpectralRadius.of(infections.multiply(stays)))
                .orElse(Double.NaN);
    }

    SpectralRadius network() {

        List<RealMatrix> stays = new ArrayList<>();
        for (int place = 0; place < sizes.length; place++) {
            if (inverse(places.get(place).transitions()).isEmpty()) {
                return UNDEFINED;
            }
            RealMatrix exits = places.get(place).transitions().copy();
            for (int k = 0; k < infected; k++) {
                exits.addToEntry(k, k, leaving[place] * places.get(place).travel()[k]);
            }
            inverse(exits).ifPresent(stays::add);
        }
        double[] crowds = gather(sizes, false);
        return stays.size() < sizes.length
                ? UNDEFINED
                : SpectralRadius.of(cases -> infect(timeSpent(cases, stays), crowds), sizes.length * infected);
    }

    private static Optional<RealMatrix> inverse(RealMatrix matrix) {
        DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
        return solver.isNonSingular() ? Optional.of(solver.getInverse()) : Optional.empty();
    }

    /** The days that these new cases spend in each infected compartment of each place, summed journey by journey. */
    private double[] timeSpent(double[] cases, List<RealMatrix> stays) {
        double[] days = new double[cases.length];
        double[] entering = cases;
        double negligible = 1e-9 * Arrays.stream(cases).map(Math::abs).sum();
        for (int hop = 0;
                hop < MOST_HOPS && Arrays.stream(entering).map(Math::abs).sum() > negligible;
                hop++) {
            double[] able = new double[cases.length];
            for (int i = 0; i < cases.length; i++) {
                double stay = 0;
                for (int k = 0; k < infected; k++) {
                    stay += stays.get(i / infected).getEntry(i % infected, k) * entering[i - i % infected + k];
                }
                days[i] += stay;
                able[i] = stay * places.get(i / infected).travel()[i % infected];
            }
            entering = arrivals(able);
        }
        return days;
    }

    private double[] arrivals(double[] able) {
        double[] arriving = new double[able.length];
        for (int k = 0; k < infected; k++) {
            for (int n = 0; n < travel.rate.length; n++) {
                arriving[travel.to[n] * infected + k] += travel.rate[n] * able[travel.from[n] * infected + k];
            }
        }
        return arriving;
    }

    private double[] infect(double[] days, double[] crowds) {
        double[] cases = new double[days.length];
        for (int i = 0; i < days.length; i++) {
            for (int k = 0; k < infected; k++) {
                cases[i] += places.get(i / infected).direct().getEntry(i % infected, k) * days[i - i % infected + k];
            }
        }
        for (int call = 0; call < places.get(0).exposure().length; call++) {
            double[] shed = new double[sizes.length];
            for (int i = 0; i < days.length; i++) {
                shed[i / infected] += places.get(i / infected).shedding()[call][i % infected] * days[i];
            }
            double[] present = gather(shed, false);
            Arrays.setAll(present, place -> crowds[place] > 0 ? present[place] / crowds[place] : 0);
            double[] met = gather(present, true);
            for (int i = 0; i < days.length; i++) {
                cases[i] += places.get(i / infected).exposure()[call][i % infected] * met[i / infected];
            }
        }
        return cases;
    }

    /** Weights values by the shares of time: from homes to where their people are, or back. */
    private double[] gather(double[] values, boolean homeward) {
        double[] gathered = values.clone();
        int[] into = homeward ? commuting.from : commuting.to;
        int[] outOf = homeward ? commuting.to : commuting.from;
        for (int n = 0; n < into.length; n++) {
            gathered[commuting.from[n]] -= commuting.rate[n] * values[commuting.from[n]];
            gathered[into[n]] += commuting.rate[n] * values[outOf[n]];
        }
        return gathered;
    }
}
