package org.cordon.scenarios.internal.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.cordon.engine.Simulation;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The parameters, link rates and contacts that a scenario's measures give, as time goes on. Where measures overlap, the later
 * {@code set} in the list wins, and then every {@code multiply} applies.
 */
public final class Conditions {
    /** Hears of a link that a measure scales for one group, with the cells at its ends. */
    private interface Scaled {
        void apply(int index, int from, int to, double factor);
    }

    private final Plan plan;
    private final InForce[] measures;
    private final Meetings meetings;

    /** By measure, the cells whose links it scales; null until asked for, and whenever it changes. */
    private final boolean[][] slowed;

    /** By parameter and cell, a factor from outside the scenario. */
    private final Map<String, double[]> steered = new HashMap<>();

    public Conditions(Plan plan) {
        this.plan = plan;
        meetings = new Meetings(plan);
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

    /** Takes the state of others of the same plan. */
    void copy(Conditions other) {
        IntStream.range(0, measures.length).forEach(n -> measures[n].copy(other.measures[n]));
        steered.putAll(other.steered);
    }

    void steer(String parameter, double[] factors) {
        steered.put(parameter, factors);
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
        return steered.containsKey(name) ? MathArrays.ebeMultiply(values, steered.get(name)) : values;
    }

    /** By cell, the product of the factors on contacts that go by a name. */
    public double[] factor(String name) {
        double[] product = new double[plan.cells().length];
        Arrays.fill(product, 1);
        for (InForce measure : measures) {
            apply(measure, measure.given(name, true), true, product);
        }
        return product;
    }

    public double[] travel() {
        return scale(Measure.Kind.TRAVEL);
    }

    public double[] commuting() {
        return scale(Measure.Kind.COMMUTING);
    }

    /** A matrix for each place, or one for all. Where everyone mixes alike, it holds the measures' factors alone. */
    public double[][][] contacts() {
        return meetings.inForce(name -> Arrays.stream(measures)
                .map(measure -> factors(measure, name))
                .filter(factors -> factors.length > 0)
                .toList());
    }

    /**
     * By measure and cell, whether it changes a parameter or contacts there now. A factor of 1 does not, nor does a value that the
     * place has anyway or that a later measure replaces.
     */
    boolean[][] changingParameters() {
        boolean[][] changing = new boolean[measures.length][plan.cells().length];
        Set<String> names = new LinkedHashSet<>();
        open().forEach(measure -> names.addAll(measure.changed()));
        names.remove(Measure.MOBILITY);
        for (String name : names) {
            boolean contacts = plan.isContacts(name);
            if (!contacts) {
                markSets(name, changing);
            }
            for (int n = 0; n < measures.length; n++) {
                double[] factors = measures[n].given(name, true);
                for (int cell = 0; cell < factors.length; cell++) {
                    if (!changing[n][cell] && isChange(factors[cell])) {
                        changing[n][cell] = !contacts || meetings.concerns(name, cell);
                    }
                }
            }
        }
        return changing;
    }

    /** By cell, whether the n-th measure is in force there and scales a link that people use. */
    boolean[] changingLinks(int n) {
        if (slowed[n] == null) {
            boolean[] cells = new boolean[plan.cells().length];
            double[] factors = measures[n].given(Measure.MOBILITY, true);
            for (Measure.Kind kind : List.of(Measure.Kind.TRAVEL, Measure.Kind.COMMUTING)) {
                double[] rates = usualRates(kind);
                forChosenLinks(measures[n], kind, (index, from, to, factor) -> {
                    if (factor != 1 && rates[index] > 0) {
                        cells[from] |= isChange(factors[from]);
                        cells[to] |= isChange(factors[to]);
                    }
                });
            }
            slowed[n] = cells;
        }
        return slowed[n];
    }

    /** By cell, the n-th measure's own value for a name at full strength. Where it has none, what changes nothing. */
    public double[] own(int n, String name) {
        boolean multiply = measures[n].measure.multiplies(name);
        double[] given = measures[n].given(name, multiply);
        for (int cell = 0; cell < given.length; cell++) {
            if (Double.isNaN(given[cell])) {
                given[cell] = multiply ? 1 : usual(name)[cell];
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
            for (int cell = 0; cell < given[n].length; cell++) {
                differs[n][cell] = given[n][cell] != usual[cell] || given[n][cell] != values[cell];
            }
            apply(measures[n], given[n], false, values);
        }
        boolean[] replaced = new boolean[usual.length];
        for (int n = measures.length - 1; n >= 0; n--) {
            for (int cell = 0; cell < given[n].length; cell++) {
                if (!Double.isNaN(given[n][cell]) && !replaced[cell]) {
                    changing[n][cell] |= differs[n][cell];
                    replaced[cell] = measures[n].strength(cell) == 1;
                }
            }
        }
    }

    private static void apply(InForce measure, double[] given, boolean multiply, double[] values) {
        for (int cell = 0; cell < given.length; cell++) {
            if (!Double.isNaN(given[cell])) {
                double full = multiply ? values[cell] * given[cell] : given[cell];
                double strength = measure.strength(cell);
                values[cell] = strength == 1 ? full : values[cell] + strength * (full - values[cell]);
            }
        }
    }

    private double[] usualRates(Measure.Kind kind) {
        return kind == Measure.Kind.TRAVEL
                ? plan.traffic().travelRates()
                : plan.traffic().commutingShares();
    }

    private double[] scale(Measure.Kind kind) {
        double[] rates = usualRates(kind).clone();
        for (InForce measure : measures) {
            forChosenLinks(measure, kind, (index, from, to, factor) -> rates[index] *= factor);
        }
        return rates;
    }

    /** A measure's factors at their present strength. */
    private static double[] factors(InForce measure, String name) {
        double[] factors = measure.given(name, true);
        for (int cell = 0; cell < factors.length; cell++) {
            double strength = measure.strength(cell);
            factors[cell] = strength == 1 ? factors[cell] : 1 + strength * (factors[cell] - 1);
        }
        return factors;
    }

    /** A measure scales each link once, by the smaller of the factors at its ends. */
    private void forChosenLinks(InForce measure, Measure.Kind kind, Scaled scaled) {
        Measure.LinkChoice choice = measure.measure.links();
        double[] factors = factors(measure, Measure.MOBILITY);
        if (factors.length == 0 || (choice.kind() != Measure.Kind.BOTH && choice.kind() != kind)) {
            return;
        }
        Mobility mobility = plan.traffic().mobility();
        List<Link> links = kind == Measure.Kind.TRAVEL ? mobility.travel() : mobility.commuting();
        int groups = plan.groups().size();
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            boolean far = choice.beyond() < 0 || plan.territory().distance(link.from(), link.to()) > choice.beyond();
            for (int group = 0; group < groups && far; group++) {
                int from = link.from() * groups + group;
                int to = link.to() * groups + group;
                if (choice.ends().accept(!Double.isNaN(factors[from]), !Double.isNaN(factors[to]))) {
                    scaled.apply(index * groups + group, from, to, smaller(factors[from], factors[to]));
                }
            }
        }
    }

    /** Of those that are numbers. */
    static double smaller(double one, double other) {
        return Double.isNaN(other) || one < other ? one : other;
    }

    private static boolean isChange(double factor) {
        return !Double.isNaN(factor) && factor != 1;
    }

    private double[] usual(String name) {
        return Objects.requireNonNull(plan.parameters().get(name));
    }
}
