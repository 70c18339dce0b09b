package org.cordon.scenarios.internal.write;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.optimise.Assessment;
import org.cordon.scenarios.internal.optimise.BestPlan;
import org.cordon.scenarios.internal.optimise.Compliance;
import org.cordon.scenarios.internal.optimise.Frontier;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Requirement;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.text.Format;

/** Writes {@code optimum.json}, {@code optimal.yaml} and {@code frontier.csv}. */
public final class OptimumFiles {

    private record Content(
            String cordon,
            String minimise,
            double objective,
            boolean feasible,
            Map<String, Object> values,
            List<Limit> limits,
            Map<String, Double> figures,
            Optional<Other> uniform,
            Optional<Other> weekLate,
            String method,
            boolean converged,
            int starts,
            int startsAgreeing,
            long seed,
            List<Message> warnings) {}

    private record Limit(
            String figure,
            Optional<Double> max,
            Optional<Double> min,
            Optional<Double> probability,
            double value,
            Optional<String> place,
            Optional<LocalDate> date,
            Optional<Check> check,
            boolean kept) {}

    /** On draws that the search did not see. */
    private record Check(int draws, double share, double low, double high) {}

    private record Other(double objective, boolean feasible, List<Limit> limits, Map<String, Double> figures) {}

    private OptimumFiles() {}

    /** Takes the scenario with the best plan's values. */
    public static void write(BestPlan result, Document optimal, List<Message> warnings, Destination folder) {
        Other best = other(result.best().assessment());
        folder.writeJson(
                "optimum.json",
                new Content(
                        Format.version(),
                        result.problem().objective().name(),
                        best.objective(),
                        best.feasible(),
                        result.best().byName(result.problem().decisions()),
                        best.limits(),
                        best.figures(),
                        result.uniform().map(uniform -> other(uniform.assessment())),
                        result.late().map(OptimumFiles::other),
                        result.global() ? "evolution" : "gradients",
                        result.converged(),
                        result.options().starts(),
                        result.agreeing(),
                        result.options().seed(),
                        warnings));
        String yaml = ScenarioText.yaml(optimal, folder.directory());
        folder.write("optimal.yaml", out -> out.write(yaml.getBytes(StandardCharsets.UTF_8)));
        result.frontier().ifPresent(frontier -> write(result, frontier, folder));
    }

    private static void write(BestPlan result, Frontier frontier, Destination folder) {
        List<DecisionVariable> decisions = result.problem().decisions();
        Set<String> names = result.best().byName(decisions).keySet();
        folder.writeCsv(
                "frontier.csv",
                List.of(result.problem().objective().name(), frontier.other().name(), "scenario", names),
                csv -> {
                    frontier.plans()
                            .forEach(plan -> csv.row(
                                    plan.assessment().objective(),
                                    frontier.other(plan),
                                    "",
                                    plan.byName(decisions).values()));
                    frontier.scenarios()
                            .forEach(mark -> csv.row(
                                    mark.objective(),
                                    mark.other(),
                                    mark.name(),
                                    Collections.nCopies(names.size(), "")));
                });
    }

    private static Other other(Assessment plan) {
        return new Other(
                plan.objective(),
                plan.isFeasible(),
                plan.limits().stream().map(each -> limit(each, plan.plan())).toList(),
                plan.figures());
    }

    private static Limit limit(Compliance each, Plan plan) {
        Requirement limit = each.limit();
        Optional<Double> bound = Optional.of(limit.bound());
        return new Limit(
                limit.goal().name(),
                limit.isMax() ? bound : Optional.empty(),
                limit.isMax() ? Optional.empty() : bound,
                limit.probability().stream().boxed().findFirst(),
                each.value(),
                Optional.of(each.place()).filter(name -> !name.isEmpty()),
                each.day().stream().mapToObj(plan.calendar()::date).findFirst(),
                each.drawn()
                        .map(drawn -> new Check(drawn.draws(), drawn.share(), drawn.bound(false), drawn.bound(true))),
                each.isKept());
    }
}
