package org.cordon.scenarios.internal.show;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.optimise.BestPlan;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.run.Conditions;
import org.cordon.scenarios.internal.run.Run;

/** One value of a chosen measure, as a run has it by day and cell; or for a measure whose values are fixed, whether it is in force. */
public final class PlanCalendar {

    private static final int WEEK = 7;
    private static final int MOST_ROWS = 30;
    private static final double PER = 100_000;

    /** Beyond so many cells times days, there is no calendar. */
    private static final long MOST_VALUES = 5_000_000;

    /** Some people, and their mean in each period. */
    public record Row(Object label, double[] values) {}

    private final Plan plan;
    private final DecisionVariable decision;
    private final Handle handle;

    /** By day and cell. */
    private final double[][] values;

    private PlanCalendar(Plan plan, DecisionVariable decision) {
        this.plan = plan;
        this.decision = decision;
        handle = decision.variable().handle();
        values = new double[plan.calendar().days()][plan.cells().length];
    }

    /** One for each value that is chosen, and one for each measure that has only its dates or thresholds chosen. */
    public static List<PlanCalendar> of(BestPlan result) {
        Plan plan = result.plan();
        if ((long) plan.cells().length * plan.calendar().days() > MOST_VALUES) {
            return List.of();
        }
        List<DecisionVariable> decisions = result.problem().decisions().stream()
                .filter(decision -> !decision.measures().isEmpty())
                .toList();
        Map<List<String>, PlanCalendar> calendars = new LinkedHashMap<>();
        for (DecisionVariable decision : decisions) {
            if (decision.variable().isByPlace()
                    || decisions.stream()
                            .noneMatch(other -> other.variable().isByPlace()
                                    && other.measures().equals(decision.measures()))) {
                calendars.computeIfAbsent(
                        List.of(decision.owner(), decision.variable().handle().name()),
                        key -> new PlanCalendar(plan, decision));
            }
        }
        new Run(plan, List.of())
                .go(
                        plan.calendar().days() - 1,
                        (day, run) -> calendars.values().forEach(calendar -> calendar.observe(day, run.conditions())));
        return List.copyOf(calendars.values());
    }

    private void observe(int day, Conditions conditions) {
        int groups = plan.groups().size();
        Arrays.fill(values[day], handle.key() == Key.SET && !decision.countsPeople(plan) ? Double.NaN : 0);
        for (int item : decision.measures()) {
            double[] own = decision.variable().isByPlace() ? conditions.own(item, handle.name()) : plan.cells();
            for (int cell = 0; cell < own.length; cell++) {
                if (conditions.holds(item, cell / groups)
                        && plan.measures().get(item).groups()[cell % groups]) {
                    values[day][cell] = switch (handle.key()) {
                        case MULTIPLY -> 1 - own[cell];
                        case SET -> own[cell] * (decision.countsPeople(plan) ? PER / plan.cells()[cell] : 1);
                        default -> 1;
                    };
                }
            }
        }
    }

    public Message title() {
        return Phrases.labelled(
                Phrases.capital(plan.labels().measure(decision.owner())),
                switch (handle.key()) {
                    case MULTIPLY -> Message.of("bestPlan.cut", Timeline.changed(handle.name()));
                    case SET ->
                        decision.countsPeople(plan) ? Message.of("bestPlan.rate", handle.name()) : handle.name();
                    default -> Message.of("word.shareDaysForce");
                });
    }

    public boolean isPercent() {
        return handle.key() != Key.SET;
    }

    /** The first day of each week in which the measure may be in force, then the day after the last. */
    public int[] weeks() {
        List<Measure> measures =
                decision.measures().stream().map(plan.measures()::get).toList();
        int days = plan.calendar().days();
        int first =
                (int) Math.min(days - 1, Math.max(0, Math.floor(measures.get(0).from())));
        int until = (int) Math.max(
                first + 1,
                Math.min(days, Math.ceil(measures.get(measures.size() - 1).until())));
        return IntStream.concat(IntStream.iterate(first, day -> day < until, day -> day + WEEK), IntStream.of(until))
                .toArray();
    }

    /** Whether every place is treated alike on every day. */
    public boolean isUniform() {
        int groups = plan.groups().size();
        return Arrays.stream(values)
                .allMatch(day -> IntStream.range(groups, day.length)
                        .allMatch(cell -> Double.compare(day[cell], day[cell % groups]) == 0));
    }

    /** By week: all places together if they are alike. Otherwise each, or if they are many, each parent, or else the largest. */
    public List<Row> byPlace() {
        if (isUniform()) {
            return List.of(row(Message.of("label.everywhere"), cell -> true));
        }
        Territory territory = plan.territory();
        boolean parents = territory.size() > MOST_ROWS && territory.grouping().isPresent();
        Territory shown = parents ? territory.grouping().orElseThrow().parents() : territory;
        IntUnaryOperator rowOf =
                place -> parents ? territory.grouping().orElseThrow().parentOf()[place] : place;
        boolean[] covered = plan.measures().get(decision.measures().get(0)).places();
        return IntStream.range(0, covered.length)
                .filter(place -> covered[place])
                .map(rowOf)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -shown.place(row).population()))
                .limit(MOST_ROWS)
                .map(row -> row(
                        shown.place(row).name(),
                        cell -> rowOf.applyAsInt(cell / plan.groups().size()) == row))
                .toList();
    }

    /** The same for each group, if they have values of their own. */
    public List<Row> byGroup() {
        int groups = plan.groups().size();
        return IntStream.range(0, decision.slots().get(0).scope().hasGroups() ? groups : 0)
                .mapToObj(group -> row(plan.groups().label(group), cell -> cell % groups == group))
                .toList();
    }

    /** By place of the measure, the mean from one day until another. */
    public double[] map(int from, int until) {
        int groups = plan.groups().size();
        return IntStream.range(0, plan.sizes().length)
                .mapToDouble(place ->
                        !plan.measures().get(decision.measures().get(0)).places()[place]
                                ? Double.NaN
                                : mean(
                                        IntStream.range(place * groups, (place + 1) * groups)
                                                .toArray(),
                                        from,
                                        until))
                .toArray();
    }

    private Row row(Object label, IntPredicate among) {
        int[] cells = IntStream.range(0, plan.cells().length).filter(among).toArray();
        int[] weeks = weeks();
        return new Row(
                label,
                IntStream.range(1, weeks.length)
                        .mapToDouble(week -> mean(cells, weeks[week - 1], weeks[week]))
                        .toArray());
    }

    /** Over people and days. */
    private double mean(int[] cells, int from, int until) {
        double sum = 0;
        double people = 0;
        for (int day = from; day < until; day++) {
            for (int cell : cells) {
                if (!Double.isNaN(values[day][cell])) {
                    sum += plan.cells()[cell] * values[day][cell];
                    people += plan.cells()[cell];
                }
            }
        }
        return sum / people;
    }
}
