package org.cordon.scenarios.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Requirement;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.text.Format;
import org.hipparchus.stat.StatUtils;

/** What a reader must know before trusting a best plan, besides the limits that it breaks. */
final class Cautions {

    private static final int YEAR = 365;

    /** A value this near a bound, as a share of its range, is on it. */
    private static final double AT_BOUND = 2e-3;

    /** A later peak must be higher by this share to count, and a later toll must add {@link #MUCH}. */
    private static final double HIGHER = 0.05;

    private static final double MUCH = 0.25;

    private final Problem problem;
    private final Choice best;
    private final Plan plan;
    private final Sample unseen;

    Cautions(Problem problem, Choice best, Sample unseen) {
        this.problem = problem;
        this.best = best;
        this.unseen = unseen;
        plan = best.assessment().plan();
    }

    List<String> all(Found found) {
        List<String> all = new ArrayList<>();
        afterwards(YEAR).ifPresent(all::add);
        IntStream.range(0, problem.levers().size())
                .forEach(n ->
                        bounds(problem.levers().get(n), best.values().get(n)).ifPresent(all::add));
        problem.levers().forEach(lever -> flatCost(lever).ifPresent(all::add));
        best.assessment().limits().forEach(limit -> draws(limit).ifPresent(all::add));
        if (found.violation() == 0 && !best.assessment().isFeasible()) {
            all.add(
                    "This plan kept the limits in the search's draws, and not in those of the check. Raise --draws, or require a higher probability.");
        }
        if (found.violation() == 0 && !found.settled()) {
            all.add(
                    "The search stopped before it had converged, so a better plan may exist. Try more --starts, or fewer values.");
        }
        return all;
    }

    /** Runs on for so many days, or fewer if the model cannot, with each measure ending when the plan says. */
    private Optional<String> afterwards(int days) {
        int end = plan.calendar().days();
        List<Goal> goals = problem.goals();
        Meter meter = new Meter(goals);
        double[][][] curves;
        try {
            curves = meter.curves(plan, new Run(plan, meter.columns()), end + days);
        } catch (InputException e) {
            return days > 1
                    ? afterwards(days / 2)
                    : Optional.of(
                            "The model cannot run past the end date, so it is not known whether this plan only puts the wave off.");
        }
        for (int n = 0; n < goals.size(); n++) {
            Goal goal = goals.get(n);
            if (goal.isCharge()
                    || goal.last() < end
                    || (n > 0 && !problem.limits().get(n - 1).isMax())) {
                continue;
            }
            double now = n == 0
                    ? best.assessment().objective()
                    : best.assessment().limits().get(n - 1).value();
            double later = Arrays.stream(curves[n])
                    .mapToDouble(curve -> switch (goal.kind()) {
                        case SUM -> now + StatUtils.sum(curve, end + 1, days);
                        case GAIN -> now + curve[end + days] - curve[end];
                        default -> StatUtils.max(curve, end + 1, days);
                    })
                    .max()
                    .orElseThrow();
            double allowed =
                    n == 0 ? now : Math.max(now, problem.limits().get(n - 1).bound());
            if (later > allowed + Math.abs(allowed) * (goal.kind() == Goal.Kind.PEAK ? HIGHER : MUCH)) {
                return Optional.of("This plan only pushes the wave past the end date, "
                        + plan.calendar().end() + ": " + goal.name() + " is " + Format.brief(now)
                        + " by then, and reaches " + Format.brief(later) + " if the run goes on for " + days
                        + " days with no new measure. Choose a later end, or limit what is left, as in final.I.");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> bounds(DecisionVariable lever, double[] values) {
        long low = Arrays.stream(values)
                .filter(value -> value <= lever.value(AT_BOUND))
                .count();
        long high = Arrays.stream(values)
                .filter(value -> value >= lever.value(1 - AT_BOUND))
                .count();
        Quantity quantity = lever.variable().quantity();
        List<String> sides = new ArrayList<>();
        if (low > 0) {
            sides.add("its min, " + quantity.brief(lever.min())
                    + (values.length > 1 ? ", in " + low + " of its " + values.length + " values" : ""));
        }
        if (high > 0) {
            sides.add("its max, " + quantity.brief(lever.max())
                    + (values.length > 1 ? ", in " + high + " of its " + values.length + " values" : ""));
        }
        return sides.isEmpty()
                ? Optional.empty()
                : Optional.of("The optimum sits on a bound: " + Text.quote(quantity.name()) + " is at "
                        + String.join(", and at ", sides)
                        + ". If that bound is no real limit, a wider one may give a better plan.");
    }

    private Optional<String> flatCost(DecisionVariable lever) {
        Handle handle = lever.variable().handle();
        boolean flat = (handle.key() == Key.SET || handle.key() == Key.MULTIPLY)
                && !lever.countsPeople(plan)
                && problem.goals().stream().anyMatch(goal -> goal.kind() == Goal.Kind.COST)
                && !plan.measures().get(lever.measures().get(0)).cost().names().contains(handle.name());
        return flat
                ? Optional.of("The cost of " + Text.quote(lever.owner()) + " does not depend on its " + handle.name()
                        + ", so a strong measure costs no more than a mild one. The search cannot tell when to lift it altogether, so this may not be the cheapest plan. Give it one that does, such as cost: 1 - "
                        + handle.name() + ".")
                : Optional.empty();
    }

    private Optional<String> draws(Compliance compliance) {
        Requirement limit = compliance.limit();
        if (limit.probability().isPresent()) {
            return unseen.spare(limit.probability().getAsDouble()) >= 0
                    ? Optional.empty()
                    : Optional.of(unseen.size() + " draws are too few to vouch for a probability of "
                            + Format.percent(limit.probability().getAsDouble())
                            + ". Raise --draws, here or in the fit, half of whose draws are kept for the check.");
        }
        return compliance
                .drawn()
                .filter(drawn -> compliance.isKept() && drawn.share() < 0.9)
                .map(drawn -> "The limit on " + limit.goal().name()
                        + " is kept at the scenario's own values, but in only " + Format.percent(drawn.share())
                        + " of the draws. To require more, give it probability: 0.9.");
    }
}
