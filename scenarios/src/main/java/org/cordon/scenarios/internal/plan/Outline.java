package org.cordon.scenarios.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.engine.Solver;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.text.Faults;

/**
 * What a scenario is made of, apart from its {@link Values}. It is the same in all the runs of a study.
 *
 * @param equalSizes whether every place has size 1
 * @param summed whether results are summed to the parents
 * @param warnings those from reading it
 */
public record Outline(
        Heading heading,
        Geography geography,
        boolean equalSizes,
        Groups groups,
        ModelFile modelFile,
        List<Route> routes,
        List<Seeding> seeds,
        List<Rule> rules,
        Optional<Colouring> zones,
        boolean summed,
        Method method,
        Lines lines,
        List<Message> warnings) {
    /** {@code name} is the bundled name, or that of the file without its ending. */
    public record Heading(String name, Labels labels) {}

    /** Where the scenario and each of its keys stand, for errors. */
    public record Lines(Location root, Map<String, Location> keys) {
        public Location of(String key) {
            return keys.getOrDefault(key, root);
        }
    }

    /** How to integrate. All but the first are for teaching. */
    public enum Method {
        ADAPTIVE,
        EULER,
        MIDPOINT;

        Solver solver(Values values, Location where) {
            Handle number = (this == ADAPTIVE ? Key.TOLERANCE : Key.STEP).handle();
            try {
                return switch (this) {
                    case ADAPTIVE -> Solver.adaptive(values.number(number, Solver.DEFAULT_TOLERANCE));
                    case EULER -> Solver.euler(values.number(number, 1));
                    case MIDPOINT -> Solver.midpoint(values.number(number, 1));
                };
            } catch (IllegalArgumentException e) {
                throw values.where(number, where).error(Faults.of(e));
            }
        }
    }

    /** Whether this scenario has the part that a handle belongs to. */
    public boolean has(Handle handle) {
        return switch (handle.key()) {
            case POPULATION -> geography.isOnePlace();
            case MODEL_PARAMETER, PARAMETER, SET ->
                modelFile.model().parameters().containsKey(handle.name());
            case MULTIPLY ->
                handle.name().equals(Measure.MOBILITY)
                        || groups.factors().contains(handle.name())
                        || modelFile.model().parameters().containsKey(handle.name());
            case MODEL_TRAVEL -> modelFile.model().compartments().contains(handle.name());
            case GRAVITY_SCALE, GRAVITY_ORIGIN, GRAVITY_DESTINATION, GRAVITY_DISTANCE ->
                routes.get(handle.item()).law() == Route.Law.GRAVITY;
            case ZONE_DATE ->
                rules.get(handle.item())
                        .zone()
                        .filter(zone -> !zone.onReference())
                        .isPresent();
            case ABOVE, BELOW, MIN_DAYS -> rules.get(handle.item()).trigger().isPresent();
            case ZONES_DATE, ORANGE, RED -> zones.isPresent();
            case FITTED_FROM, FITTED_UNTIL -> false;
            case TOLERANCE -> method == Method.ADAPTIVE;
            case STEP -> method != Method.ADAPTIVE;
            default -> true;
        };
    }

    Outline with(boolean newSummed, List<Message> newWarnings) {
        return with(heading, modelFile, rules, newSummed, newWarnings);
    }

    /** With other measures, and what the new ones are called on screen. */
    Outline with(List<Rule> newRules, Map<String, Message> labels) {
        return with(
                new Heading(heading.name(), heading.labels().withMeasures(labels)),
                modelFile,
                newRules,
                summed,
                warnings);
    }

    Outline with(ModelFile newModel, Labels labels) {
        return with(new Heading(heading.name(), labels), newModel, rules, summed, warnings);
    }

    private Outline with(
            Heading newHeading, ModelFile newModel, List<Rule> newRules, boolean newSummed, List<Message> newWarnings) {
        return new Outline(
                newHeading,
                geography,
                equalSizes,
                groups,
                newModel,
                routes,
                seeds,
                newRules,
                zones,
                newSummed,
                method,
                lines,
                newWarnings);
    }
}
