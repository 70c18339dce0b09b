package org.cordon.scenarios.internal.predict;

/**
 * What is known on one day that tells where a track will go. Growth is by the week.
 *
 * @param signs the track's growth; how far that of all places exceeds it; last week's change in each; how far the growth of a series
 *     that leads it exceeds its own; and how high it stands over its usual level, less 1
 * @param free by day from 0, the logarithm of the model's change if the measures stay as they are
 * @param planned by day, what the measures and seeds to come add to that
 */
record Leads(Filter.State state, boolean counts, double[] signs, double[] free, double[] planned) {
    /** One more than the signs: the model's. */
    static final int SIZE = 7;

    /** The usual size of each. */
    static final double[] SCALES = {0.2, 0.08, 0.1, 0.1, 0.12, 0.7, 0.1};

    /** The weight of each before anything is learnt, in a count and in a level. See docs/prediction.md for how they were chosen. */
    private static final double[] OF_COUNTS = {0.9, 1.05, 0.35, 0.5, 0.8, -0.06, 0.1};

    private static final double[] OF_LEVELS = {1.3, 0.7, 0.15, 0.5, 0.4, -0.036, 0.25};
    private static final int HEIGHT = 5;

    /** The days over which a trend fades. */
    private static final double FADING = 30;

    /** The model may differ from the trend by so much growth a week. */
    private static final double MOST_DISSENT = 0.4;

    /** The weeks of growth that so many days are worth. */
    static double reach(double days) {
        return FADING * (1 - Math.exp(-days / FADING)) / 7;
    }

    double[] weights() {
        return counts ? OF_COUNTS : OF_LEVELS;
    }

    /** What each adds to the logarithm so many days ahead, for a weight of 1. The model's is how far it differs from the others. */
    double[] terms(double days) {
        double reach = reach(days);
        double[] terms = new double[SIZE];
        double trend = 0;
        for (int n = 0; n < signs.length; n++) {
            terms[n] = signs[n] * reach * (n == HEIGHT ? reach : 1);
            trend += terms[n] * weights()[n];
        }
        double model = at(free, days);
        terms[SIZE - 1] =
                Double.isFinite(model) ? StateNudging.bounded(model - trend, MOST_DISSENT * Math.abs(reach)) : 0;
        return terms;
    }

    double planned(double days) {
        return Double.isFinite(at(planned, days)) ? at(planned, days) : 0;
    }

    private static double at(double[] byDay, double days) {
        return byDay[(int) Math.max(0, Math.min(byDay.length - 1, days))];
    }
}
