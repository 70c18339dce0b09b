package org.cordon.scenarios.internal.fit;

import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Unknown;

/**
 * A fitted value with its 95% interval, for one place or for all.
 *
 * @param determined false if the interval spans half of what was allowed, or is hardly narrower than the prior
 */
public record Estimate(
        Quantity quantity,
        Optional<Place> place,
        Optional<Unknown.Week> week,
        double value,
        double low,
        double high,
        boolean determined,
        boolean atBound) {
    static final Message UNDETERMINED = Message.of("fit.undetermined");
    static final Message AT_BOUND = Message.of("fit.atBound");

    public String name() {
        return quantity.name() + place.map(each -> "." + each.code()).orElse("");
    }

    /** What the reader should know of it, or nothing. */
    public Message remark() {
        if (!determined) {
            return UNDETERMINED;
        }
        return atBound ? AT_BOUND : Message.NONE;
    }
}
