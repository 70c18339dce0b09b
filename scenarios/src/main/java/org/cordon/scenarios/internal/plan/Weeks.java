package org.cordon.scenarios.internal.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;

/** Gives a plan, as it was read, a value for each week: of parameters that are to be fitted, or of measures that are to be chosen. */
public final class Weeks {
    private final Plan plan;
    private final List<Rule> given;
    private final Set<String> taken;
    private final Map<String, Message> labels = new LinkedHashMap<>();

    /** No week takes any of the names, which are those of the scenario's items. */
    public Weeks(Plan plan, Collection<String> names) {
        this.plan = plan;
        given = plan.outline().rules();
        taken = new HashSet<>(names);
    }

    /**
     * Makes parameters {@link Weekly} from the start on, before any measure that sets one of them. Earlier weeks keep their values if they
     * are still weeks of this calendar, and otherwise give way.
     *
     * @param first for each parameter, its value in a week that has none
     */
    public Splice ofParameters(Map<String, ByPlace> first) {
        List<Integer> kept = keptWeeks();
        Map<Boolean, List<Rule>> spent = given.stream()
                .filter(rule -> !kept.contains(rule.entry()))
                .collect(Collectors.partitioningBy(rule -> measure(rule).isFittedWeek()
                        && first.keySet().containsAll(measure(rule).changed())));
        List<Rule> lenders =
                spent.getOrDefault(true, List.of()).stream().map(this::lender).toList();
        List<Rule> rules = new ArrayList<>(spent.getOrDefault(false, List.of()));
        int position = position(rules, first.keySet(), kept);
        Location where = first.values().iterator().next().where();
        for (int week = 0; week < kept.size(); week++) {
            rules.add(
                    position + week, kept.get(week) == Rule.NEW ? fittedWeek(week, where) : given.get(kept.get(week)));
        }
        rules.addAll(lenders);
        return new Splice(plan, rules, labels, moved -> {
            Values values = moved.without(handle ->
                    FittedDates.has(handle) || (first.containsKey(handle.name()) && givesWay(handle, rules, kept)));
            for (int week = 0; week < kept.size(); week++) {
                double until = week + 1 < kept.size() ? Weekly.DAYS * (week + 1) : Double.POSITIVE_INFINITY;
                values = filled(values, position + week, first);
                values =
                        kept.get(week) == Rule.NEW ? dated(values, position + week, Weekly.DAYS * week, until) : values;
            }
            return values;
        });
    }

    /** Where the weeks that are kept stand already, unless an earlier measure sets one of the parameters. */
    private int position(List<Rule> others, Set<String> parameters, List<Integer> kept) {
        return (int) others.stream()
                .takeWhile(rule -> parameters.stream().noneMatch(measure(rule)::sets)
                        && kept.stream().noneMatch(entry -> entry != Rule.NEW && entry < rule.entry()))
                .count();
    }

    /** A parameter's constant value does, and so does its value in a week that is not kept. */
    private static boolean givesWay(Handle handle, List<Rule> rules, List<Integer> kept) {
        if (handle.key() != Key.SET) {
            return handle.key() == Key.PARAMETER;
        }
        Rule rule = rules.get(handle.item());
        return rule.role().equals(Role.FITTED_WEEK) && !kept.contains(rule.entry());
    }

    /** For each week of the run, and for those after it that were fitted too, the entry that holds it or {@link Rule#NEW}. */
    private List<Integer> keptWeeks() {
        List<Integer> kept = new ArrayList<>();
        for (int from = 0; from < plan.calendar().days() || weekFrom(from) != Rule.NEW; from += Weekly.DAYS) {
            kept.add(weekFrom(from));
        }
        return kept;
    }

