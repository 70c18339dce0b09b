package org.cordon.scenarios.internal.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.plan.Values;
import org.cordon.scenarios.internal.question.Alternative;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.stat.StatUtils;

/** Takes the best of the searches, checks it on unseen draws, and sets it beside the plans that a reader would ask about. */
public final class Optimiser {

    private static final int LATE = 7;
    private static final double SAME = 0.01;

    /** Between the two ends of a frontier. */
    private static final int BUDGETS = 7;

    private final Problem problem;
    private final SearchStudy.Options options;
    private final Controls controls;
    private final Sample unseen;
    private final List<Goal> figures;

    private final Workers workers;

    /**
     * What a frontier is asked.
     *
     * @param other the figure to set against the objective
     * @param scenarios to draw on it
     * @param searches prepares the searches for some budgets, with what runs them
     */
    public record Tradeoff(
            Goal other, List<Alternative> scenarios, Function<List<Double>, Map.Entry<SearchStudy, Runner>> searches) {}

    /** Takes the figures to give of every plan. */
    public Optimiser(Problem problem, SearchStudy.Options options, List<Goal> figures, Workers workers) {

        this.problem = problem;
        this.options = new SearchStudy.Options(SearchStudy.starts(problem, options), options.seed(), options.draws());
        this.figures = figures;

        this.workers = workers;
        controls = new Controls(problem);
        unseen = Sample.forCheck(problem, options.draws(), options.seed());
    }

    public BestPlan best(SearchStudy study, Runner runner, Optional<Tradeoff> tradeoff) {
        List<Found> all = study.search(runner, workers);
        Found found = Collections.min(all, Found.BEST_FIRST);
        Choice best = choice(found);
        int agreeing = (int) all.stream()
                .limit(options.starts())
                .filter(each -> each.violation() <= found.violation() * (1 + SAME)
                        && (found.violation() > 0
                                || each.objective() <= found.objective() + SAME * Math.abs(found.objective())))
                .count();
        Optional<Choice> uniform =
                all.stream().skip(options.starts()).findFirst().map(this::choice);
        Optional<Assessment> late = late(best.assessment().plan());
        List<Message> cautions = new ArrayList<>(new Cautions(problem, best, unseen).all(found));
        Optional<Frontier> frontier = tradeoff.map(asked -> frontier(best, asked, cautions::add));
        return new BestPlan(
                problem,
                options,
                best,
                SearchStudy.isGlobal(problem, controls.size()),
                agreeing,
                found.settled(),
                uniform,
                late,
                frontier,
                cautions);
    }

    private Frontier frontier(Choice best, Tradeoff asked, Consumer<Message> cautions) {
        List<Choice> plans = new ArrayList<>(List.of(best));
        boolean feasible = best.assessment().isFeasible();
        if (feasible) {
            plans.addAll(trades(asked.searches().apply(List.of())));
            double least = best.assessment().objective();
            double range = plans.get(1).assessment().objective() - least;
            // The budgets crowd toward the optimum, where the curve bends most.
            List<Double> budgets = IntStream.rangeClosed(1, BUDGETS)
                    .mapToObj(n -> least + range * Math.pow(n / (BUDGETS + 1.0), 2))
                    .toList();
            plans.addAll(
                    range > SAME * Math.abs(least) ? trades(asked.searches().apply(budgets)) : List.of());
        }
        List<Alternative> scenarios = asked.scenarios();
        List<Frontier.Mark> marks = workers.map(Message.of("progress.scenarios"), scenarios.size(), n -> {
            Plan plan = scenarios.get(n).plan();
            double[][] terms = new Meter(scenarios.get(n).axes()).read(plan);
            return new Frontier.Mark(
                    plan.name(), plan.labels().title(), StatUtils.max(terms[0]), StatUtils.max(terms[1]));
        });

        long broken =
                plans.stream().filter(plan -> !plan.assessment().isFeasible()).count();
        if (broken > 0) {
            cautions.accept(
                    feasible ? Message.of("optimise.frontierLeavesOut", broken) : Message.of("optimise.noFrontier"));
        }
        return Frontier.among(plans, asked.other(), marks);
    }

    private List<Choice> trades(Map.Entry<SearchStudy, Runner> searches) {
        List<Found> all = searches.getKey().search(searches.getValue(), workers);
        int starts = options.starts();
        return IntStream.range(0, all.size() / starts)
                .mapToObj(n -> choice(Collections.min(all.subList(n * starts, (n + 1) * starts), Found.BEST_FIRST)))
                .toList();
    }

    private Choice choice(Found found) {

        return new Choice(
                controls.values(found.point()),
                Assessment.of(controls.packer.roundedPlan(found.point()), problem, figures, unseen, workers));
    }

    /** Each measure that has a decision begins and ends a week later, and so do the dates that follow theirs. Empty if they cannot, as with a trigger. */
    private Optional<Assessment> late(Plan plan) {
        Values values = plan.values();
        for (int item : problem.decisions().stream()
                .flatMap(decision -> decision.measures().stream())
                .distinct()
                .toList()) {
            if (plan.measures().get(item).trigger().isPresent()) {
                return Optional.empty();
            }
            for (Handle date : List.of(Key.FROM.of(item), Key.UNTIL.of(item))) {
                double time = plan.schedule().time(date);
                values = Double.isFinite(time)
                        ? values.with(
                                date, new Value.Fixed(plan.calendar().start(), time + LATE, plan.where("optimise")))
                        : values;
            }
        }
        try {
            Plan later = plan.with(values.with(
                    Key.END.handle(),
                    new Value.Fixed(plan.calendar().start(), plan.calendar().days(), plan.where("end"))));
            return values.equals(plan.values())
                    ? Optional.empty()
                    : Optional.of(Assessment.of(later, problem, figures, unseen, workers));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
