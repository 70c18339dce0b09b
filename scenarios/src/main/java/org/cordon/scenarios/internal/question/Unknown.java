package org.cordon.scenarios.internal.question;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Scope;

/**
 * One entry of {@code estimate}. The search sees it on a scale from 0 to 1, logarithmic if {@code min} is above 0.
 *
 * @param parts if any, each has a value of its own, whose prior is centred on the common one
 * @param spread how far those may stray, as a standard deviation
 * @param prior if present, the centre of the common value's prior, whose standard deviation is {@code priorSpread}
 * @param week present if it is one week of a value that varies, which follows the week before in the list
 */
public record Unknown(
        Variable variable,
        double min,
        double max,
        List<Part> parts,
        OptionalDouble spread,
        OptionalDouble prior,
        OptionalDouble priorSpread,
        Optional<Week> week) {
    /** Fitted values keep this many digits. */
    private static final MathContext DIGITS = new MathContext(8);

    private static final double USUAL_RELATIVE_SPREAD = 0.3;

    /** On a linear scale, as a share of the range. */
    private static final double USUAL_SPREAD = USUAL_RELATIVE_SPREAD / 3;

    /** A place, a parent or a group, and what it covers. */
    public record Part(Place place, Scope scope) {}

    /** The n-th week from the start, from 0, of the value of this name. {@code drift} is the standard deviation of a week's change. */
    public record Week(String name, int number, OptionalDouble drift) {}

    /** The name of the common value, or from 1, that of a part. */
    public String name(int part) {
        return variable.name()
                + (part == 0 ? "" : "." + parts.get(part - 1).place().code());
    }

    /** The common value, then one for each part. */
    public List<Variable> variables() {
        if (parts.isEmpty()) {
            return List.of(variable);
        }
        return Stream.concat(Stream.of(Scope.ALL), parts.stream().map(Part::scope))
                .map(variable::in)
                .toList();
    }

    /** The same of another variable, or of one week. */
    public Unknown of(Variable other, Optional<Week> otherWeek) {
        return new Unknown(other, min, max, parts, spread, prior, priorSpread, otherWeek);
    }

    public int size() {
        return 1 + parts.size();
    }

    /** In the order of {@link #variables}. The parts' factors replace the common one, which only pulls them. */
    public List<Packer.Coordinate> coordinates() {
        List<Variable> variables = variables();
        boolean replaced = !parts.isEmpty() && variable.sense() == ByPlace.Sense.FACTOR;
        return IntStream.range(0, size())
                .mapToObj(part -> new Packer.Coordinate(
                        new Quantity(name(part), variable.quantity().dates()),
                        week.map(Week::name).orElse(variable.name()),
                        bounds(),
                        part == 0 && replaced ? List.of() : List.of(variables.get(part)),
                        value -> new BigDecimal(value, DIGITS).doubleValue()))
                .toList();
    }

    public Bounds bounds() {
        return new Bounds(min, max, isLogarithmic());
    }

    public double value(double position) {
        return bounds().value(position);
    }

    public double position(double value) {
        return bounds().position(value);
    }

    /** A spread on the search's scale. It is given as relative on a logarithmic scale, and otherwise in the value's unit. */
    public double width(OptionalDouble given) {
        if (isLogarithmic()) {
            return given.orElse(USUAL_RELATIVE_SPREAD) / Math.log(max / min);
        }
        return given.isPresent() ? given.getAsDouble() / (max - min) : USUAL_SPREAD;
    }

    public boolean isLogarithmic() {
        return min > 0 && !variable.isDate();
    }
}
