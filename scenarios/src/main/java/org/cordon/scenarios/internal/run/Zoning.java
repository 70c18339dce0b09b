package org.cordon.scenarios.internal.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ReferenceMap;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.plan.ZoneRule;

/**
 * The simulated map, and how it compares with the reference map: red against not red.
 *
 * @param values by place of the results
 */
public record Zoning(Plan plan, ZoneRule rule, double[] values) {
    /** Runs a scenario that has zones, up to their date. */
    public static Zoning of(Plan plan) {
        ZoneRule rule = plan.zones().orElseThrow();
        Run run = new Run(plan, List.of());
        run.go(rule.day(), (day, each) -> {});
        return new Zoning(plan, rule, run.zoneValues());
    }

    public Zone zone(int place) {
        return rule.zone(values[place]);
    }

    public Map<Integer, Zone> zones() {
        return IntStream.range(0, values.length).boxed().collect(Collectors.toMap(place -> place, this::zone));
    }

    /** Empty without a reference map. */
    public Map<Integer, Zone> reference() {
        return rule.reference().map(ReferenceMap::zones).orElse(Map.of());
    }

    /** A place's zone on the reference map, or nothing. */
    public String referenceLabel(int place) {
        return Optional.ofNullable(reference().get(place)).map(Zone::label).orElse("");
    }

    /** The places that are red on one map only. */
    public List<Integer> differing() {
        return reference().keySet().stream()
                .filter(place -> (zone(place) == Zone.RED) != isRed(place))
                .toList();
    }

    public int red() {
        return (int) Arrays.stream(values)
                .filter(value -> rule.zone(value) == Zone.RED)
                .count();
    }

    public int agreeing() {
        return reference().size() - differing().size();
    }

    /** The share of (red, not red) pairs of the reference whose values are in the right order, ties counting half. */
    public OptionalDouble pairScore() {
        double[] others = reference().keySet().stream()
                .filter(place -> !isRed(place))
                .mapToDouble(place -> values[place])
                .toArray();
        return reference().keySet().stream()
                .filter(this::isRed)
                .flatMapToDouble(red ->
                        Arrays.stream(others).map(other -> values[red] > other ? 1 : values[red] == other ? 0.5 : 0))
                .average();
    }

    /** For each differing place, a sentence that says why. */
    public Map<Integer, Message> explanations() {
        Set<Integer> reached = plan
                .traffic()
                .mobility()
                .reachable(plan.seeds().stream().map(Seed::place).collect(Collectors.toSet()))
                .stream()
                .map(place -> plan.shownPlace(place))
                .collect(Collectors.toSet());
        Map<Integer, Message> reasons = new LinkedHashMap<>();
        differing()
                .forEach(place -> reasons.put(
                        place,
                        isRed(place) && !reached.contains(place)
                                ? Message.of("zoning.unreachable")
                                : Message.of("zoning.value", rule.by(), numeral(values[place]), numeral(rule.red()))));
        return reasons;
    }

    /** Whether the values read best as percentages. */
    public boolean isShare() {
        boolean ofOnePlace = plan.unit().isShare()
                && plan.rollup().isEmpty()
                && rule.parents().isEmpty();
        return (rule.mean() && rule.red() > 0 && rule.red() <= 1) || (!rule.mean() && ofOnePlace);
    }

    public Numeral numeral(double value) {
        return isShare() ? Numeral.percent(value) : Numeral.brief(value);
    }

    /** What each colour of the simulated map stands for. */
    public Map<Zone, Message> captions() {
        return captions(rule.orange(), rule.red(), this::numeral);
    }

    /** {@code shown} gives a threshold as an argument of a message. */
    public static Map<Zone, Message> captions(double orange, double red, DoubleFunction<?> shown) {
        Map<Zone, Message> captions = new TreeMap<>(Map.of(
                Zone.GREEN,
                Message.of("zoning.greenBelow", shown.apply(orange)),
                Zone.RED,
                Message.of("zoning.redFrom", shown.apply(red))));
        if (orange < red) {
            captions.put(Zone.ORANGE, Message.of("zoning.orangeFrom", shown.apply(orange)));
        }
        return captions;
    }

    public Map<Zone, Message> referenceCaptions() {
        Map<Zone, Message> captions = new TreeMap<>();
        reference().values().forEach(zone -> captions.put(zone, Message.of("text.capital", name(zone))));
        return captions;
    }

    /** Its colour in words. */
    public static Message name(Zone zone) {
        return switch (zone) {
            case GREEN -> Message.of("zoning.green");
            case ORANGE -> Message.of("zoning.orange");
            case RED -> Message.of("zoning.red");
        };
    }

    public Message agreement() {
        return Message.of(
                "summary.agreeing",
                agreeing(),
                reference().size(),
                plan.shown().territory().levelName());
    }

    private boolean isRed(int place) {
        return reference().get(place) == Zone.RED;
    }
}
