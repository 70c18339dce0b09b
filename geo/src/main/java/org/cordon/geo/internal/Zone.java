package org.cordon.geo.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cordon.regions.internal.input.Text;

/** The colours of the deconfinement map. They also differ in lightness, so colour-blind readers can tell them apart. */
public enum Zone {
    GREEN("#a8dcc5", "vert", "verte"),
    ORANGE("#f0a030", "orange", "orange"),
    RED("#a31c33", "rouge", "rouge");

    private final String colour;
    private final String french;
    private final String frenchFeminine;

    Zone(String colour, String french, String frenchFeminine) {
        this.colour = colour;
        this.french = french;
        this.frenchFeminine = frenchFeminine;
    }

    /** From its English or French name. */
    public static Optional<Zone> named(String name) {
        return Arrays.stream(values())
                .filter(zone ->
                        List.of(zone.label(), zone.french, zone.frenchFeminine).contains(Text.key(name)))
                .findFirst();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String colour() {
        return colour;
    }
}
