package org.cordon.scenarios.internal.show;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.plan.Traffic;
import org.cordon.scenarios.internal.run.Conditions;
import org.cordon.scenarios.internal.text.Format;

/** A scenario in words: its seeds, its measures, and the values in force in each period. */
public final class Timeline {
    private static final int MOST_NAMED = 4;
    private static final int MOST_GROUPS = 8;

    /** Between two dates, with the measures then in force and the value of all that any measure changes. */
    public record Period(String from, String until, String measures, String values) {}

    private final Plan plan;
    private final Calendar calendar;

    public Timeline(Plan plan) {
        this.plan = plan;
        calendar = plan.calendar();
    }

    /** Measures that depend on the run are left out: see {@link #conditional}. */
    public List<Period> periods() {
        NavigableSet<Double> starts = new TreeSet<>(List.of(0.0));
        measures(false)
                .flatMap(measure -> Stream.of(
                        measure.from(),
                        measure.until(),
                        Math.min(measure.until(), measure.from() + Math.ceil(measure.ramp()))))
                .filter(time -> time > 0 && time < calendar.days())
                .forEach(starts::add);
        List<String> changed = measures(false)
                .flatMap(measure -> measure.changed().stream())
                .distinct()
                .toList();
        Conditions conditions = new Conditions(plan);
        List<Period> periods = new ArrayList<>();
        for (double start : starts) {
            conditions.update(start, null);
            List<Measure> open = conditions.open().stream()
                    .filter(measure -> measure.canApply(calendar))
                    .toList();
            Set<String> moving = open.stream()
                    .filter(measure -> measure.daily().isPresent() || start < measure.from() + measure.ramp())
                    .flatMap(measure -> measure.changed().stream())
                    .collect(Collectors.toSet());
            periods.add(new Period(
                    calendar.text(start),
                    calendar.text(Objects.requireNonNullElse(starts.higher(start), (double) calendar.days())),
                    open.isEmpty()
                            ? "no measure"
                            : open.stream().map(Measure::name).collect(Collectors.joining(" + ")),
                    changed.stream()
                            .map(name -> inForce(name, conditions)
                                    + (moving.contains(name) ? " at first, then changing daily" : ""))
                            .collect(Collectors.joining("; "))));
        }
        return periods;
    }

    private String inForce(String name, Conditions conditions) {
        if (name.equals(Measure.MOBILITY)) {
            return mobility(conditions);
        }
        if (plan.isContacts(name)) {
            return name + " × " + byGroup(conditions.factor(name));
        }
        boolean ordered = conditions.open().stream()
                .anyMatch(measure -> !measure.priority().isEmpty() && measure.sets(name));
        return name + " = " + parameter(name, conditions.parameter(name)) + (ordered ? ", by priority" : "");
    }

    /** One sentence for each measure whose places are only known during the run. */
    public List<String> conditional() {
        return measures(true).map(this::condition).toList();
    }

