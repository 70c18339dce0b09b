package org.cordon.scenarios.internal.show;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.plan.Traffic;
import org.cordon.scenarios.internal.run.Conditions;
import org.cordon.scenarios.internal.run.Zoning;

/** A scenario in words: its seeds, its measures, and the values in force in each period. */
public final class Timeline {
    private static final int MOST_NAMED = 4;
    private static final int MOST_GROUPS = 8;

    /** Between two dates, with the measures then in force and the value of all that any measure changes. */
    public record Period(Object from, Object until, Message measures, Message values) {}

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
                    Phrases.time(calendar, start),
                    Phrases.time(calendar, Objects.requireNonNullElse(starts.higher(start), (double) calendar.days())),
                    open.isEmpty()
                            ? Message.of("word.noMeasure")
                            : Message.of(
                                    "text.plus",
                                    open.stream()
                                            .map(measure -> plan.labels().measure(measure.name()))
                                            .toList()),
                    Message.of(
                            "text.semicolons",
                            changed.stream()
                                    .map(name -> moving.contains(name)
                                            ? Message.of("timeline.changing", inForce(name, conditions))
                                            : inForce(name, conditions))
                                    .toList())));
        }
        return periods;
    }

    private Message inForce(String name, Conditions conditions) {
        if (name.equals(Measure.MOBILITY)) {
            return mobility(conditions);
        }
        if (plan.isContacts(name)) {
            return Phrases.spaced(name, "×", byGroup(conditions.factor(name)));
        }
        boolean ordered = conditions.open().stream()
                .anyMatch(measure -> !measure.priority().isEmpty() && measure.sets(name));
        Message value = Phrases.spaced(name, "=", parameter(name, conditions.parameter(name)));
        return ordered ? Phrases.commas(value, Message.of("word.byPriority")) : value;
    }

    /** What a measure changes: mobility, or a parameter by its name. */
    static Object changed(String name) {
        return name.equals(Measure.MOBILITY) ? Message.of("word.mobility") : name;
    }

    /** One sentence for each measure whose places are only known during the run. */
    public List<Message> conditional() {
        return measures(true).map(this::condition).toList();
    }

    /** What a day under each measure costs one person. One that is free and restricts nothing is left out. */
    public Optional<Message> costs() {
        List<Message> costs = plan.measures().stream()
                .filter(measure -> measure.canApply(calendar)
                        && (measure.restrictive() || !measure.cost().equals(new Expression.Constant(0))))
                .map(this::cost)
                .distinct()
                .toList();
        return costs.isEmpty() ? Optional.empty() : Optional.of(Message.of("text.semicolons", costs));
    }

    private Message cost(Measure measure) {
        Message name = plan.labels().measure(measure.family());
        return measure.cost() instanceof Expression.Constant constant
                ? Phrases.spaced(name, Numeral.precise(constant.value()))
                : Message.of(
                        "timeline.costBy",
                        name,
                        measure.cost().names().stream().map(Timeline::changed).toList());
    }

    private Stream<Measure> measures(boolean dependingOnRun) {
        return plan.measures().stream()
                .filter(measure -> measure.dependsOnRun() == dependingOnRun && measure.canApply(calendar));
    }

    private Message condition(Measure measure) {
        Object from = Phrases.time(calendar, measure.from());
        List<Message> parts = new ArrayList<>();
        parts.add(
                Double.isFinite(measure.until())
                        ? Message.of("timeline.fromUntil", from, Phrases.time(calendar, measure.until()))
                        : Message.of("timeline.from", from));
        measure.zone().ifPresent(zone -> {
            List<Message> colours =
                    zone.zones().stream().sorted().map(Zoning::name).toList();
            parts.add(
                    zone.day().isPresent()
                            ? Message.of(
                                    "timeline.inZones",
                                    colours,
                                    calendar.date(zone.day().getAsInt()))
                            : Message.of("timeline.inReferenceZones", colours));
        });
        measure.trigger()
                .ifPresent(trigger -> parts.add(Message.of(
                        "timeline.trigger",
                        Phrases.column(trigger.by(), plan),
                        trigger.above(),
                        trigger.below(),
                        trigger.minDays())));
        if (!measure.isForEveryGroup()) {
            parts.add(forGroups(Groups.indices(measure.groups())));
        }
        return Message.of(
                "timeline.conditional",
                plan.labels().measure(measure.name()),
                parts,
                measure.changed().stream().map(Timeline::changed).toList());
    }

    private Message forGroups(int[] groups) {
        return Message.of("timeline.forGroups", plan.groups().names().describe(groups));
    }

    /** Nothing, if they are all the groups or none. */
    private Message among(int[] groups) {
        return groups.length == 0 || groups.length == plan.groups().size()
                ? Message.NONE
                : Message.of("timeline.among", plan.groups().names().describe(groups));
    }

    /** One sentence for each entry of {@code seeds}. */
    public List<Message> seeds() {
        Map<Integer, List<Seed>> entries = plan.seeds().stream()
                .collect(Collectors.groupingBy(Seed::entry, LinkedHashMap::new, Collectors.toList()));
        return entries.values().stream().map(this::seed).toList();
    }

    private Message seed(List<Seed> parts) {
        double people = parts.stream().mapToDouble(Seed::people).sum();
        double among = parts.stream()
                .mapToInt(Seed::place)
                .distinct()
                .mapToDouble(place -> plan.sizes()[place])
                .sum();
        int[] groups = parts.stream().mapToInt(Seed::group).distinct().sorted().toArray();
        Seed first = parts.get(0);
        return Phrases.commas(
                Message.of("timeline.seed", plan.unit().numeral(people, among), first.compartment()),
                among(groups),
                plan.territory().size() == 1
                        ? Message.NONE
                        : names(parts.stream().map(Seed::place).distinct().toList()),
                Message.of("word.onDate", calendar.date(first.time())));
    }

    public Message links() {
        Mobility mobility = plan.traffic().mobility();
        DoubleSummaryStatistics delays =
                mobility.travel().stream().mapToDouble(Link::delay).summaryStatistics();
        List<Message> parts = new ArrayList<>();
        if (!mobility.travel().isEmpty()) {
            Numeral carried =
                    plan.unit().numeral(people(mobility.travel(), plan.traffic().travelRates()));
            parts.add(Message.of(
                    "timeline.travel",
                    Numeral.brief(mobility.travel().size()),
                    plan.unit().isShare() ? Message.of("timeline.ofEveryone", carried) : carried,
                    range(delays),
                    delays.getMin() == delays.getMax() ? delays.getMax() : Math.max(2, delays.getMax())));
        }
        if (!mobility.commuting().isEmpty()) {
            Numeral links = Numeral.brief(mobility.commuting().size());
            Numeral commuters = plan.unit().numeral(mobility.commuters());
            parts.add(
                    plan.unit().isShare()
                            ? Message.of("timeline.commutingShare", links, commuters)
                            : Message.of("timeline.commuting", links, commuters));
        }
        return parts.isEmpty() ? Message.of("word.none") : Message.of("text.semicolons", parts);
    }

    /** Takes its value in each cell. An amount is given for whole places, with the groups that share it. */
    public Message parameter(String name, double[] values) {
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
        return Phrases.spaced(byPlace(sums), among(served));
    }

    /** Groups that have the same values are named together. */
    private Message byGroup(double[] values) {
        int groups = plan.groups().size();
        IntFunction<Message> text = group -> byPlace(IntStream.range(0, plan.sizes().length)
                .mapToDouble(place -> values[place * groups + group])
                .toArray());
        // Values that differ only beyond the digits shown count as the same.
        Collection<List<Integer>> alike = IntStream.range(0, groups)
                .boxed()
                .collect(Collectors.groupingBy(
                        group -> text.apply(group).toString(), LinkedHashMap::new, Collectors.toList()))
                .values();
        if (alike.size() > MOST_GROUPS) {
            return Message.of("timeline.byGroup", range(Arrays.stream(values).summaryStatistics()));
        }
        return alike.size() == 1
                ? text.apply(0)
                : Message.plain(alike.stream()
                        .map(same -> Phrases.spaced(
                                text.apply(same.get(0)),
                                forGroups(same.stream().mapToInt(group -> group).toArray())))
                        .toList());
    }

    /** A value, with the places that differ from most if they are few, or else its range. */
    private Message byPlace(double[] values) {
        Map<Double, List<Integer>> groups = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.groupingBy(place -> values[place], TreeMap::new, Collectors.toList()));
        if (groups.size() > MOST_NAMED) {
            return Message.of("timeline.byPlace", range(Arrays.stream(values).summaryStatistics()));
        }
        double usual = Collections.max(
                groups.keySet(),
                Comparator.comparingInt(
                        value -> groups.getOrDefault(value, List.of()).size()));
        groups.remove(usual);
        List<Object> parts = new ArrayList<>(List.of(Numeral.precise(usual)));
        groups.forEach(
                (value, places) -> parts.add(Message.of("timeline.exception", Numeral.precise(value), names(places))));
        return Phrases.spaced(parts.toArray());
    }

    private Message mobility(Conditions conditions) {
        Traffic traffic = plan.traffic();
        double usual = people(traffic.mobility().travel(), traffic.travelRates())
                + people(traffic.mobility().commuting(), traffic.commutingShares());
        double now = people(traffic.mobility().travel(), conditions.travel())
                + people(traffic.mobility().commuting(), conditions.commuting());
        return Message.of("timeline.mobility", Numeral.percent(usual == 0 ? 1 : now / usual));
    }

    private double people(List<Link> links, double[] rates) {
        int groups = plan.groups().size();
        return IntStream.range(0, rates.length)
                .mapToDouble(n -> rates[n] * plan.cells()[links.get(n / groups).from() * groups + n % groups])
                .sum();
    }

    private static Object range(DoubleSummaryStatistics values) {
        return values.getMax() > values.getMin() ? Phrases.range(values.getMin(), values.getMax()) : values.getMin();
    }

    private Message names(List<Integer> places) {
        return places.size() > MOST_NAMED
                ? Message.of("timeline.places", places.size())
                : Message.plain(places.stream()
                        .map(place -> plan.territory().place(place).name())
                        .toList());
    }
}
