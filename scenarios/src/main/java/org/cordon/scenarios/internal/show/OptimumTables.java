package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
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

/**
 * What the terminal and the report both show of a best plan. The first row of each table is its header.
 *
 * @param figure what to call a figure of the problem, such as {@code peak.I}
 */
public record OptimumTables(BestPlan result, Function<String, Object> figure) {

    /** A decision variable with more values is summed up by their range. */
    private static final int MOST_VALUES = 24;

    /** With the figures under the names that the scenario gives them. */
    public static OptimumTables of(BestPlan result) {
        return new OptimumTables(result, name -> name);
    }

    public Message verdict() {
        Goal goal = result.problem().objective();
        Message objective = scoped(
                Phrases.spaced(objective(), number(result.best().assessment().objective())), goal);
        if (!result.isFeasible()) {
            return Message.of("bestPlan.nearest", objective);
        }
        return result.problem().limits().isEmpty()
                ? Message.of("bestPlan.found", objective)
                : Message.of("bestPlan.foundWithinLimits", objective);
    }

    /** The limits that are broken, then the other reasons for caution. */
    public List<Message> warnings() {
        Assessment best = result.best().assessment();
        return Stream.of(
                        result.problem().plan().warnings().stream(),
                        best.limits().stream()
                                .filter(limit -> !limit.isKept())
                                .map(limit -> infeasible(limit, best.plan())),
                        result.cautions().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    private Message infeasible(Compliance limit, Plan plan) {
        return limit.isKeptAtOwnValues()
                ? Message.of("bestPlan.infeasibleInDraws", breach(limit, plan))
                : Message.of("bestPlan.infeasible", breach(limit, plan));
    }

    public List<List<?>> values() {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(Message.of("label.value"), Message.of("label.chosen"), Message.of("label.bounds")));
        for (int n = 0; n < result.problem().decisions().size(); n++) {
            DecisionVariable variable = result.problem().decisions().get(n);
            Quantity quantity = variable.variable().quantity();
            double[] values = result.best().values().get(n);
            Message bounds = Phrases.range(quantity.shown(variable.min()), quantity.shown(variable.max()));
            if (values.length > MOST_VALUES) {
                DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
                rows.add(List.of(
                        quantity.name(),
                        Message.of(
                                "bestPlan.manyValues",
                                values.length,
                                quantity.shown(range.getMin()),
                                quantity.shown(range.getMax())),
                        bounds));
            } else {
                for (int slot = 0; slot < values.length; slot++) {
                    rows.add(List.of(
                            variable.slots().get(slot).name(), Phrases.value(quantity, values[slot], 4), bounds));
                }
            }
        }
        return rows;
    }

    public List<List<?>> limits() {
        List<Compliance> limits = result.best().assessment().limits();
        int columns = limits.stream().anyMatch(limit -> limit.drawn().isPresent()) ? 4 : 3;
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(
                Message.of("label.limit"),
                Message.of("label.reached"),
                Message.of("label.kept"),
                Message.of("report.inUnseenDraws")));
        for (Compliance each : limits) {
            rows.add(List.of(
                    limit(each.limit(), figure),
                    reached(each, result.plan()),
                    each.isKept() ? Phrases.yesOrNo(true) : Message.of("bestPlan.broken"),
                    each.drawn()
                            .map(draws -> Message.of(
                                    "bestPlan.shareOfDraws",
                                    Numeral.percent(draws.share()),
                                    draws.draws(),
                                    Numeral.percent(draws.bound(false)),
                                    Numeral.percent(draws.bound(true))))
                            .orElse(Message.NONE)));
        }
        return rows.stream().<List<?>>map(row -> row.subList(0, columns)).toList();
    }

    /** The best plan beside the same a week late, and the best that is the same everywhere. */
    public List<List<?>> plans() {
        Map<Message, Assessment> plans = new LinkedHashMap<>(Map.of(
                result.isFeasible() ? Message.of("label.best") : Message.of("label.nearest"),
                result.best().assessment()));
        result.uniform().ifPresent(uniform -> plans.put(Message.of("label.theSameEverywhere"), uniform.assessment()));
        result.late().ifPresent(late -> plans.put(Message.of("label.aWeekLate"), late));
        List<String> others = result.best().assessment().figures().keySet().stream()
                .filter(name -> !name.equals(result.problem().objective().name()))
                .toList();
        List<List<?>> rows = new ArrayList<>();
        rows.add(Phrases.row(
                Stream.of(Message.of("label.plan"), Phrases.capital(objective())),
                Stream.concat(
                        others.stream().map(figure).map(Phrases::capital),
                        Stream.of(Message.of("label.keepsTheLimits")))));
        plans.forEach((label, plan) -> rows.add(Phrases.row(
                Stream.of(label, number(plan.objective())),
                Stream.concat(
                        others.stream()
                                .map(name -> number(
                                        Objects.requireNonNull(plan.figures().get(name)))),
                        Stream.of(Phrases.yesOrNo(plan.isFeasible()))))));
        return rows;
    }

