package org.cordon.scenarios.internal.question;

/** The values that a search may try, which it sees as positions from 0 to 1. */
public record Bounds(double min, double max, boolean logarithmic) {
    public double value(double position) {
        return within(logarithmic ? min * Math.pow(max / min, position) : min + (max - min) * position);
    }

    public double position(double value) {
        return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    public boolean isSearched() {
        return min < max;
    }

    public double within(double value) {
        return Math.max(min, Math.min(max, value));
    }
}
