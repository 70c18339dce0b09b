package org.cordon.scenarios.internal.plan;

import java.util.Collection;

/**
 * What an entry of {@code measures} stands for. Its name never tells.
 *
 * @param whole for a week of a measure, the name of that measure
 */
public record Role(Kind kind, String whole) {
    public static final Role MEASURE = new Role(Kind.MEASURE, "");
    public static final Role FITTED_WEEK = new Role(Kind.FITTED_WEEK, "");
    public static final Role LENDER = new Role(Kind.LENDER, "");

    /** The kinds of entry. */
    public enum Kind {
        MEASURE,
        /** One week of the parameters that are {@link Weekly}. */
        FITTED_WEEK,
        WEEK_OF_MEASURE,
        /** In force nowhere. It only lends its dates and values to others. */
        LENDER
    }

    /** What a measure is called once it only lends, so that a change under its own name is refused and not lost. */
    public static String lenderName(String measure) {
        return measure + " (removed)";
    }

    /** A name for an entry that Cordon makes, with a number after it if it is taken. */
    public static String freeName(String wanted, Collection<String> taken) {
        String name = wanted;
        for (int n = 2; taken.contains(name); n++) {
            name = wanted + " (" + n + ")";
        }
        return name;
    }

    public static Role weekOf(String measure) {
        return new Role(Kind.WEEK_OF_MEASURE, measure);
    }
}
