package org.cordon.scenarios.internal.plan;

import java.util.List;
import org.cordon.regions.Message;

/**
 * Every kind of number and date that a scenario holds, and so all that a study can vary. In an address, {@code #} stands
 * for an item's number and {@code *} for a name.
 */
public enum Key {
    START("start", Kind.DAY),
    END("end", Kind.DAY),
    POPULATION("territory.population", Kind.POSITIVE),
    MODEL_PARAMETER("model.parameters.*", Kind.BY_PLACE),
    MODEL_TRAVEL("model.travel.*", Kind.NUMBER),
    PARAMETER("parameters.*", Kind.BY_PLACE),

    RATE("mobility.#.rate", Kind.AMOUNT),
    PEOPLE("mobility.#.people", Kind.AMOUNT),
    DELAY("mobility.#.delay", Kind.AMOUNT),
    SPEED("mobility.#.speed", Kind.POSITIVE),
    WITHIN("mobility.#.within", Kind.AMOUNT),
    BEYOND("mobility.#.beyond", Kind.AMOUNT),
    AWAY("mobility.#.away", Kind.SHARE),
    SCALE("mobility.#.scale", Kind.AMOUNT),
    GRAVITY_SCALE("mobility.#.gravity.scale", Kind.AMOUNT),
    GRAVITY_ORIGIN("mobility.#.gravity.origin", Kind.NUMBER),
    GRAVITY_DESTINATION("mobility.#.gravity.destination", Kind.NUMBER),
    GRAVITY_DISTANCE("mobility.#.gravity.distance", Kind.NUMBER),

    SEED_DATE("seeds.#.date", Kind.TIME),
    /** In people, even where the scenario gives a {@code share}. */
    SEED_SIZE("seeds.#.people", Kind.BY_PLACE),

    FROM("measures.#.from", Kind.TIME),
    UNTIL("measures.#.until", Kind.TIME),
    /** The dates that a measure had when {@link Weekly} values were fitted. No run depends on them. */
    FITTED_FROM("measures.#.whenFitted.from", Kind.TIME),
    FITTED_UNTIL("measures.#.whenFitted.until", Kind.TIME),
    RAMP("measures.#.ramp", Kind.AMOUNT),
    LINKS_BEYOND("measures.#.beyond", Kind.AMOUNT),
    COST("measures.#.cost", Kind.AMOUNT),
    SET("measures.#.set.*", Kind.BY_PLACE),
    MULTIPLY("measures.#.multiply.*", Kind.BY_PLACE),
    ZONE_DATE("measures.#.zone.date", Kind.DAY),
    ABOVE("measures.#.trigger.above", Kind.NUMBER),
    BELOW("measures.#.trigger.below", Kind.NUMBER),
    MIN_DAYS("measures.#.trigger.minDays", Kind.AMOUNT),

    ZONES_DATE("zones.date", Kind.DAY),
    ORANGE("zones.orange", Kind.NUMBER),
    RED("zones.red", Kind.NUMBER),
    TOLERANCE("solver.tolerance", Kind.NUMBER),
    STEP("solver.step", Kind.NUMBER);

    /** What a value may be. A {@code DAY} is whole, and a {@code TIME} may fall within one. */
    public enum Kind {
        NUMBER("plan.finite"),
        AMOUNT("plan.amount"),
        POSITIVE("plan.positive"),
        SHARE("plan.share"),
        DAY("plan.date"),
        TIME("plan.date"),
        BY_PLACE("plan.byPlace");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        Message description() {
            return Message.of(key);
        }

        public boolean isDate() {
            return this == DAY || this == TIME;
        }

        boolean accepts(double value) {
            return Double.isFinite(value)
                    && switch (this) {
                        case AMOUNT -> value >= 0;
                        case POSITIVE -> value > 0;
                        case SHARE -> value >= 0 && value <= 1;
                        default -> true;
                    };
        }
    }

    private final String address;
    private final String section;
    private final Kind kind;

    Key(String address, Kind kind) {
        this.address = address;
        this.kind = kind;
        section = address.split("\\.", 2)[0];
    }

    public List<String> steps() {
        return List.of(address.split("\\."));
    }

    /** The scenario's key under which it stands. */
    public String section() {
        return section;
    }

    public Kind kind() {
        return kind;
    }

    public Handle handle() {
        return of(0);
    }

    /** Items are numbered from 0. */
    public Handle of(int item) {
        return of(item, "");
    }

    public Handle of(String name) {
        return of(0, name);
    }

    public Handle of(int item, String name) {
        return new Handle(this, item, name);
    }
}
