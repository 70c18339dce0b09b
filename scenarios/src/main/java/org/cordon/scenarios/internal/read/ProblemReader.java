package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Alternative;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.question.Requirement;
import org.cordon.scenarios.internal.question.Uncertain;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.question.Variable;

/** Reads {@code optimise}. */
public final class ProblemReader {

    /** The results of all draws are held at once. */
    private static final int MOST_TERMS = 100_000;

    private final Document given;
    private final Node node;
    private final Inputs inputs;
    private final DecisionVariableReader decisions;
    private final GoalReader goals;

    public ProblemReader(Document asking) {
        given = asking.with(asking.root().without("optimise"));
        inputs = given.inputs();
        node = asking.root().get("optimise").allow("vary", "minimise", "subject");
        decisions = new DecisionVariableReader(given, node.get("vary"), inputs);
        goals = new GoalReader(given, decisions.variables(), inputs);
    }

    /** The scenario that a plan is written into. It has no {@code optimise}, whose names may be gone by then. */
    public Document document() {
        return given;
    }

    public Problem problem() {
        List<DecisionVariable> all = decisions.decisions();
        Goal objective = goals.objective(node.get("minimise"));
        List<Requirement> limits = new ArrayList<>(goals.limits(node.get("subject")));
        limits.addAll(decisions.stocks());
        Problem problem = new Problem(uncertainty(all), all, objective, List.copyOf(limits));
        for (Requirement limit : limits) {
            if (limit.probability().isPresent()) {
                if (!problem.isUncertain()) {
                    throw node.get("subject").error(Message.of("optimise.nothingUncertain"));
                }
                Limits.check(
                        limit.goal().terms(),
                        MOST_TERMS,
                        Message.of("optimise.terms"),
                        node.get("subject").where(),
                        Message.of("optimise.narrowTerms"));
            }
        }
        return problem;
    }

    /** The figure that a frontier sets against the objective. If it is the objective, the cost is. */
    public Goal traded(String name) {
        Node option = Node.absent("--frontier", new Location("--frontier " + name, 0), given.here())
                .withEntries(Map.of());
        boolean same = goals.objective(node.get("minimise")).name().equals(name);
        if (same && name.equals("cost")) {
            throw option.error(Message.of("optimise.costAlready"));
        }
        return goals.goal(same ? "cost" : name, option);
    }

    /** Over the whole run and territory, those of cost, deaths and infections that the model has. */
    public List<Goal> headlines() {
        ModelFile.Roles roles = given.plan().modelFile().roles();
        return Stream.of(
                        "cost",
                        roles.deaths().isEmpty() ? "" : "deaths",
                        roles.infections().isEmpty() ? "" : "infections")
                .filter(name -> !name.isEmpty())
                .map(name -> goals.goal(name, node.withEntries(Map.of())))
                .toList();
    }

    /** The same two figures in another scenario, which is run to the same last day. */
    public Alternative alternative(Document other, String traded) {
        Document aligned = other.varied(List.of("end=" + given.plan().calendar().end()));
        Plan own = given.plan();
        Plan plan = aligned.plan();
        if (!plan.calendar().start().equals(own.calendar().start())
                || Math.abs(plan.unit().everyone() / own.unit().everyone() - 1) > 0.01) {
            throw plan.where("start")
                    .error(Message.of("optimise.notComparable", own.calendar().start()));
        }
        GoalReader theirs = new GoalReader(aligned, List.of(), aligned.inputs());
        return new Alternative(
                plan, List.of(theirs.objective(node.get("minimise")), theirs.goal(traded, node.withEntries(Map.of()))));
    }

    /** A value that is chosen takes no draw in its place, though a factor on it still applies. */
    private Uncertainty uncertainty(List<DecisionVariable> all) {
        Uncertainty read = UncertaintyReader.read(given, List.of(), false).after(decisions.splice);
        Set<Handle> chosen = all.stream()
                .flatMap(decision -> decision.slots().stream())
                .flatMap(slot -> slot.variables().stream())
                .map(Variable::handle)
                .collect(Collectors.toSet());
        Predicate<Variable> replaces =
                variable -> variable.sense() != ByPlace.Sense.FACTOR && chosen.contains(variable.handle());
        read.inputs().stream()
                .map(Uncertain::variable)
                .filter(replaces)
                .findFirst()
                .ifPresent(variable -> {
                    throw variable.where()
                            .error(Message.of("optimise.chosenAndUncertain", variable.name(), variable.name() + "*"));
                });
        Draws draws = read.draws();
        int[] kept = IntStream.range(0, draws.variables().size())
                .filter(n -> !replaces.test(draws.variables().get(n)))
                .toArray();
        return new Uncertainty(
                read.plan().noting(inputs.warnings()),
                read.inputs(),
                new Draws(
                        Arrays.stream(kept).mapToObj(draws.variables()::get).toList(),
                        draws.rows().stream()
                                .map(row -> Arrays.stream(kept)
                                        .mapToDouble(n -> row[n])
                                        .toArray())
                                .toList(),
                        draws.source()));
    }
}
