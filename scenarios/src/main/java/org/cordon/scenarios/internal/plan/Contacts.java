package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Who meets whom before any measure: a row is the person, and a column those met.
 *
 * @param matrices by place, or for all places at once, then by setting
 * @param divisor the largest eigenvalue of their sum over the whole territory, if they were divided by it
 * @param perDay by setting, the contacts as they were given
 */
public record Contacts(List<String> settings, double[][][][] matrices, OptionalDouble divisor, double[][][] perDay) {
    /** The name of the factor on all settings. */
    public static final String ALL = "contacts";

    /** The name of the factor on one setting. */
    public static String factor(String setting) {
        return ALL + "." + setting;
    }

    /** Empty if it must be normalised and nobody meets anyone. {@code weights} are as in {@link Groups}, and {@code people} those of the whole territory. */
    public static Optional<Contacts> of(
            Map<String, double[][]> bySetting,
            double[][] weights,
            double[] people,
            boolean balance,
            boolean normalise) {
        double[][][] given = bySetting.values().toArray(double[][][]::new);
        double radius = normalise ? Eigenvalue.largest(balance ? balanced(sum(given), people) : sum(given)) : 1;
        if (!(radius > 0)) {
            return Optional.empty();
        }
        double[][][][] matrices = new double[balance ? weights.length : 1][given.length][][];
        for (int place = 0; place < matrices.length; place++) {
            double[] own = weights[place];
            Arrays.setAll(
                    matrices[place],
                    setting -> times(balance ? balanced(given[setting], own) : given[setting], 1 / radius));
        }
        return Optional.of(new Contacts(
                List.copyOf(bySetting.keySet()),
                matrices,
                normalise ? OptionalDouble.of(radius) : OptionalDouble.empty(),
                given));
    }

    public double[][] in(int place, int setting) {
        return matrices[place % matrices.length][setting];
    }

    public static double[][] sum(double[][][] matrices) {
        double[][] sum = new double[matrices[0].length][matrices[0].length];
        for (double[][] matrix : matrices) {
            for (int a = 0; a < sum.length; a++) {
                for (int b = 0; b < sum.length; b++) {
                    sum[a][b] += matrix[a][b];
                }
            }
        }
        return sum;
    }

    public static double[][] times(double[][] matrix, double factor) {
        return Stream.of(matrix)
                .map(row -> Arrays.stream(row).map(value -> value * factor).toArray())
                .toArray(double[][]::new);
    }

    /** Both sides of each pair get their mean number of meetings. */
    private static double[][] balanced(double[][] matrix, double[] people) {
        double[][] balanced = new double[people.length][people.length];
        for (int a = 0; a < people.length; a++) {
            for (int b = 0; b < people.length && people[a] > 0; b++) {
                balanced[a][b] = people[b] == 0 ? 0 : (matrix[a][b] + matrix[b][a] * people[b] / people[a]) / 2;
            }
        }
        return balanced;
    }
}
