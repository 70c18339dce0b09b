package org.cordon.scenarios.internal.run;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cordon.engine.Simulation;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The parameters and link rates that a scenario's measures give, as time goes on. Where measures overlap, the later
 * {@code set} in the list wins, and then every {@code multiply} applies.
 */
public final class Conditions {
    /** Hears of a link that a measure scales. */
    private interface Scaling {
        void apply(int index, Link link, double factor);
    }

    private final Plan plan;
    private final InForce[] measures;

    /** By measure, the places whose links it scales; null until asked for, and whenever it changes. */
    private final boolean[][] slowed;

    public Conditions(Plan plan) {
        this.plan = plan;
        measures = plan.measures().stream()
                .map(measure -> new InForce(measure, plan))
                .toArray(InForce[]::new);
        slowed = new boolean[measures.length][];
    }

    /**
     * Moves on to a time, and gives the names of what may have changed.
     *
     * @param run the run, or null to leave out the measures that depend on it
     */
    public Set<String> update(double now, @Nullable Simulation run) {
        Set<String> changed = Set.of();
        for (int n = 0; n < measures.length; n++) {
            if (measures[n].update(now, run)) {
                changed = new LinkedHashSet<>(changed);
                changed.addAll(measures[n].measure.changed());
                slowed[n] = null;
            }
        }
        return changed;
    }

    /** The measures whose dates include the present. */
    public List<Measure> open() {
        return Arrays.stream(measures)
                .filter(InForce::isOpen)
                .map(measure -> measure.measure)
                .toList();
    }

    /** Whether the n-th measure is in force in a place. */
    public boolean holds(int measure, int place) {
        return measures[measure].places[place];
    }

    public double[] parameter(String name) {
        double[] values = usual(name).clone();
        for (boolean multiply : new boolean[] {false, true}) {
            for (InForce measure : measures) {
                apply(measure, measure.given(name, multiply), multiply, values);
            }
        }
        return values;
    }

    public double[] travel() {
        return scale(Measure.Kind.TRAVEL, plan.traffic().travelRates());
    }

    public double[] commuting() {
        return scale(Measure.Kind.COMMUTING, plan.traffic().commutingShares());
    }

    /**
     * By measure and place, whether it changes a parameter there now. A factor of 1 does not, nor does a value that the
     * place has anyway or that a later measure replaces.
     */
    boolean[][] changingParameters() {
        int places = plan.sizes().length;
        boolean[][] changing = new boolean[measures.length][places];
        Set<String> names = new LinkedHashSet<>();
        open().forEach(measure -> names.addAll(measure.changed()));
        names.remove(Measure.MOBILITY);
        for (String name : names) {
            markSets(name, changing);
            for (int n = 0; n < measures.length; n++) {
                double[] factors = measures[n].given(name, true);
                for (int place = 0; place < factors.length; place++) {
                    changing[n][place] |= !Double.isNaN(factors[place]) && factors[place] != 1;
                }
            }
        }
        return changing;
    }

    /** By place, whether the n-th measure is in force there and scales a link that people use. */
    boolean[] changingLinks(int n) {
        if (slowed[n] == null) {
            boolean[] places = new boolean[plan.sizes().length];
            double[] factors = measures[n].given(Measure.MOBILITY, true);
            for (Measure.Kind kind : List.of(Measure.Kind.TRAVEL, Measure.Kind.COMMUTING)) {
                forChosenLinks(measures[n], kind, (index, link, factor) -> {
                    if (factor != 1 && link.rate() > 0) {
                        places[link.from()] |= isChange(factors[link.from()]);
                        places[link.to()] |= isChange(factors[link.to()]);
                    }
                });
            }
            slowed[n] = places;
        }
        return slowed[n];
    }

    /** By place, the n-th measure's own value for a name at full strength. Where it has none, what changes nothing. */
    double[] own(int n, String name) {
        boolean multiply = measures[n].measure.multiplies(name);
        double[] given = measures[n].given(name, multiply);
        for (int place = 0; place < given.length; place++) {
            if (Double.isNaN(given[place])) {
                given[place] = multiply ? 1 : usual(name)[place];
            }
        }
        return given;
    }

    private void markSets(String name, boolean[][] changing) {
        double[] usual = usual(name);
        double[] values = usual.clone();
        boolean[][] differs = new boolean[measures.length][];
        double[][] given = new double[measures.length][];
        for (int n = 0; n < measures.length; n++) {
            given[n] = measures[n].given(name, false);
            differs[n] = new boolean[given[n].length];
            for (int place = 0; place < given[n].length; place++) {
                differs[n][place] = given[n][place] != usual[place] || given[n][place] != values[place];
            }
            apply(measures[n], given[n], false, values);
        }
        boolean[] replaced = new boolean[usual.length];
        for (int n = measures.length - 1; n >= 0; n--) {
            for (int place = 0; place < given[n].length; place++) {
                if (!Double.isNaN(given[n][place]) && !replaced[place]) {
                    changing[n][place] |= differs[n][place];
                    replaced[place] = measures[n].strength(place) == 1;
                }
            }
        }
    }

    private static void apply(InForce measure, double[] given, boolean multiply, double[] values) {
        for (int place = 0; place < given.length; place++) {
            if (!Double.isNaN(given[place])) {
                double full = multiply ? values[place] * given[place] : given[place];
                double strength = measure.strength(place);
                values[place] = strength == 1 ? full : values[place] + strength * (full - values[place]);
            }
        }
    }

    private double[] scale(Measure.Kind kind, double[] usual) {
        double[] rates = usual.clone();
        for (InForce measure : measures) {
            forChosenLinks(measure, kind, (index, link, factor) -> rates[index] *= factor);
        }
        return rates;
    }

    /** A measure scales each link once, by the smaller of the factors at its ends. */
    private void forChosenLinks(InForce measure, Measure.Kind kind, Scaling scaling) {
        Measure.LinkChoice choice = measure.measure.links();
        double[] factors = measure.given(Measure.MOBILITY, true);
        if (factors.length == 0 || (choice.kind() != Measure.Kind.BOTH && choice.kind() != kind)) {
            return;
        }
        for (int place = 0; place < factors.length; place++) {
            double strength = measure.strength(place);
            factors[place] = strength == 1 ? factors[place] : 1 + strength * (factors[place] - 1);
        }
        Mobility mobility = plan.traffic().mobility();
        List<Link> links = kind == Measure.Kind.TRAVEL ? mobility.travel() : mobility.commuting();
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            double from = factors[link.from()];
            double to = factors[link.to()];
            if (choice.ends().accept(!Double.isNaN(from), !Double.isNaN(to))
                    && (choice.beyond() < 0 || plan.territory().distance(link.from(), link.to()) > choice.beyond())) {
                scaling.apply(index, link, Double.isNaN(to) || from < to ? from : to);
            }
        }
    }

    private static boolean isChange(double factor) {
        return !Double.isNaN(factor) && factor != 1;
    }

    private double[] usual(String name) {
        return Objects.requireNonNull(plan.parameters().get(name));
    }
}