    /** What a day under each measure costs one person. One that is free and restricts nothing is left out. */
    public String costs() {
        return plan.measures().stream()
                .filter(measure -> measure.canApply(calendar)
                        && (measure.restrictive() || !measure.cost().equals(new Expression.Constant(0))))
                .map(measure -> (measure.family().isEmpty() ? measure.name() : measure.family()) + " "
                        + (measure.cost() instanceof Expression.Constant constant
                                ? Format.precise(constant.value())
                                : "by its "
                                        + String.join(" and ", measure.cost().names())))
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private Stream<Measure> measures(boolean dependingOnRun) {
        return plan.measures().stream()
                .filter(measure -> measure.dependsOnRun() == dependingOnRun && measure.canApply(calendar));
    }

    private String condition(Measure measure) {
        StringBuilder text = new StringBuilder(measure.name() + ": from " + calendar.text(measure.from()));
        if (Double.isFinite(measure.until())) {
            text.append(" until ").append(calendar.text(measure.until()));
        }
        measure.zone().ifPresent(zone -> {
            String colours = zone.zones().stream().sorted().map(Zone::label).collect(Collectors.joining(" or "));
            String map = zone.day().isPresent() ? calendar.text(zone.day().getAsInt()) : "the reference map";
            text.append(", in places that are " + colours + " on " + map);
        });
        measure.trigger()
                .ifPresent(
                        trigger -> text.append(", where " + trigger.by() + " reaches " + Format.brief(trigger.above())
                                + ", until it is below " + Format.brief(trigger.below()) + " and for at least "
                                + Format.brief(trigger.minDays()) + " day(s)"));
        if (!measure.isForEveryGroup()) {
            text.append(", for " + plan.groups().names().describe(Groups.indices(measure.groups())));
        }
        return text + "; changes " + String.join(", ", measure.changed()) + ".";
    }

    /** One sentence for each entry of {@code seeds}. */
    public List<String> seeds() {
        Map<Integer, List<Seed>> entries = plan.seeds().stream()
                .collect(Collectors.groupingBy(Seed::entry, LinkedHashMap::new, Collectors.toList()));
        return entries.values().stream().map(this::seed).toList();
    }

    private String seed(List<Seed> parts) {
        double people = parts.stream().mapToDouble(Seed::people).sum();
        double among = parts.stream()
                .mapToInt(Seed::place)
                .distinct()
                .mapToDouble(place -> plan.sizes()[place])
                .sum();
        int[] groups = parts.stream().mapToInt(Seed::group).distinct().sorted().toArray();
        String where = (groups.length == plan.groups().size()
                        ? ""
                        : ", among " + plan.groups().names().describe(groups))
                + (plan.territory().size() == 1
                        ? ""
                        : ", "
                                + names(parts.stream()
                                        .map(Seed::place)
                                        .distinct()
                                        .toList()));
        Seed first = parts.get(0);
        return plan.unit().format(people, among) + " in " + first.compartment() + where + ", on "
                + calendar.date(first.time());
    }

    public String links() {
        Mobility mobility = plan.traffic().mobility();
        DoubleSummaryStatistics delays =
                mobility.travel().stream().mapToDouble(Link::delay).summaryStatistics();
        List<String> parts = new ArrayList<>();
        if (!mobility.travel().isEmpty()) {
            parts.add(Format.brief(mobility.travel().size()) + " one-way travel links that carry "
                    + plan.unit()
                            .format(people(mobility.travel(), plan.traffic().travelRates()))
                    + (plan.unit().isShare() ? " of everyone" : "") + " a day and take "
                    + range(delays) + " day(s)");
        }
        if (!mobility.commuting().isEmpty()) {
            parts.add(Format.brief(mobility.commuting().size()) + " commuting links, with "
                    + plan.unit().format(mobility.commuters())
                    + (plan.unit().isShare() ? " of everyone commuting" : " commuters"));
        }
        return parts.isEmpty() ? "none" : String.join("; ", parts);
    }

    /** Takes its value in each cell. An amount is given for whole places, with the groups that share it. */
    public String parameter(String name, double[] values) {
        int groups = plan.groups().size();
        if (groups == 1 || !plan.model().amounts().contains(name)) {
            return byGroup(values);
        }
        double[] sums = new double[plan.sizes().length];
        IntStream.range(0, values.length).forEach(cell -> sums[cell / groups] += values[cell]);
        int[] served = IntStream.range(0, values.length)
                .filter(cell -> values[cell] != 0)
                .map(cell -> cell % groups)
                .distinct()
                .sorted()
                .toArray();
        Arrays.setAll(sums, place -> new BigDecimal(sums[place], new MathContext(12)).doubleValue());
        return byPlace(sums)
                + (served.length == 0 || served.length == groups
                        ? ""
                        : " among " + plan.groups().names().describe(served));
    }

    /** Groups that have the same values are named together. */
    private String byGroup(double[] values) {
        int groups = plan.groups().size();
        Map<String, List<Integer>> byText = IntStream.range(0, groups)
                .boxed()
                .collect(Collectors.groupingBy(
                        group -> byPlace(IntStream.range(0, plan.sizes().length)
                                .mapToDouble(place -> values[place * groups + group])
                                .toArray()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (byText.size() > MOST_GROUPS) {
            return range(Arrays.stream(values).summaryStatistics()) + " by group";
        }
        return byText.entrySet().stream()
                .map(same -> same.getKey()
                        + (byText.size() == 1
                                ? ""
                                : " for "
                                        + plan.groups()
                                                .names()
                                                .describe(same.getValue().stream()
                                                        .mapToInt(group -> group)
                                                        .toArray())))
                .collect(Collectors.joining(", "));
    }

    /** A value, with the places that differ from most if they are few, or else its range. */
    private String byPlace(double[] values) {
        Map<Double, List<Integer>> groups = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.groupingBy(place -> values[place], TreeMap::new, Collectors.toList()));
        if (groups.size() > MOST_NAMED) {
            return range(Arrays.stream(values).summaryStatistics()) + " by place";
        }
        double usual = Collections.max(
                groups.keySet(),
                Comparator.comparingInt(
                        value -> groups.getOrDefault(value, List.of()).size()));
        groups.remove(usual);
        return Format.precise(usual)
                + groups.entrySet().stream()
                        .map(group -> " (" + Format.precise(group.getKey()) + " in " + names(group.getValue()) + ")")
                        .collect(Collectors.joining());
    }

    private String mobility(Conditions conditions) {
        Traffic traffic = plan.traffic();
        double usual = people(traffic.mobility().travel(), traffic.travelRates())
                + people(traffic.mobility().commuting(), traffic.commutingShares());
        double now = people(traffic.mobility().travel(), conditions.travel())
                + people(traffic.mobility().commuting(), conditions.commuting());
        return "mobility = " + Format.percent(usual == 0 ? 1 : now / usual) + " of usual";
    }

    private double people(List<Link> links, double[] rates) {
        int groups = plan.groups().size();
        return IntStream.range(0, rates.length)
                .mapToDouble(n -> rates[n] * plan.cells()[links.get(n / groups).from() * groups + n % groups])
                .sum();
    }

    private static String range(DoubleSummaryStatistics values) {
        return Format.brief(values.getMin())
                + (values.getMax() > values.getMin() ? " to " + Format.brief(values.getMax()) : "");
    }

    private String names(List<Integer> places) {
        return places.size() > MOST_NAMED
                ? places.size() + " places"
                : places.stream()
                        .map(place -> plan.territory().place(place).name())
                        .collect(Collectors.joining(", "));
    }
}
