package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.optimise.Assessment;
import org.cordon.scenarios.internal.optimise.BestPlan;
import org.cordon.scenarios.internal.optimise.Choice;
import org.cordon.scenarios.internal.optimise.Compliance;
import org.cordon.scenarios.internal.optimise.Frontier;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Requirement;
import org.cordon.scenarios.internal.text.Format;

/** What the terminal and the report both show of a best plan. The first row of each table is its header. */
public final class OptimumTables {

    /** A lever with more values is summed up by their range. */
    private static final int MOST_VALUES = 24;

    private OptimumTables() {}

    public static String verdict(BestPlan result) {
        String objective = result.problem().objective().name() + " "
                + number(result.best().assessment().objective())
                + result.problem().objective().scope().english();
        if (!result.isFeasible()) {
            return "No plan was found that keeps every limit. The nearest has " + objective + ".";
        }
        return "The best plan found has " + objective
                + (result.problem().limits().isEmpty() ? "." : ", and keeps every limit.");
    }

    /** The limits that are broken, then the other reasons for caution. */
    public static List<Message> warnings(BestPlan result) {
        Assessment best = result.best().assessment();
        return Stream.of(
                        result.problem().plan().warnings().stream(),
                        best.limits().stream()
                                .filter(limit -> !limit.isKept())
                                .map(limit -> Message.plain("No feasible plan was found: the nearest "
                                        + breach(limit, best.plan())
                                        + (limit.isKeptAtOwnValues() ? ". Take more --draws, or widen" : ". Widen")
                                        + " the bounds under 'vary', or loosen that limit.")),
                        result.cautions().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    public static List<List<String>> values(BestPlan result) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Value", "Chosen", "Bounds")));
        for (int n = 0; n < result.problem().levers().size(); n++) {
            DecisionVariable lever = result.problem().levers().get(n);
            Quantity quantity = lever.variable().quantity();
            double[] values = result.best().values().get(n);
            String bounds = quantity.brief(lever.min()) + " to " + quantity.brief(lever.max());
            if (values.length > MOST_VALUES) {
                DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
                rows.add(List.of(
                        quantity.name(),
                        values.length + " values, from " + quantity.brief(range.getMin()) + " to "
                                + quantity.brief(range.getMax()),
                        bounds));
            } else {
                for (int slot = 0; slot < values.length; slot++) {
                    rows.add(List.of(
                            lever.slots().get(slot).name(),
                            lever.variable().isDate() ? quantity.text(values[slot]) : quantity.brief(values[slot]),
                            bounds));
                }
            }
        }
        return rows;
    }

    public static List<List<String>> limits(BestPlan result) {
        boolean drawn = result.best().assessment().limits().stream()
                .anyMatch(limit -> limit.drawn().isPresent());
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Limit", "Reached", "Kept", drawn ? "In unseen draws, with its 90% interval" : "")));
        for (Compliance each : result.best().assessment().limits()) {
            rows.add(List.of(
                    limit(each.limit()),
                    number(each.value()) + whereAndWhen(each, result.plan()),
                    each.isKept() ? "yes" : "NO",
                    each.drawn()
                            .map(draws -> Format.percent(draws.share()) + " of " + draws.draws() + " ("
                                    + Format.percent(draws.bound(false)) + " to " + Format.percent(draws.bound(true))
                                    + ")")
                            .orElse("")));
        }
        return rows.stream().map(row -> row.subList(0, drawn ? 4 : 3)).toList();
    }

    /** The best plan beside the same a week late, and the best that is the same everywhere. */
    public static List<List<String>> plans(BestPlan result) {
        Map<String, Assessment> plans = new LinkedHashMap<>(
                Map.of(result.isFeasible() ? "Best" : "Nearest", result.best().assessment()));
        result.uniform().ifPresent(uniform -> plans.put("The same everywhere", uniform.assessment()));
        result.late().ifPresent(late -> plans.put("A week late", late));
        Goal objective = result.problem().objective();
        List<String> others = result.best().assessment().figures().keySet().stream()
                .filter(name -> !name.equals(objective.name()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(Stream.of("Plan", objective.name()), others.stream(), Stream.of("Keeps the limits"))
                .flatMap(each -> each)
                .toList());
        plans.forEach((label, plan) -> rows.add(Stream.of(
                        Stream.of(label, number(plan.objective())),
                        others.stream()
                                .map(name -> number(
                                        Objects.requireNonNull(plan.figures().get(name)))),
                        Stream.of(plan.isFeasible() ? "yes" : "no"))
                .flatMap(each -> each)
                .toList()));
        return rows;
    }

    /** What those other plans lose, and how the search went. */
    public static List<String> remarks(BestPlan result) {
        Assessment best = result.best().assessment();
        String name = result.problem().objective().name();
        List<String> remarks = new ArrayList<>();
        result.uniform()
                .map(Choice::assessment)
                .filter(uniform -> best.isFeasible())
                .ifPresent(uniform -> remarks.add(
                        uniform.isFeasible()
                                ? "Letting places differ lowers " + name + " by "
                                        + Format.percent(
                                                uniform.objective() == 0
                                                        ? 0
                                                        : 1 - best.objective() / uniform.objective())
                                        + "."
                                : "The best plan that is the same everywhere " + breaches(uniform) + "."));
        result.late()
                .ifPresent(late -> remarks.add("If its measures begin and end a week late, " + name
                        + (number(best.objective()).equals(number(late.objective()))
                                ? " stays at "
                                : " goes from " + number(best.objective()) + " to ")
                        + number(late.objective()) + (late.isFeasible() ? "." : ", and it " + breaches(late) + ".")));
        if (best.plan().unit().isShare() && best.plan().sizes().length > 1) {
            remarks.add("Each place has size 1, so these numbers of people are out of "
                    + best.plan().sizes().length + ".");
        }
        int starts = result.options().starts();
        remarks.add((result.global()
                        ? "Searched by evolution (CMA-ES)"
                        : "Searched by gradients, which find the nearest optimum")
                + (starts == 1
                        ? ", from one start."
                        : ": " + result.agreeing() + " of " + starts + " starts came within 1% of this plan."));
        return remarks;
    }

    public static List<List<String>> frontier(BestPlan result, Frontier frontier) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "Frontier",
                result.problem().objective().name(),
                frontier.other().name())));
        frontier.plans()
                .forEach(plan -> rows.add(List.of(
                        "plan " + rows.size(), number(plan.assessment().objective()), number(frontier.other(plan)))));
        frontier.scenarios()
                .forEach(mark -> rows.add(List.of(mark.name(), number(mark.objective()), number(mark.other()))));
        return rows;
    }

    public static List<String> lines(BestPlan result) {
        List<String> lines = Summaries.titled(verdict(result), values(result));
        Stream.concat(
                        Stream.of(limits(result), plans(result)),
                        result.frontier().map(frontier -> frontier(result, frontier)).stream())
                .filter(rows -> rows.size() > 1)
                .forEach(rows -> {
                    lines.add("");
                    lines.addAll(Tables.lines(rows));
                });
        lines.add("");
        lines.addAll(remarks(result));
        return lines;
    }

    public static String limit(Requirement limit) {
        return limit.goal().name()
                + (limit.isMax() ? " at most " : " at least ")
                + number(limit.bound())
                + limit.probability().stream()
                        .mapToObj(least -> " with probability " + Format.percent(least))
                        .collect(Collectors.joining())
                + limit.goal().scope().english();
    }

    public static String number(double value) {
        return Math.abs(value) >= 1000 ? Format.brief(value) : Format.rounded(value, 4);
    }

    private static String breaches(Assessment plan) {
        return plan.limits().stream()
                .filter(limit -> !limit.isKept())
                .map(limit -> breach(limit, plan.plan()))
                .collect(Collectors.joining(", and "));
    }

    /** Which limit, where and by how much. */
    private static String breach(Compliance compliance, Plan plan) {
        Requirement limit = compliance.limit();
        String broken = "breaks '" + limit(limit) + "'";
        if (!compliance.isKeptAtOwnValues()) {
            return broken + " by " + number(limit.excess(compliance.value())) + ", reaching "
                    + number(compliance.value()) + whereAndWhen(compliance, plan);
        }
        Compliance.Drawn drawn = compliance.drawn().orElseThrow();
        String place = limit.goal().areas().get(drawn.weakest()).name();
        return broken + ", holding in only " + Format.percent(drawn.share()) + " of the unseen draws"
                + (place.isEmpty() ? "" : " and failing most often in " + place);
    }

    private static String whereAndWhen(Compliance compliance, Plan plan) {
        return (compliance.place().isEmpty() ? "" : " in " + compliance.place())
                + compliance.day().stream()
                        .mapToObj(day -> " on " + plan.calendar().date(day))
                        .collect(Collectors.joining());
    }
}
