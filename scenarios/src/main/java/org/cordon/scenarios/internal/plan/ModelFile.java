package org.cordon.scenarios.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.engine.Model;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.text.Hints;

/**
 * A model as its file describes it: the engine's model, its parts as written, and what they mean.
 *
 * @param solved the model that a run solves, which also has the parts of the ratios as indicators
 * @param travel by compartment, the share of it that travels
 */
public record ModelFile(
        Model model,
        Model solved,
        List<Flow> flows,
        Map<String, Term> travel,
        Map<String, Term> indicators,
        ModelStructure structure) {
    public static ModelFile of(
            Model model,
            List<Flow> flows,
            Map<String, Term> travel,
            Map<String, Term> indicators,
            ModelStructure.Declared declared) {
        return new ModelFile(
                        model, model, flows, travel, indicators, new ModelStructure(model, flows, indicators, declared))
                .withParts();
    }

    /** An expression, with its text. */
    public record Term(Expression expression, String text) {}

    /** People per day from one compartment to another. */
    public record Flow(String name, String from, String to, Term rate) {}

    /**
     * The parts of a model that totals are made of. Any may be empty.
     *
     * @param infections the flows that are new infections
     * @param tension the indicator that is 1 when hospitals are full
     */
    public record Roles(
            List<String> infections, List<String> deaths, List<String> hospital, Optional<String> tension) {}

    /** Compartments, flows, then indicators: the columns of {@code series.csv}. */
    public List<String> columns() {
        return Stream.of(model.compartments(), model.flows(), model.indicators())
                .flatMap(List::stream)
                .toList();
    }

    public Roles roles() {
        return structure.roles();
    }

    /** A parameter to name in advice: that of transmission, if there is one. */
    public String exampleParameter() {
        return structure
                .transmission()
                .or(() -> model.parameters().keySet().stream().findFirst())
                .orElse("NAME");
    }

    public boolean usesPrevalence() {
        return flows.stream()
                .anyMatch(flow -> !flow.rate().expression().prevalences().isEmpty());
    }

    /** The compartments that the flows which use a parameter take people from. */
    public List<String> sources(String parameter) {
        return flows.stream()
                .filter(flow -> flow.rate().expression().names().contains(parameter))
                .map(Flow::from)
                .distinct()
                .toList();
    }

    /** Whether a flow or an indicator uses a parameter or, if there are links to take, a travelling share. */
    public boolean uses(String parameter, boolean withTravel) {
        Stream<Term> shares = withTravel ? travel.values().stream() : Stream.empty();
        return Stream.of(flows.stream().map(Flow::rate), indicators.values().stream(), shares)
                .flatMap(terms -> terms)
                .anyMatch(term -> term.expression().names().contains(parameter));
    }

    /** The same model with another travelling share. It is compiled anew, so a parameter is much faster to vary. */
    ModelFile withTravel(String compartment, double share) {
        Map<String, Term> shares = new LinkedHashMap<>(travel);
        shares.put(compartment, new Term(new Expression.Constant(share), Double.toString(share)));
        Model changed = builder(shares).build();
        return new ModelFile(changed, changed, flows, shares, indicators, structure).withParts();
    }

    /** The same model with a flow that is no infection of its own, and with the parameter of that flow, which is 0. */
    ModelFile withFlow(Flow flow, String parameter) {
        Model changed = builder(travel)
                .parameter(parameter, 0)
                .flow(flow.name(), flow.from(), flow.to(), flow.rate().text())
                .build();
        return of(
                changed,
                Stream.concat(flows.stream(), Stream.of(flow)).toList(),
                travel,
                indicators,
                structure.withItsInfections());
    }

    private ModelFile withParts() {
        List<Aggregation.Part> parts = indicators.keySet().stream()
                .flatMap(name -> structure.aggregation(name).parts().stream())
                .filter(part -> !columns().contains(part.column()))
                .toList();
        if (parts.isEmpty()) {
            return this;
        }
        Model.Builder builder = builder(travel);
        parts.forEach(part -> builder.indicator(part.column(), Algebra.text(part.expression())));
        return new ModelFile(model, builder.build(), flows, travel, indicators, structure);
    }

    private Model.Builder builder(Map<String, Term> shares) {
        Model.Builder builder = Model.builder(model.compartments().toArray(String[]::new));
        model.parameters().forEach(builder::parameter);
        flows.forEach(flow ->
                builder.flow(flow.name(), flow.from(), flow.to(), flow.rate().text()));
        shares.forEach((name, term) -> builder.travel(name, term.text()));
        indicators.forEach((name, term) -> builder.indicator(name, term.text()));
        return builder.amounts(model.amounts());
    }

    /** Those that {@code --columns} names, once each, or with none, all. */
    public List<String> columns(List<String> asked) {
        for (String name : asked) {
            if (!columns().contains(name)) {
                throw new InputException(
                        "--columns", 0, Message.of("plan.unknownColumn", name, Hints.nearest(name, columns())));
            }
        }
        return asked.isEmpty() ? columns() : asked.stream().distinct().toList();
    }
}
