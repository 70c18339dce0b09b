package org.cordon.scenarios.internal.predict;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.util.MathArrays;

/**
 * One track as it is predicted from one day, in its signal's unit. The logarithm of each value follows Student's distribution.
 *
 * @param whole whether it is for all places together
 * @param lessons by the weeks ahead, from 1
 */
record Projection(int origin, Leads leads, boolean whole, List<OnlineRidge.Lesson> lessons) {
    /** Added to a value before its logarithm is taken. */
    static final double HALF = 0.5;

    /** With five degrees of freedom, whose mean absolute value is 0.949. */
    private static final TDistribution SHAPE = new TDistribution(5);

    /** Gives that distribution the errors' mean absolute value. */
    private static final double TO_STUDENT = OnlineRidge.MEAN_DEVIATION / 0.949;

    /** The standard deviation of a count's logarithm a day ahead. A level has 0.6 of it. */
    private static final double FIRST_WIDTH = 0.045;

    /** How many standard deviations from the median a quantile lies. */
    static double deviations(double level) {
        return TO_STUDENT * SHAPE.inverseCumulativeProbability(level);
    }

    /** The present value, over so many days if it is a count, plus {@link #HALF}. */
    double base(int days) {
        return (leads.counts() ? days : 1) * Math.exp(leads.state().level()) + HALF;
    }

    /** The median change of the logarithm. */
    double change(double days) {
        double[] terms = leads.terms(days);
        return leads.planned(days)
                + MathArrays.linearCombination(terms, leads.weights())
                + between(days, lesson -> MathArrays.linearCombination(terms, lesson.changes()));
    }

    /** The median of a day, with no weekday in it. */
    double smooth(double days) {
        return Math.max(0, base(7) * Math.exp(change(days)) - HALF) / (leads.counts() ? 7 : 1);
    }

    /** The standard deviation of the logarithm of a week's value of this size, before anything is learnt. It grows with the change itself. */
    double usualWidth(double days, double size) {
        double ahead = Math.max(1, days + leads.state().silence());
        double trend = FIRST_WIDTH
                * (leads.counts() ? 1 : 0.6)
                * Math.pow(ahead, 0.75)
                * (1
                        + 0.3
                                * (Math.abs(change(days) - leads.planned(days))
                                        + Math.min(1, Math.abs(leads.planned(days))))
                                / Math.sqrt(Leads.reach(Math.max(1, days))));
        return Math.sqrt(trend * trend + (leads.counts() ? 3 : 1) / (size + 1));
    }

    double widening(double days) {
        return between(days, lesson -> whole ? lesson.ofAll() : lesson.ofPlaces());
    }

    /** Of the events from one day through another, or of the level on the last, at each of some {@link #deviations}. */
    double[] quantiles(int first, int last, double[] deviations) {
        int count = leads.counts() ? last - first + 1 : 1;
        double median = 0;
        for (int day = last - count + 1; day <= last; day++) {
            median += smooth(day - origin) * leads.state().weekdays()[day % 7];
        }
        double days = last - origin - (count - 1) / 2.0;
        double trend = usualWidth(days, median + HALF) * widening(days);
        double ofFewDays = leads.counts() ? leads.state().scatter() * Math.max(0, 1.0 / count - 1.0 / 7) : 0;
        double width = Math.sqrt(Math.max(trend * trend + ofFewDays, leads.counts() ? 1 / (median + 1) : 0));
        double middle = median + HALF;
        return Arrays.stream(deviations)
                .map(each -> Math.max(0, middle * Math.exp(each * width) - HALF))
                .toArray();
    }

    /** From the lessons of the two nearest weeks. */
    private double between(double days, ToDoubleFunction<OnlineRidge.Lesson> value) {
        double week = Math.max(0, Math.min(lessons.size() - 1, (days + (leads.counts() ? 3 : 0)) / 7 - 1));
        int before = (int) week;
        double first = value.applyAsDouble(lessons.get(before));
        return week == before
                ? first
                : first + (week - before) * (value.applyAsDouble(lessons.get(before + 1)) - first);
    }
}
