package org.cordon.scenarios.internal.reproduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.text.Format;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Reproduction numbers, from the next-generation matrix of a model's flows. R0 has everyone in the first compartment
 * and no measure. The effective R has the people and the measures of its day.
 */
public final class Reproduction implements Run.Observer {
    /** Beyond this many places times infected compartments, or this many of those times days, they are not computed. */
    private static final int MOST_UNKNOWNS = 2000;

    private static final long MOST_WORK = 2_000_000;

    /** An estimate that still moves by this share of itself deserves a warning. */
    private static final double MOST_DOUBT = 1e-3;

    private final Plan plan;
    private final Linearisation model;
    private final Lazy<double[]> basic = new Lazy<>(this::computeBasic);

    /** By day, each place alone, and last the whole network. */
    private final List<double[]> effective = new ArrayList<>();

    private double doubt;

    private Reproduction(Plan plan, Linearisation model) {
        this.plan = plan;
        this.model = model;
    }

    /** Empty if the model has no infection, or the network is too large. */
    public static Optional<Reproduction> of(Plan plan) {
        Linearisation model = new Linearisation(plan.modelFile());
        long unknowns = (long) model.infected().size() * plan.territory().size();
        return unknowns > 0
                        && unknowns <= MOST_UNKNOWNS
                        && unknowns * plan.calendar().days() <= MOST_WORK
                ? Optional.of(new Reproduction(plan, model))
                : Optional.empty();
    }

    public List<String> infected() {
        return model.infected();
    }

    /** Says so if the network's number did not converge on some day so far. */
    public Optional<String> warning() {
        return doubt > MOST_DOUBT
                ? Optional.of("The network's R did not converge on every day, and may be off by "
                        + Format.percent(doubt) + " or more. Each place's own R is exact.")
                : Optional.empty();
    }

    /** R0 of each place alone, and last of the whole network. */
    public double[] basic() {
        return basic.get();
    }

    private double[] computeBasic() {
        double[][] people =
                new double[plan.model().compartments().size()][plan.territory().size()];
        people[0] = plan.sizes();
        return numbers(
                people,
                plan.parameters(),
                0,
                plan.traffic().mobility().travel(),
                plan.traffic().mobility().commuting());
    }

    /** By day, for a place alone, or with −1 for the network. */
    public double[] effective(int place) {
        return effective.stream()
                .mapToDouble(day -> day[place < 0 ? day.length - 1 : place])
                .toArray();
    }

    @Override
    public void observe(int day, Run run) {
        Mobility mobility = plan.traffic().mobility();
        effective.add(numbers(
                plan.model().compartments().stream().map(run.simulation()::read).toArray(double[][]::new),
                plan.parameters().keySet().stream()
                        .collect(Collectors.toMap(name -> name, run.conditions()::parameter)),
                day,
                inForce(mobility.travel(), run.conditions().travel()),
                inForce(mobility.commuting(), run.conditions().commuting())));
    }

    /** The share of immune people that brings R down to 1. */
    public static double herdThreshold(double r0) {
        return Math.max(0, 1 - 1 / r0);
    }

    /** The largest share infectious at once in a plain SIR epidemic that begins with this share susceptible and the rest infectious. */
    public static double sirPeak(double r0, double susceptible) {
        return r0 * susceptible <= 1 ? 1 - susceptible : 1 - (1 + Math.log(r0 * susceptible)) / r0;
    }

    /** The share that the same epidemic never infects: the root of s = s0 exp(−R0 (1 − s)). */
    public static double sirSpared(double r0, double susceptible) {
        return new BrentSolver(1e-14, 1e-14, 0)
                .solve(1000, s -> s - susceptible * Math.exp(-r0 * (1 - s)), 0, Math.min(1, 1 / r0));
    }

    private static List<Link> inForce(List<Link> links, double[] rates) {
        return IntStream.range(0, rates.length)
                .filter(n -> rates[n] > 0)
                .mapToObj(n -> links.get(n).withRate(rates[n]))
                .toList();
    }

    private double[] numbers(
            double[][] people, Map<String, double[]> parameters, double time, List<Link> travel, List<Link> commuting) {
        double[] sizes = plan.sizes();
        NextGeneration matrix = new NextGeneration(
                IntStream.range(0, sizes.length)
                        .mapToObj(place -> model.at(
                                Arrays.stream(people)
                                        .mapToDouble(column -> column[place])
                                        .toArray(),
                                name -> name.equals(Expression.TIME)
                                        ? time
                                        : parameters.getOrDefault(name, sizes)[place]))
                        .toList(),
                sizes,
                travel,
                commuting);
        double[] numbers = IntStream.rangeClosed(0, sizes.length)
                .mapToDouble(place -> place < sizes.length ? matrix.alone(place) : 0)
                .toArray();
        SpectralRadius network = travel.isEmpty() && commuting.isEmpty()
                ? new SpectralRadius(Arrays.stream(numbers).max().orElseThrow(), 0)
                : matrix.network();
        numbers[sizes.length] = network.value();
        doubt = Math.max(doubt, network.doubt());
        return numbers;
    }
}
