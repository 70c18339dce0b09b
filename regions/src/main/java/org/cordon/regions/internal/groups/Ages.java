package org.cordon.regions.internal.groups;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cordon.regions.Message;
import org.cordon.regions.internal.table.Table;

/**
 * A range of ages, in whole years.
 *
 * @param until the first age that is not in it, or {@link #END}
 */
public record Ages(int from, int until) implements Comparable<Ages> {
    /** Where a range such as 80+ ends. */
    public static final int END = 130;

    /** A table that reaches this age is taken to cover all who are older. */
    public static final int OLD = 70;

    private static final Pattern WORDS = Pattern.compile(
            "^(age[sd]?|de|y|x)(?![a-z])[ _.]*|[ _]*(?<![a-z])(ans?|years?( old)?|yrs?|anni|y)(?![a-z])");
    private static final Pattern CLOSED = Pattern.compile("(\\d{1,3}) ?(?:[-–—_.]|to|a|t) ?(\\d{1,3})");
    private static final Pattern HALF_OPEN = Pattern.compile("\\[(\\d{1,3}), ?(\\d{1,3}|inf) ?[)\\[]");
    private static final Pattern OVER = Pattern.compile(
            "(\\d{1,3})[ _]?(?:\\+|\\.|(?:et |ou )?plus|(?:and|or|&) (?:over|more|older|above)|e oltre)|(?:>=|≥|ge) ?(\\d{1,3})");
    private static final Pattern UNDER = Pattern.compile("(?:<|under|moins de|less than|lt) ?(\\d{1,3})");
    private static final Pattern ONE = Pattern.compile("\\d{1,3}");

    /** Reads 0-19, 65+, {@code 0 à 4 ans}, {@code [0,5)}, {@code Y_GE85} and their like, or one year. */
    public static Optional<Ages> parse(String label) {
        String plain = Normalizer.normalize(label, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        String text = WORDS.matcher(plain).replaceAll("").strip();
        Matcher closed = CLOSED.matcher(text);
        Matcher halfOpen = HALF_OPEN.matcher(text);
        Matcher over = OVER.matcher(text);
        Matcher under = UNDER.matcher(text);
        if (ONE.matcher(text).matches()) {
            return between(Integer.parseInt(text), Integer.parseInt(text) + 1);
        } else if (closed.matches() && !Table.isNumber(label)) {
            return between(Integer.parseInt(closed.group(1)), Integer.parseInt(closed.group(2)) + 1);
        } else if (halfOpen.matches()) {
            return between(
                    Integer.parseInt(halfOpen.group(1)),
                    halfOpen.group(2).equals("inf") ? END : Integer.parseInt(halfOpen.group(2)));
        } else if (over.matches()) {
            return between(Integer.parseInt(Objects.requireNonNullElse(over.group(1), over.group(2))), END);
        }
        return under.matches() ? between(0, Integer.parseInt(under.group(1))) : Optional.empty();
    }

    /**
     * The ages of all a table's labels, or none if one has no ages. Bare numbers are where each range begins, and the highest has no
     * end. With {@code upperEnds}, they are the last years of decades, and 90 is for 90 and over.
     */
    public static Map<String, Ages> parseAll(Collection<String> labels, boolean upperEnds) {
        Map<String, Ages> ages = new LinkedHashMap<>();
        for (String label : labels) {
            Optional<Ages> found = parse(label);
            if (found.isEmpty()) {
                return Map.of();
            }
            ages.put(label, found.get());
        }
        if (ages.values().stream().allMatch(Ages::isOneYear)) {
            NavigableSet<Integer> years =
                    ages.values().stream().map(Ages::from).collect(Collectors.toCollection(TreeSet::new));
            ages.replaceAll((label, year) -> upperEnds
                    ? new Ages(year.from / 10 * 10, year.from % 10 == 0 ? END : year.until)
                    : new Ages(year.from, Objects.requireNonNullElse(years.higher(year.from), END)));
        }
        return ages;
    }

    /** Says so if these ranges overlap or leave a gap between them. */
    public static Optional<Message> fault(Collection<Ages> ranges) {
        List<Ages> sorted = ranges.stream().sorted().toList();
        for (int n = 1; n < sorted.size(); n++) {
            Ages before = sorted.get(n - 1);
            Ages after = sorted.get(n);
            if (before.until > after.from) {
                return Optional.of(Message.of("census.agesOverlap", before, after));
            }
            if (before.until < after.from) {
                return Optional.of(Message.of(
                        "census.agesGap", before, after, new Ages(/* from= */ before.until, /* until= */ after.from)));
            }
        }
        return Optional.empty();
    }

    private static Optional<Ages> between(int from, int until) {
        return from < Math.min(until, END) ? Optional.of(new Ages(from, Math.min(until, END))) : Optional.empty();
    }

    boolean isOneYear() {
        return until == from + 1;
    }

    public boolean contains(Ages other) {
        return from <= other.from && other.until <= until;
    }

    public boolean meets(Ages other) {
        return from < other.until && other.from < until;
    }

    @Override
    public int compareTo(Ages other) {
        return from != other.from ? Integer.compare(from, other.from) : Integer.compare(until, other.until);
    }

    @Override
    public String toString() {
        return until == END ? from + "+" : isOneYear() ? String.valueOf(from) : from + "-" + (until - 1);
    }
}
