package org.cordon.regions.internal.input;

import org.cordon.regions.Message;
import org.cordon.regions.Numeral;

/** The largest input accepted, well above real use. docs/tables.md lists these. */
public final class Limits {
    public static final int FILE_BYTES = 64 << 20;
    public static final int SCENARIO_BYTES = 2 << 20;
    public static final int NESTING = 32;
    public static final int ROWS = 2_500_000;
    public static final int COLUMNS = 5_000;
    public static final int CELLS = 20_000_000;
    public static final int PLACES = 100_000;
    public static final int GROUPS = 100;
    public static final int CONTACT_SETTINGS = 20;

    /** Places times groups, and places times pairs of groups. */
    public static final int PLACES_BY_GROUP = 1_000_000;

    public static final int PAIRS_OF_GROUPS = 12_000_000;
    public static final int LINKS = 2_000_000;
    public static final int DAYS = 36_600;
    public static final int CHAINED_DATES = 500;
    public static final int RUNS = 1_000_000;

    private Limits() {}

    public static void check(long count, long limit, Message what, Location where, Message cure) {
        if (count > limit) {
            throw where.error(Message.of("text.overLimit", Numeral.brief((double) limit), what, cure));
        }
    }
}
