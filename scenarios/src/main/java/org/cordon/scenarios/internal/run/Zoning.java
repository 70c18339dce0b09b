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
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ReferenceMap;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.text.Format;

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
    public Map<Integer, String> reasons() {
        Set<Integer> reached = plan
                .traffic()
                .mobility()
                .reachable(plan.seeds().stream().map(Seed::place).collect(Collectors.toSet()))
                .stream()
                .map(place -> plan.shownPlace(place))
                .collect(Collectors.toSet());
        Map<Integer, String> reasons = new LinkedHashMap<>();
        differing()
                .forEach(place -> reasons.put(
                        place,
                        isRed(place) && !reached.contains(place)
                                ? "It has no seed and no link leads there from one, so the simulated epidemic cannot reach it."
                                : "Its " + rule.by() + " is " + format(values[place]) + ", and red begins at "
                                        + format(rule.red()) + "."));
        return reasons;
    }

    /** Whether the values read best as percentages. */
    public boolean isShare() {
        boolean ofOnePlace = plan.unit().isShare()
                && plan.rollup().isEmpty()
                && rule.parents().isEmpty();
        return (rule.mean() && rule.red() > 0 && rule.red() <= 1) || (!rule.mean() && ofOnePlace);
    }

    public String format(double value) {
        return isShare() ? Format.percent(value) : Format.brief(value);
    }

    public Map<Zone, String> legend() {
        return legend(rule.orange(), rule.red(), this::format);
    }

    public static Map<Zone, String> legend(double orange, double red, DoubleFunction<String> format) {
        Map<Zone, String> legend = new TreeMap<>(
                Map.of(Zone.GREEN, "Green: below " + format.apply(orange), Zone.RED, "Red: from " + format.apply(red)));
        if (orange < red) {
            legend.put(Zone.ORANGE, "Orange: from " + format.apply(orange));
        }
        return legend;
    }

    public Map<Zone, String> referenceLegend() {
        return reference().values().stream()
                .distinct()
                .collect(Collectors.toMap(
                        zone -> zone, zone -> Format.capitalised(zone.label()), (a, b) -> a, TreeMap::new));
    }

    private boolean isRed(int place) {
        return reference().get(place) == Zone.RED;
    }
}
