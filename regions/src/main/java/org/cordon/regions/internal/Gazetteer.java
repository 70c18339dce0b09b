package org.cordon.regions.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.regions.internal.input.Text;

/** Finds a place from its code or its name, as typed by a person or saved by a spreadsheet. */
public final class Gazetteer {
    private static final Pattern CODE_AND_NAME = Pattern.compile("(\\w+)\\s*[-–:\\s]\\s*(\\D.*)");

    /** A French code as ISO 3166 or INSEE's newer files write it. */
    private static final Pattern PREFIXED = Pattern.compile("(?i)(FR|DEPT?|REG)[-_]?(\\d{1,3}|2[AB])");

    private static final int MOST_REMEMBERED = 10_000;

    private final List<Place> places;

    /** A scenario names the same places in value after value. */
    private final Map<String, List<Integer>> remembered = new ConcurrentHashMap<>();

    private final Map<String, Integer> byCode = new HashMap<>();
    private final Map<String, List<Integer>> byLooseCode = new HashMap<>();
    private final Lazy<Map<String, List<Integer>>> byName;

    Gazetteer(List<Place> places) {
        this.places = places;
        for (int i = 0; i < places.size(); i++) {
            byCode.put(places.get(i).code(), i);
            byLooseCode
                    .computeIfAbsent(Text.codeKey(places.get(i).code()), key -> new ArrayList<>())
                    .add(i);
        }
        byName = new Lazy<>(() -> IntStream.range(0, places.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> Text.key(places.get(i).name()))));
    }

    /** The index of the only place that fits, or −1. */
    public int find(String label) {
        List<Integer> found = candidates(label);
        return found.size() == 1 ? found.get(0) : -1;
    }

    /** The places that fit. */
    public List<Integer> candidates(String label) {
        Integer exact = byCode.get(label);
        if (exact != null) {
            return List.of(exact);
        }
        return remembered.size() < MOST_REMEMBERED ? remembered.computeIfAbsent(label, this::search) : search(label);
    }

    private List<Integer> search(String label) {
        List<Integer> found = Objects.requireNonNullElseGet(byLooseCode.get(Text.codeKey(label)), () -> named(label));
        if (Text.isDigits(label)) {
            return found;
        }
        Matcher prefixed = PREFIXED.matcher(label);
        if (found.isEmpty() && prefixed.matches()) {
            return french(prefixed.group(1), prefixed.group(2));
        }
        Matcher both = CODE_AND_NAME.matcher(label);
        if (!found.isEmpty() || !both.matches()) {
            return found;
        }
        // The name is a check on the code, unless its accents were damaged.
        List<Integer> coded = byLooseCode.getOrDefault(Text.codeKey(both.group(1)), List.of());
        return coded.stream()
                .filter(i -> resembles(both.group(2), places.get(i).name()))
                .toList();
    }

    /** Says which places a label fits, if there are several. */
    public Optional<Message> ambiguity(String label) {
        List<String> codes =
                candidates(label).stream().map(i -> places.get(i).code()).toList();
        return codes.size() < 2
                ? Optional.empty()
                : Optional.of(Message.of("places.ambiguous", label, Text.few(codes, 12)));
    }

    /** The place with that code, provided that it has the name of the French place that the prefix means. */
    private List<Integer> french(String prefix, String code) {
        Territory france = prefix.equalsIgnoreCase("REG") ? France.regions() : France.departments();
        int meant = france.gazetteer().find(code);
        return byLooseCode.getOrDefault(Text.codeKey(code), List.of()).stream()
                .filter(i -> meant >= 0
                        && resembles(france.place(meant).name(), places.get(i).name()))
                .toList();
    }

    private List<Integer> named(String name) {
        return byName.get().getOrDefault(Text.key(name), List.of());
    }

    private static boolean resembles(String typed, String name) {
        UnaryOperator<String> ascii = text -> Text.key(text.replaceAll("[^\\p{ASCII}]", ""));
        return Text.key(typed).contains(Text.key(name))
                || Text.key(name).contains(Text.key(typed))
                || ascii.apply(typed).equals(ascii.apply(name));
    }
}