    /** What those other plans lose, and how the search went. */
    public List<Message> remarks() {
        Assessment best = result.best().assessment();
        List<Message> remarks = new ArrayList<>();
        result.uniform()
                .map(Choice::assessment)
                .filter(uniform -> best.isFeasible())
                .ifPresent(uniform -> remarks.add(
                        uniform.isFeasible()
                                ? Message.of(
                                        "bestPlan.gainByPlace",
                                        objective(),
                                        Numeral.percent(
                                                uniform.objective() == 0
                                                        ? 0
                                                        : 1 - best.objective() / uniform.objective()))
                                : Message.of("bestPlan.uniformBreaks", breaches(uniform))));
        result.late().ifPresent(late -> remarks.add(late(late)));
        if (best.plan().unit().isShare() && best.plan().sizes().length > 1) {
            remarks.add(Message.of("bestPlan.sizeOne", best.plan().sizes().length));
        }
        Message method = result.global() ? Message.of("bestPlan.byEvolution") : Message.of("bestPlan.byGradients");
        int starts = result.options().starts();
        remarks.add(
                starts == 1
                        ? Message.of("bestPlan.oneStart", method)
                        : Message.of("bestPlan.starts", method, result.agreeing(), starts));
        return remarks;
    }

    private Message late(Assessment late) {
        Numeral before = number(result.best().assessment().objective());
        Numeral after = number(late.objective());
        Message change = before.toString().equals(after.toString())
                ? Message.of("bestPlan.stays", objective(), after)
                : Message.of("bestPlan.goes", objective(), before, after);
        return late.isFeasible()
                ? Message.of("bestPlan.late", change)
                : Message.of("bestPlan.lateBreaks", change, breaches(late));
    }

    public List<List<?>> frontier(Frontier frontier) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(
                Message.of("label.frontier"),
                Phrases.capital(objective()),
                Phrases.capital(figure.apply(frontier.other().name()))));
        frontier.plans()
                .forEach(plan -> rows.add(List.of(
                        Message.of("bestPlan.numbered", rows.size()),
                        number(plan.assessment().objective()),
                        number(frontier.other(plan)))));
        frontier.scenarios()
                .forEach(mark -> rows.add(List.of(mark.name(), number(mark.objective()), number(mark.other()))));
        return rows;
    }

    public Summary summary() {
        Summary summary = Summary.titled(verdict(), values());
        Stream.concat(Stream.of(limits(), plans()), result.frontier().map(this::frontier).stream())
                .filter(rows -> rows.size() > 1)
                .forEach(rows -> summary.blank().table(rows));
        return summary.blank().each(remarks());
    }

    public static Message limit(Requirement limit, Function<String, Object> figure) {
        Object name = limit.goal().label(figure);
        Message bound = limit.isMax()
                ? Message.of("bestPlan.atMost", name, number(limit.bound()))
                : Message.of("bestPlan.atLeast", name, number(limit.bound()));
        return scoped(
                limit.probability().isEmpty()
                        ? bound
                        : Message.of(
                                "bestPlan.withProbability",
                                bound,
                                Numeral.percent(limit.probability().getAsDouble())),
                limit.goal());
    }

    private static Message scoped(Message text, Goal goal) {
        return Message.of("bestPlan.scoped", text, goal.scope());
    }

    private Object objective() {
        return figure.apply(result.problem().objective().name());
    }

    private static Numeral number(double value) {
        return Math.abs(value) >= 1000 ? Numeral.brief(value) : Numeral.rounded(value, 4);
    }

    private Message breaches(Assessment plan) {
        return plan.limits().stream()
                .filter(limit -> !limit.isKept())
                .map(limit -> breach(limit, plan.plan()))
                .reduce((first, next) -> Message.of("bestPlan.both", first, next))
                .orElse(Message.NONE);
    }

    /** Which limit, where and by how much. */
    private Message breach(Compliance compliance, Plan plan) {
        Requirement limit = compliance.limit();
        Message broken = Message.of("text.quoted", limit(limit, figure));
        if (!compliance.isKeptAtOwnValues()) {
            return Message.of(
                    "bestPlan.breaksBy", broken, number(limit.excess(compliance.value())), reached(compliance, plan));
        }
        Compliance.Drawn drawn = compliance.drawn().orElseThrow();
        String place = limit.goal().areas().get(drawn.weakest()).name();
        Message breach = Message.of("bestPlan.breaksInDraws", broken, Numeral.percent(drawn.share()));
        return place.isEmpty() ? breach : Message.of("bestPlan.failsMostIn", breach, place);
    }

    /** The value, with its place and its day if it has them. */
    private static Message reached(Compliance compliance, Plan plan) {
        return Phrases.spaced(
                number(compliance.value()),
                compliance.place().isEmpty() ? Message.NONE : Message.of("bestPlan.inPlace", compliance.place()),
                compliance.day().isEmpty()
                        ? Message.NONE
                        : Message.of(
                                "bestPlan.onDay",
                                plan.calendar().date(compliance.day().getAsInt())));
    }
}
