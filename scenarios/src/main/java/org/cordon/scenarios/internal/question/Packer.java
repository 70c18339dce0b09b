package org.cordon.scenarios.internal.question;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.plan.Plan;

/** Maps a point of the unit cube, which is all that an optimiser or a sampler sees, to the values of a plan. */
public final class Packer {
    /**
     * One axis of the cube.
     *
     * @param entry the same for all the weeks and parts of one value. Where two of them meet, the later one holds
     * @param variables those that take its value; none if it only enters a prior
     * @param rounding makes a value short enough to be written in a scenario
     */
    public record Coordinate(
            Quantity quantity, String entry, Bounds bounds, List<Variable> variables, DoubleUnaryOperator rounding) {
        /** Moves the variables of another as well. */
        public Coordinate and(Coordinate other) {
            return new Coordinate(
                    quantity,
                    entry,
                    bounds,
                    Stream.concat(variables.stream(), other.variables.stream()).toList(),
                    rounding);
        }
    }

    private final Plan plan;
    private final List<Coordinate> coordinates;
    private final Variables variables;

    /** For each of the variables, its coordinate. */
    private final int[] owners;

    public Packer(Plan plan, List<Coordinate> coordinates) {
        this.plan = plan;
        this.coordinates = coordinates;
        variables = new Variables(
                plan,
                coordinates.stream().flatMap(each -> each.variables().stream()).toList());
        owners = IntStream.range(0, size())
                .flatMap(i -> coordinates.get(i).variables().stream().mapToInt(variable -> i))
                .toArray();
    }

    /** The plan before any value is changed. */
    public Plan base() {
        return plan;
    }

    public List<Coordinate> coordinates() {
        return coordinates;
    }

    public int size() {
        return coordinates.size();
    }

    /** With every digit, as gradients need. */
    public Plan plan(double[] point) {
        return bind(values(point));
    }

    /** As it would be written. */
    public Plan roundedPlan(double[] point) {
        return bind(rounded(point));
    }

    /** The value of each coordinate, as it would be written. */
    public double[] rounded(double[] point) {
        double[] values = values(point);
        Arrays.setAll(values, i -> coordinates.get(i).rounding().applyAsDouble(values[i]));
        return values;
    }

    private double[] values(double[] point) {
        return IntStream.range(0, size())
                .mapToDouble(i -> coordinates.get(i).bounds().value(point[i]))
                .toArray();
    }

    private Plan bind(double[] values) {
        return variables.bind(Arrays.stream(owners).mapToDouble(i -> values[i]).toArray());
    }
}
