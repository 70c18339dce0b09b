package org.cordon.regions.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.input.Text;
import org.jspecify.annotations.Nullable;

/** The places of a scenario, in a fixed order, with what is known about each. Immutable. */
public final class Territory {
    /** The code of the place of a single-place territory. */
    public static final String ALL = "all";

    private static final double EARTH_RADIUS_KM = 6371.0088;

    /** The same land in larger places; {@code parentOf} gives the index there of each place. */
    public record Grouping(Territory parents, int[] parentOf) {
        /** Each place alone. */
        public static Grouping itself(Territory places) {
            return new Grouping(places, IntStream.range(0, places.size()).toArray());
        }

        /** All places in one. */
        public static Grouping whole(String name, Territory places) {
            return new Grouping(single(name, Arrays.stream(places.populations()).sum()), new int[places.size()]);
        }

        public int[] members(int parent) {
            return IntStream.range(0, parentOf.length)
                    .filter(place -> parentOf[place] == parent)
                    .toArray();
        }
    }

    private final String level;
    private final List<Place> places;
    private final Map<String, double[]> values;
    private final @Nullable Grouping grouping;
    private final double[] populations;
    private final Gazetteer gazetteer;

    /**
     * Describes a territory.
     *
     * @param level what its places are called, in the plural
     * @param values numbers by place, NaN where missing, among them {@code lat} and {@code lon} if known
     */
    public Territory(String level, List<Place> places, Map<String, double[]> values, @Nullable Grouping grouping) {
        this.level = level;
        this.places = List.copyOf(places);
        Map<String, double[]> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        inAnyCase.putAll(values);
        this.values = Collections.unmodifiableMap(
                inAnyCase.size() == values.size() ? inAnyCase : new LinkedHashMap<>(values));
        this.grouping = grouping;
        populations = places.stream().mapToDouble(Place::population).toArray();
        gazetteer = new Gazetteer(this.places);
    }

    public static Territory single(String name, double population) {
        return new Territory("places", List.of(new Place(ALL, name, population)), Map.of(), null);
    }

    /** The places that a table's labels name, when nothing else is known of them. Each has one person. */
    public static Territory ofLabels(Collection<String> labels) {
        Map<String, Place> places = new LinkedHashMap<>();
        labels.stream()
                .filter(label -> !label.isBlank())
                .forEach(label -> places.putIfAbsent(Text.labelKey(label), new Place(label, label, 1)));
        return new Territory("places", List.copyOf(places.values()), Map.of(), null);
    }

    public String level() {
        return level;
    }

    /** Its {@link #level} for a message: a noun in the plural. */
    public Message levelName() {
        return switch (level) {
            case "regions" -> Message.of("places.regions");
            case "departments" -> Message.of("places.departments");
            case "parents" -> Message.of("places.parents");
            default -> Message.of("places.places");
        };
    }

    public List<Place> places() {
        return places;
    }

    public Place place(int index) {
        return places.get(index);
    }

    public int size() {
        return places.size();
    }

    public double[] populations() {
        return populations.clone();
    }

    /** By the name of their column, in any letter case unless two differ by that alone. */
    public Map<String, double[]> values() {
        return values;
    }

    public Optional<Grouping> grouping() {
        return Optional.ofNullable(grouping);
    }

    public Gazetteer gazetteer() {
        return gazetteer;
    }

    /** The place that a label names at this level, or else the members of the parent that it names. Empty if neither. */
    public int[] covered(String label) {
        int own = gazetteer.find(label);
        if (own >= 0) {
            return new int[] {own};
        }
        return grouping == null
                ? new int[0]
                : grouping.members(grouping.parents().gazetteer.find(label));
    }

    /** Degrees north, or NaN. */
    public double latitude(int place) {
        return value("lat", place);
    }

    /** Degrees east, or NaN. */
    public double longitude(int place) {
        return value("lon", place);
    }

    public boolean hasPosition(int place) {
        return !Double.isNaN(latitude(place) + longitude(place));
    }

    /** Kilometres along the great circle, or NaN if a position is missing. */
    public double distance(int from, int to) {
        double north = Math.sin(Math.toRadians(latitude(to) - latitude(from)) / 2);
        double east = Math.sin(Math.toRadians(longitude(to) - longitude(from)) / 2);
        double squeeze = Math.cos(Math.toRadians(latitude(from))) * Math.cos(Math.toRadians(latitude(to)));
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(north * north + squeeze * east * east)));
    }

    /** The same places, with these positions where they had none. */
    public Territory positioned(IntToDoubleFunction latitude, IntToDoubleFunction longitude) {
        Map<String, double[]> more = new LinkedHashMap<>(values);
        more.put(
                "lat",
                IntStream.range(0, size())
                        .mapToDouble(i -> hasPosition(i) ? latitude(i) : latitude.applyAsDouble(i))
                        .toArray());
        more.put(
                "lon",
                IntStream.range(0, size())
                        .mapToDouble(i -> hasPosition(i) ? longitude(i) : longitude.applyAsDouble(i))
                        .toArray());
        return new Territory(level, places, more, grouping);
    }

    private double value(String name, int place) {
        double[] column = values.get(name);
        return column == null ? Double.NaN : column[place];
    }
}
