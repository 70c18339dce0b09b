package org.cordon.scenarios.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Requirement;
import org.cordon.scenarios.internal.run.Run;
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

    List<Message> all(Found found) {
        List<Message> all = new ArrayList<>();
        afterwards(YEAR).ifPresent(all::add);
        IntStream.range(0, problem.decisions().size())
                .forEach(n ->
                        bounds(problem.decisions().get(n), best.values().get(n)).ifPresent(all::add));
        problem.decisions().forEach(decision -> flatCost(decision).ifPresent(all::add));
        best.assessment().limits().forEach(limit -> draws(limit).ifPresent(all::add));
        if (found.violation() == 0 && !best.assessment().isFeasible()) {
            all.add(Message.of("optimise.failedCheck"));
        }
        if (found.violation() == 0 && !found.settled()) {
            all.add(Message.of("optimise.notConverged"));
        }
        return all;
    }

    /** Runs on for so many days, or fewer if the model cannot, with each measure ending when the plan says. */
    private Optional<Message> afterwards(int days) {
        int end = plan.calendar().days();
        List<Goal> goals = problem.goals();
        Meter meter = new Meter(goals);
        double[][][] curves;
        try {
            curves = meter.curves(plan, new Run(plan, meter.columns()), end + days);
        } catch (InputException e) {
            return days > 1 ? afterwards(days / 2) : Optional.of(Message.of("optimise.cannotRunOn"));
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
                return Optional.of(
                        Message.of("optimise.onlyPutsOff", plan.calendar().end(), goal.name(), now, later, days));
            }
        }
        return Optional.empty();
    }

    private static Optional<Message> bounds(DecisionVariable decision, double[] values) {
        long low = Arrays.stream(values)
                .filter(value -> value <= decision.bounds().value(AT_BOUND))
                .count();
        long high = Arrays.stream(values)
                .filter(value -> value >= decision.bounds().value(1 - AT_BOUND))
                .count();
        Quantity quantity = decision.variable().quantity();
        List<Message> sides = new ArrayList<>();
        if (low > 0) {
            sides.add(among(Message.of("optimise.atMin", quantity.shown(decision.min())), low, values.length));
        }
        if (high > 0) {
            sides.add(among(Message.of("optimise.atMax", quantity.shown(decision.max())), high, values.length));
        }
        return sides.stream()
                .reduce((min, max) -> Message.of("optimise.atBoth", min, max))
                .map(where -> Message.of("optimise.onBound", quantity.name(), where));
    }

    private static Message among(Message side, long some, int all) {
        return all > 1 ? Message.of("optimise.inSomeValues", side, some, all) : side;
    }

    private Optional<Message> flatCost(DecisionVariable decision) {
        Handle handle = decision.variable().handle();
        boolean flat = (handle.key() == Key.SET || handle.key() == Key.MULTIPLY)
                && !decision.countsPeople(plan)
                && problem.goals().stream().anyMatch(goal -> goal.kind() == Goal.Kind.COST)
                && !plan.measures()
                        .get(decision.measures().get(0))
                        .cost()
                        .names()
                        .contains(handle.name());
        return flat ? Optional.of(Message.of("optimise.flatCost", decision.owner(), handle.name())) : Optional.empty();
    }

    private Optional<Message> draws(Compliance compliance) {
        Requirement limit = compliance.limit();
        if (limit.probability().isPresent()) {
            return unseen.spare(limit.probability().getAsDouble()) >= 0
                    ? Optional.empty()
                    : Optional.of(Message.of(
                            "optimise.tooFewToVouch",
                            unseen.size(),
                            Numeral.percent(limit.probability().getAsDouble())));
        }
        return compliance
                .drawn()
                .filter(drawn -> compliance.isKept() && drawn.share() < 0.9)
                .map(drawn ->
                        Message.of("optimise.keptInFewDraws", limit.goal().name(), Numeral.percent(drawn.share())));
    }
}