    private int weekFrom(int from) {
        return IntStream.range(0, given.size())
                .filter(entry -> {
                    Measure week = plan.measures().get(entry);
                    return week.isFittedWeek()
                            && week.from() == from
                            && week.until() >= from + Weekly.DAYS
                            && week.isForEveryone()
                            && week.ramp() == 0;
                })
                .findFirst()
                .orElse(Rule.NEW);
    }

    private Rule fittedWeek(int week, Location where) {
        LocalDate date = plan.calendar().date(Weekly.DAYS * week);
        boolean[] everywhere = new boolean[plan.territory().size()];
        Arrays.fill(everywhere, true);
        return new Rule(
                free("week " + date, Message.of("word.week", date)),
                Rule.NEW,
                Role.FITTED_WEEK,
                everywhere,
                plan.groups().all(),
                List.of(),
                Measure.Ends.TOUCHING,
                Measure.Kind.BOTH,
                false,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                where);
    }

    private static Values filled(Values values, int item, Map<String, ByPlace> first) {
        Map<Handle, Value> entries = new LinkedHashMap<>(values.entries());
        first.forEach((parameter, value) -> entries.putIfAbsent(Key.SET.of(item, parameter), value));
        return new Values(entries);
    }

    /** Puts a copy for each of its weeks in the place of each of these measures, which goes on lending its dates. */
    public Splice ofMeasures(Set<Integer> entries) {
        List<Rule> rules = new ArrayList<>();
        List<Rule> lenders = new ArrayList<>();
        List<UnaryOperator<Values>> edits = new ArrayList<>();
        for (Rule rule : given) {
            Measure measure = measure(rule);
            if (!entries.contains(rule.entry())) {
                rules.add(rule);
                continue;
            }
            double end = Math.min(measure.until(), plan.calendar().days());
            DoubleStream.iterate(Math.max(0, measure.from()), from -> from < end, from -> from + Weekly.DAYS)
                    .forEach(from -> {
                        int item = rules.size();
                        double until = from + Weekly.DAYS < end ? from + Weekly.DAYS : measure.until();
                        rules.add(weekOf(rule, plan.calendar().date(from)));
                        edits.add(values -> zoned(dated(values, item, from, until), item, measure));
                    });
            lenders.add(lender(rule));
        }
        rules.addAll(lenders);
        return new Splice(plan, rules, labels, moved -> {
            Values values = moved.without(handle -> FittedDates.has(handle)
                    && entries.contains(rules.get(handle.item()).entry()));
            for (UnaryOperator<Values> edit : edits) {
                values = edit.apply(values);
            }
            return values;
        });
    }

    /** Every week goes by the zones of the same day. */
    private Values zoned(Values values, int item, Measure whole) {
        OptionalInt day = whole.zone().map(Measure.ByZone::day).orElse(OptionalInt.empty());
        return day.isPresent() ? values.with(Key.ZONE_DATE.of(item), at(day.getAsInt())) : values;
    }

    private Values dated(Values values, int item, double from, double until) {
        Values begun = values.with(Key.FROM.of(item), at(from));
        return Double.isFinite(until)
                ? begun.with(Key.UNTIL.of(item), at(until))
                : begun.without(Key.UNTIL.of(item)::equals);
    }

    private Measure measure(Rule rule) {
        return plan.measures().get(rule.entry());
    }

    private Value at(double time) {
        return new Value.Fixed(plan.calendar().start(), time, plan.where("measures"));
    }

    private Rule weekOf(Rule whole, LocalDate date) {
        String name = free(
                whole.name() + " week " + date,
                Message.of("word.weekOf", plan.labels().measure(whole.name()), date));
        return whole.as(name, Role.weekOf(measure(whole).family()));
    }

    private Rule lender(Rule rule) {
        taken.remove(rule.name());
        return rule.as(free(Role.lenderName(rule.name()), plan.labels().measure(rule.name())), Role.LENDER);
    }

    private String free(String wanted, Message label) {
        String name = Role.freeName(wanted, taken);
        taken.add(name);
        labels.put(name, label);
        return name;
    }
}
