package org.cordon.scenarios;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.optimise.BestPlan;
import org.cordon.scenarios.internal.optimise.Compliance;
import org.cordon.scenarios.internal.optimise.Frontier;
import org.cordon.scenarios.internal.optimise.Optimiser;
import org.cordon.scenarios.internal.optimise.SearchStudy;
import org.cordon.scenarios.internal.question.Alternative;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ProblemReader;
import org.cordon.scenarios.internal.report.OptimumReport;
import org.cordon.scenarios.internal.show.OptimumTables;
import org.cordon.scenarios.internal.write.OptimumFiles;
import org.cordon.scenarios.internal.write.ScenarioText;

/**
 * The best plan that was found, or if it is not {@code feasible}, the nearest to keeping the limits.
 *
 * @param scenario with the plan's values, ready to run
 * @param values by name. Dates are days from the start
 * @param frontier empty unless one was asked for
 */
public record Optimum(
        Scenario scenario,
        double objective,
        boolean feasible,
        Map<String, Double> values,
        List<Limit> limits,
        List<Point> frontier,
        Output output) {

    /**
     * How the plan stands against one limit.
     *
     * @param place where {@code value} is reached, or empty
     * @param share of the draws that the search did not see, those that keep it; NaN if nothing is uncertain
     */
    public record Limit(String figure, double bound, double value, String place, double share, boolean kept) {}

    /** A row of {@code frontier.csv}. The scenario is empty for a plan on the frontier. */
    public record Point(String scenario, double objective, double other) {}

    /** As the flags of {@code cordon optimise}. */
    public static final class Options {
        private Optional<Integer> starts = Optional.empty();
        private long seed = 1;
        private int draws = OptimiseRequest.DRAWS;
        private String frontier = "";
        private List<Scenario> against = List.of();

        public Options() {}

        /** By default 4 for a few values, and fewer for more. */
        public Options starts(int count) {
            starts = Optional.of(count);
            return this;
        }

        public Options seed(long number) {
            seed = number;
            return this;
        }

        /** Takes at most so many draws of what is uncertain for the search, and as many others for the check. */
        public Options draws(int most) {
            draws = most;
            return this;
        }

        /** Also traces the objective against another figure, such as {@code deaths}. */
        public Options frontier(String figure) {
            frontier = figure;
            return this;
        }

        /** Draws these scenarios on the frontier. */
        public Options against(List<Scenario> scenarios) {
            against = List.copyOf(scenarios);
            return this;
        }

        OptimiseRequest request(Scenario scenario) {
            return new OptimiseRequest(scenario, starts, seed, draws, frontier, against);
        }
    }

    static Answer<Optimum> of(OptimiseRequest request, Execution execution) {
        Document document = request.scenario().document;
        ProblemReader reader = new ProblemReader(document);
        Problem problem = reader.problem();
        Optional<Goal> traded =
                request.frontier().isEmpty() ? Optional.empty() : Optional.of(reader.traded(request.frontier()));
        List<Alternative> alternatives = request.against().stream()
                .map(other ->
                        reader.alternative(other.document, traded.orElseThrow().name()))
                .toList();
        SearchStudy.Options how = request.options();
        SearchStudy study = SearchStudy.of(problem, how);
        try (Session session = new Session("optimise", execution)) {
            Optimiser optimiser = new Optimiser(
                    problem,
                    how,
                    Stream.concat(reader.headlines().stream(), traded.stream()).toList(),
                    session.workers());
            BestPlan result = optimiser.best(
                    study,
                    session.runner(request.searches(false)),
                    traded.map(other -> new Optimiser.Tradeoff(
                            other,
                            alternatives,
                            budgets -> Map.entry(
                                    request.study(budgets), session.runner(request.searches(true), budgets)))));
            Document optimal = ScenarioText.of(reader.document(), result.plan());
            List<Message> warnings = OptimumTables.of(result).warnings();
            session.write(folder -> OptimumFiles.write(result, optimal, warnings, folder));
            session.report(() -> OptimumReport.of(result));
            return session.answer(new Optimum(
                    new Scenario(optimal),
                    result.best().assessment().objective(),
                    result.isFeasible(),
                    values(result),
                    limits(result),
                    result.frontier().map(Optimum::points).orElse(List.of()),
                    session.finish(warnings, OptimumTables.of(result).summary())));
        }
    }

    private static Map<String, Double> values(BestPlan result) {
        Map<String, Double> values = new LinkedHashMap<>();
        double[] chosen =
                result.best().values().stream().flatMapToDouble(Arrays::stream).toArray();
        result.problem()
                .decisions()
                .forEach(decision -> decision.slots().forEach(slot -> values.put(slot.name(), chosen[values.size()])));
        return Collections.unmodifiableMap(values);
    }

    private static List<Limit> limits(BestPlan result) {
        return result.best().assessment().limits().stream()
                .map(each -> new Limit(
                        each.limit().goal().name(),
                        each.limit().bound(),
                        each.value(),
                        each.place(),
                        each.drawn().map(Compliance.Drawn::share).orElse(Double.NaN),
                        each.isKept()))
                .toList();
    }

    private static List<Point> points(Frontier frontier) {
        return Stream.concat(
                        frontier.plans().stream()
                                .map(plan -> new Point("", plan.assessment().objective(), frontier.other(plan))),
                        frontier.scenarios().stream()
                                .map(mark -> new Point(mark.name(), mark.objective(), mark.other())))
                .toList();
    }
}
