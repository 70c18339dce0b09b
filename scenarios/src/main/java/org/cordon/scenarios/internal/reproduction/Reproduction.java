package org.cordon.scenarios.internal.reproduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Traffic;
import org.cordon.scenarios.internal.run.Conditions;
import org.cordon.scenarios.internal.run.Run;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Reproduction numbers, from the next-generation matrix of a model's flows. R0 has no immunity
 * and no measure. The effective R has the people and the measures of its day.
 */
public final class Reproduction implements Run.Observer {
    /** Beyond this many places times infected compartments, or this many of those times days, they are not computed. */
    private static final int MOST_UNKNOWNS = 2000;

    private static final long MOST_WORK = 2_000_000;

    /** The same for places times days times the cube of the groups. */
    private static final long MOST_WORK_BY_GROUP = 500_000_000;

    /** An estimate that still moves by this share of itself deserves a warning. */
    private static final double MOST_DOUBT = 1e-3;

    private final Plan plan;
    private final Linearisation model;
    private final Strains strains;
    private final Lazy<double[]> basic = new Lazy<>(this::computeBasic);

    /** By day, each place alone, and last the whole network. */
    private final List<double[]> effective = new ArrayList<>();

    private double doubt;

    /** Links with the rates that they were made from. Commuting is needed both ways round. */
    private record Routes(
            double[] travelRates, double[] commutingShares, Edges travel, Edges outward, Edges homeward) {}

    private final Edges none;
    private @Nullable Routes routes;
    private @Nullable Stays alone;
    private @Nullable Stays linked;

    private Reproduction(Plan plan, Linearisation model) {
        this.plan = plan;
        this.model = model;
        strains = new Strains(plan);
        none = new Edges(List.of(), plan.cells().length, false);
    }

    /** Empty if the model has no infection, or the network is too large. */
    public static Optional<Reproduction> of(Plan plan) {
        Linearisation model = new Linearisation(plan.modelFile());
        long unknowns = (long) model.infected().size() * plan.territory().size();
        double byGroup = Math.pow(plan.groups().size(), 3)
                * plan.territory().size()
                * plan.calendar().days();
        return unknowns > 0
                        && byGroup <= MOST_WORK_BY_GROUP
                        && unknowns <= MOST_UNKNOWNS
                        && unknowns * plan.calendar().days() <= MOST_WORK
                ? Optional.of(new Reproduction(plan, model))
                : Optional.empty();
    }

    /** Says so if the network's number did not converge on some day so far. */
    public Optional<Message> warning() {
        return doubt > MOST_DOUBT
                ? Optional.of(Message.of("reproduction.notConverged", Numeral.percent(doubt)))
                : Optional.empty();
    }

    /** R0 of each place alone, and last of the whole network. */
    public double[] basic() {
        return basic.get();
    }

    private double[] computeBasic() {
        return numbers(NaiveState.of(plan), new Conditions(plan), 0);
    }

    /** By day, for a place alone, or with −1 for the network. */
    public double[] effective(int place) {
        return effective.stream()
                .mapToDouble(day -> day[place < 0 ? day.length - 1 : place])
                .toArray();
    }

    @Override
    public void observe(int day, Run run) {
        Map<String, double[]> people = new HashMap<>();
        effective.add(
                numbers(name -> people.computeIfAbsent(name, run.simulation()::readGroups), run.conditions(), day));
    }

    /** The share of immune people that brings R down to 1. */
    public static double herdThreshold(double r0) {
        return Math.max(0, 1 - 1 / r0);
    }

    /** The largest share infectious at once in a plain SIR epidemic that begins with this share susceptible and the rest infectious. */
    public static double sirPeak(double r0, double susceptible) {
        return r0 * susceptible <= 1 ? Math.max(0, 1 - susceptible) : 1 - (1 + Math.log(r0 * susceptible)) / r0;
    }

    /** The share that the same epidemic never infects: the root of s = s0 exp(−R0 (1 − s)). */
    public static double sirSpared(double r0, double susceptible) {
        UnivariateFunction excess = s -> s - Math.min(1, susceptible) * Math.exp(-r0 * (1 - s));
        double most = Math.min(1, 1 / r0);
        return excess.value(most) <= 0 ? most : new BrentSolver(1e-14, 1e-14, 0).solve(1000, excess, 0, most);
    }

    private synchronized double[] numbers(Function<String, double[]> people, Conditions conditions, double time) {
        double[] cells = plan.cells();
        Sheet today = new Sheet(Map.of(), cells, plan.groups().size());
        today.put(Expression.TIME, today.filled(time));
        plan.model().compartments().forEach(name -> today.put(name, people.apply(name)));
        plan.parameters().keySet().forEach(name -> today.put(name, conditions.parameter(name)));
        Linearisation.Slopes slopes = model.at(today);
        double[][][] contacts = conditions.contacts();
        boolean alike = plan.groups().contacts().isEmpty();

        alone = alone != null && alone.suits(slopes, none) ? alone : new Stays(slopes, none, cells);
        double[] numbers = new NextGeneration(
                        strains.among(slopes, people, true), alone, new Encounters(none, none, cells, contacts, alike))
                .byPlace();
        SpectralRadius network = new SpectralRadius(Arrays.stream(numbers).max().orElseThrow(), 0);
        Routes now = routes(conditions.travel(), conditions.commuting());
        if (!Double.isNaN(network.value())
                && !(now.travel().isEmpty() && now.outward().isEmpty())) {
            linked = linked != null && linked.suits(slopes, now.travel())
                    ? linked
                    : new Stays(slopes, now.travel(), cells);
            network = new NextGeneration(
                            strains.among(slopes, people, false),
                            linked,
                            new Encounters(now.outward(), now.homeward(), cells, contacts, alike))
                    .network();
        }
        doubt = Math.max(doubt, network.doubt());
        return DoubleStream.concat(Arrays.stream(numbers), DoubleStream.of(network.value()))
                .toArray();
    }

    private Routes routes(double[] travelRates, double[] commutingShares) {
        if (routes == null
                || !Arrays.equals(routes.travelRates(), travelRates)
                || !Arrays.equals(routes.commutingShares(), commutingShares)) {
            Mobility mobility = plan.traffic().mobility();
            List<Link> commuting = Traffic.betweenCells(mobility.commuting(), commutingShares);
            int cells = plan.cells().length;
            routes = new Routes(
                    travelRates,
                    commutingShares,
                    new Edges(Traffic.betweenCells(mobility.travel(), travelRates), cells, false),
                    new Edges(commuting, cells, false),
                    new Edges(commuting, cells, true));
        }
        return routes;
    }
}
