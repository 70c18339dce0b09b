package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;
import org.cordon.engine.internal.expression.Pooling;
import org.cordon.engine.internal.expression.Scaling;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.mobility.Mobility;

/** What is valid in a plan and would still surprise its author. */
final class PlanWarnings {
    private static final double MOST_DRIFT = 0.05;
    private static final int MOST_NAMED = 3;

    private final Plan plan;
    private final Set<Message> warnings = new LinkedHashSet<>();

    private PlanWarnings(Plan plan) {
        this.plan = plan;
    }

    static List<Message> about(Plan plan) {
        PlanWarnings doubts = new PlanWarnings(plan);
        Set<String> seeded =
                plan.outline().seeds().stream().map(Seeding::compartment).collect(Collectors.toSet());
        plan.structure()
                .doubts(seeded, plan.sizes().length)
                .forEach(doubt -> doubts.warnings.add(plan.where("model").say(doubt)));
        doubts.links();
        if (plan.groups().isPresent()) {
            doubts.groups();
        }
        plan.labels().assumed().forEach(doubts::assumption);
        IntStream.range(0, plan.measures().size()).forEach(doubts::measure);
        Weekly.all(plan).forEach(doubts::weekly);
        doubts.warnings.addAll(FittedDates.warnings(plan));
        return Stream.concat(plan.outline().warnings().stream(), doubts.warnings.stream())
                .distinct()
                .toList();
    }

    private void links() {

        Mobility mobility = plan.traffic().mobility();
        double[] drift = plan.traffic().drift(plan.calendar().days());
        Arrays.setAll(drift, cell -> plan.cells()[cell] > 0 ? drift[cell] : 0);
        int worst = 0;
        for (int cell = 1; cell < drift.length; cell++) {
            worst = Math.abs(drift[cell]) > Math.abs(drift[worst]) ? cell : worst;
        }
        if (Math.abs(drift[worst]) > MOST_DRIFT) {
            warnings.add(Message.of(
                    "route.unbalanced",
                    plan.cellName(worst),
                    Numeral.fixed(100 * drift[worst], 0).withSign()));
        }
        if (!mobility.travel().isEmpty() && plan.modelFile().travel().isEmpty()) {
            warnings.add(Message.of("route.nobodyTravels"));
        }
        if (!mobility.commuting().isEmpty() && !plan.modelFile().usesPrevalence()) {
            warnings.add(Message.of("route.commutingUnused"));
        }
    }

    private void groups() {
        ModelFile model = plan.modelFile();
        if (plan.traffic().barred()) {
            warnings.add(Message.of("route.emptyGroups"));
        }
        if (plan.groups().size() == 1) {
            return;
        }
        Scaling scaling =
                new Scaling(model.model().compartments(), model.model().amounts());
        for (ModelFile.Flow flow : model.flows()) {
            Expression rate = flow.rate().expression();

            if (!scaling.scales(rate)) {
                warnings.add(Message.of("model.notInProportion", flow.name()));
            } else if (rate.calls(Operator.VACANCY) && !rate.calls(Operator.TOTAL)) {
                warnings.add(Message.of("model.ownCapacity", flow.name()));
            }
            if (model.structure().transmissions().contains(flow)
                    && !rate.calls(Operator.PREVALENCE)
                    && !rate.calls(Operator.TOTAL)) {
                warnings.add(Message.of("model.infectsItself", flow.name()));
            }
        }
        if (plan.groups().contacts().isPresent() && !model.usesPrevalence()) {
            warnings.add(Message.of("contacts.unused"));
        }
        indicators();
    }

    private void indicators() {
        ModelFile model = plan.modelFile();
        Map<String, Expression> flows = new HashMap<>();
        model.flows().forEach(flow -> flows.put(flow.name(), flow.rate().expression()));
        Map<String, Expression> written = new HashMap<>();
        model.indicators().forEach((name, term) -> {
            Expression indicator = term.expression().with(written);
            written.put(name, indicator);
            Pooling pooling =
                    new Pooling(model.model().compartments(), model.model().amounts(), flows);
            pooling.of(indicator);
            pooling.averaged().stream()
                    .filter(this::differsByGroup)
                    .forEach(parameter -> warnings.add(Message.of("model.meanOverGroups", name, parameter)));
        });
    }

    private boolean differsByGroup(String parameter) {
        double[] values = plan.parameters().get(parameter);
        int groups = plan.groups().size();
        return values != null
                && (IntStream.range(0, values.length).anyMatch(cell -> values[cell] != values[cell - cell % groups])
                        || plan.measures().stream()
                                .anyMatch(measure -> !measure.isForEveryGroup()
                                        && measure.changed().contains(parameter))
                        || plan.values().entries().entrySet().stream()
                                .anyMatch(entry -> entry.getKey().name().equals(parameter)
                                        && entry.getValue() instanceof ByPlace given
                                        && given.hasGroups()));
    }

    private void assumption(String name, Message assumed) {
        if (plan.groups().values().containsKey(name)) {
            return;
        }
        double[] column = plan.territory().values().get(name);
        ByPlace given = plan.values().byPlace(Key.PARAMETER.of(name));
        List<String> lacking = IntStream.range(0, plan.territory().size())
                .filter(place -> column == null || Double.isNaN(column[place]))
                .filter(place ->
                        IntStream.range(0, plan.groups().size()).anyMatch(group -> !gives(given, place, group)))
                .mapToObj(place -> plan.territory().place(place).name())
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add(Message.of("model.assumes", name, Text.few(lacking, MOST_NAMED), assumed));
        }
        if (column != null && plan.outline().equalSizes() && given.layers().isEmpty()) {
            warnings.add(Message.of("model.columnOfRealPeople", name));
        }
    }

    private static boolean gives(ByPlace value, int place, int group) {
        return value.layers().stream()
                .anyMatch(layer ->
                        layer.scope().contains(place, group) && !layer.is(ByPlace.Sense.FACTOR) && !layer.isUnset());
    }

    private void weekly(Weekly weekly) {
        Handle constant = Key.PARAMETER.of(weekly.parameter());
        if (plan.values().has(constant)
                && plan.measures().get(weekly.weeks().get(0).item()).from() <= 0) {
            warnings.add(
                    plan.values().byPlace(constant).where().say(Message.of("rule.fittedWeeks", weekly.parameter())));
        }
    }

    private void measure(int index) {
        Measure measure = plan.measures().get(index);
        if (Double.isInfinite(measure.from())) {
            warnings.add(Message.of("rule.neverBegins", measure.name()));
        } else if (measure.until() < measure.from() && plan.values().has(Key.FROM.of(index))) {
            warnings.add(Message.of(
                    "rule.neverInForce", measure.name(), plan.calendar().date(measure.until())));
        }
        for (String name : measure.set().keySet()) {
            for (ByPlace.Layer layer :
                    plan.values().byPlace(Key.SET.of(index, name)).layers()) {
                if (layer.amount() instanceof ByPlace.Under under) {
                    requireChange(plan.measures().get(under.measure()), name, layer.where());
                }
            }
        }
    }

    private void requireChange(Measure other, String name, Location where) {
        if (!other.set().containsKey(name) && !other.multiply().containsKey(name)) {
            warnings.add(where.say(Message.of("rule.underNoMeasure", other.name(), name)));
        }
    }
}
