package org.cordon.scenarios.internal.question;

import java.util.List;
import java.util.function.Function;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Handle;

/**
 * A figure of a run that a plan is to lower, or to keep within a limit.
 *
 * @param scope its places and dates as they were given, in brackets after a space, or nothing
 * @param columns those that are added up, or the one indicator that is averaged
 * @param areas a peak is the highest among them; any other figure has one
 * @param first the first day that counts, and {@code last} the last
 * @param stocked for a stock, the measures' values that draw on it
 */
public record Goal(
        String name,
        Message scope,
        Kind kind,
        List<String> columns,
        List<Area> areas,
        int first,
        int last,
        List<Handle> stocked) {

    /** In the output files, a stock is named by this and its decision variable. */
    public static final String STOCK_OF = "stock of ";

    /** What is taken of the columns. A cost and a stock have none. */
    public enum Kind {
        PEAK,
        FINAL,
        /** Their rise from the first day to the last. */
        GAIN,
        /** Of flows, between those days. */
        SUM,
        COST,
        STOCK
    }

    /** Places that count together. The name is empty if they are all that the figure covers. */
    public record Area(String name, int[] places) {}

    /** Whether it is the price of measures, and no column of the run. */
    public boolean isCharge() {
        return columns.isEmpty();
    }

    /** For reading: a stock in words, and any other figure as {@code figure} says its name. */
    public Object label(Function<String, ?> figure) {
        return kind == Kind.STOCK ? Message.of("vary.stockOf", name.substring(STOCK_OF.length())) : figure.apply(name);
    }

    /** The figure is the highest of its terms. A peak has one for each day of each area. */
    public int termsPerArea() {
        return kind == Kind.PEAK ? last - first + 1 : 1;
    }

    public int terms() {
        return areas.size() * termsPerArea();
    }
}
