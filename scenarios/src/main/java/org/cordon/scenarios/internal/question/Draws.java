package org.cordon.scenarios.internal.question;

import java.util.List;

/**
 * The posterior draws that a fitted scenario carries.
 *
 * @param rows for each draw, a number for each variable
 * @param source the same for scenarios that have the same draws
 */
public record Draws(List<Variable> variables, List<double[]> rows, long source) {
    public static final Draws NONE = new Draws(List.of(), List.of(new double[0]), 0);

    public boolean isPresent() {
        return !variables.isEmpty();
    }

    /** After the last, they begin again. */
    public double[] row(int draw) {
        return rows.get(draw % rows.size());
    }
}
