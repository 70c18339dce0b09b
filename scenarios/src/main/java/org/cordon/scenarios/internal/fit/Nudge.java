package org.cordon.scenarios.internal.fit;

/**
 * The step of a finite difference in the unit cube. It goes toward the middle, and so never out of bounds.
 *
 * @param measured whether its length allows for the rounding of the position that it leads to
 */
public record Nudge(double size, boolean measured) {
    public static final Nudge FINE = new Nudge(1e-6, false);

    /** The same kind, as short as {@link #FINE}. */
    Nudge fine() {
        return new Nudge(FINE.size, measured);
    }

    /** With its sign. */
    public double from(double position) {
        double step = position > 0.5 ? -size : size;
        return measured ? position + step - position : step;
    }

    /** A copy of a point with these coordinates moved. */
    public double[] move(double[] point, int... coordinates) {
        double[] beside = point.clone();
        for (int i : coordinates) {
            beside[i] += point[i] > 0.5 ? -size : size;
        }
        return beside;
    }
}
