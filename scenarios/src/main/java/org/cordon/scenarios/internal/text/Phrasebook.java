package org.cordon.scenarios.internal.text;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Translates into French, sentence by sentence. Each line of its files is {@code English => French}, with no final stop. On the left,
 * {@code #} stands for a number or a date and {@code {}} for any text, which is translated in turn. On the right, {@code {}} is the
 * next of them and {@code {2}} the second. What no line fits is tried part by part, between its colons and commas.
 */
final class Phrasebook {

    private static final String LONG_DATE = "\\d{1,2} [A-Z][a-z]+ \\d{4}";
    private static final String NUMBER = LONG_DATE + "|[-+]?\\d(?:[\\d.ET:-]|,(?=\\d))*%?|–";
    private static final Pattern NUMERIC = Pattern.compile(NUMBER);
    private static final Pattern DATE = Pattern.compile(LONG_DATE);
    private static final Pattern SLOT = Pattern.compile("\\{}|#");
    private static final Pattern FRENCH_SLOT = Pattern.compile("\\{(\\d?)}");
    private static final Pattern SENTENCES = Pattern.compile("(?<=\\.)(?<!et al\\.) +");

    /** A name and its value, as in {@code lockdown 0.9} or {@code beta = 0.5}. */
    private static final Pattern VALUED = Pattern.compile("(.+?)( =| ×)? (\\d+\\.\\d+%?|\\d{1,3}(?:,\\d{3})+|[01])");

    /** From the loosest, in English and in French. */
    private static final List<List<String>> JOINTS = List.of(
            List.of(": ", "\u00a0: "),
            List.of("; ", "\u00a0; "),
            List.of(" · ", " · "),
            List.of(" + ", " + "),
            List.of(", ", ", "));

    /** A line with fewer letters could fit anyone's text, so it applies only around something known. */
    private static final int TELLING = 5;

    /** What is left of English in a sentence that no line knows. Such a sentence is better left whole. */
    private static final Pattern UNKNOWN = Pattern.compile("(?i)\\b(the|which|is|that|have|will|of|are|with|its)\\b");

    /** Longer texts are lists, and would take long to match. */
    private static final int LONGEST = 500;

    /** {@code mark} is its longest fixed part. One that is {@code open} has a slot for any text. */
    private record Template(Pattern english, String french, String mark, long letters, boolean open) {

        /** Whether it could hardly fit any other sentence, or a whole list. */
        boolean isTelling() {
            return letters >= TELLING && (!open || letters >= 2 * TELLING + 2 || mark.contains(", "));
        }
    }

    private final Map<String, String> exact = new HashMap<>();
    private final List<Template> templates = new ArrayList<>();

    Phrasebook(Stream<String> lines) {
        lines.filter(line -> !line.isBlank() && !line.startsWith("//"))
                .map(line -> line.split(" => ", 2))
                .forEach(sides -> {
                    String french =
                            sides[1].replaceAll(" ([:;?»%])", "\u00a0$1").replace("« ", "«\u00a0");
                    List<String> fixed = List.of(SLOT.split(sides[0], -1));
                    if (fixed.size() == 1) {
                        exact.put(sides[0], french);
                    } else {
                        String regex = SLOT.matcher(Pattern.quote(sides[0]))
                                .replaceAll(slot -> Matcher.quoteReplacement(
                                        "\\E(" + (slot.group().equals("#") ? NUMBER : ".*?") + ")\\Q"));
                        templates.add(new Template(
                                Pattern.compile(regex),
                                french,
                                Collections.max(fixed, Comparator.comparingInt(String::length)),
                                String.join("", fixed)
                                        .chars()
                                        .filter(Character::isLetter)
                                        .count(),
                                sides[0].contains("{}")));
                    }
                });
        templates.sort(Comparator.comparingLong(template -> -template.letters()));
    }

    String translate(String text) {
        return Stream.of(SENTENCES.split(text, -1))
                .map(sentence -> sentence.endsWith(".") && !sentence.endsWith("et al.")
                        ? phrase(sentence.substring(0, sentence.length() - 1)) + "."
                        : phrase(sentence))
                .collect(Collectors.joining(" "));
    }

    private String phrase(String text) {
        if (NUMERIC.matcher(text).matches()) {
            return number(text);
        }
        if (text.isEmpty()) {
            return text;
        }
        if (text.length() > LONGEST) {
            return text.contains("; ")
                    ? Stream.of(text.split("; ", -1)).map(this::phrase).collect(Collectors.joining("\u00a0; "))
                    : text;
        }
        return anyCase(text, each -> Optional.ofNullable(exact.get(each)))
                .or(() -> anyCase(text, each -> filled(each, true)))
                .or(() ->
                        byParts(text).filter(french -> !UNKNOWN.matcher(french).find()))
                .or(() -> anyCase(text, each -> filled(each, false))
                        .filter(french -> !UNKNOWN.matcher(french).find()))
                .or(() -> valued(text))
                .orElse(text);
    }

    private static Optional<String> anyCase(String text, Function<String, Optional<String>> lookUp) {
        return lookUp.apply(text)
                .or(() -> Optional.of(Character.toLowerCase(text.charAt(0)) + text.substring(1))
                        .filter(lower -> !lower.equals(text))
                        .flatMap(lookUp)
                        .map(Format::capitalised));
    }

    /** The lines that say most come first, and those that could fit a whole list only once it has been split. */
    private Optional<String> filled(String text, boolean telling) {
        for (Template template : templates) {
            boolean sure = template.letters() >= TELLING;
            Matcher match = template.english().matcher(text);
            if (template.isTelling() == telling && text.contains(template.mark()) && match.matches()) {
                List<String> parts = IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(n -> phrase(match.group(n)))
                        .toList();
                if (sure
                        || template.letters() == 0
                        || IntStream.range(0, parts.size())
                                .anyMatch(n -> !parts.get(n).equals(match.group(n + 1))
                                        || NUMERIC.matcher(parts.get(n)).matches())) {
                    Iterator<String> next = parts.iterator();
                    return Optional.of(FRENCH_SLOT
                            .matcher(template.french())
                            .replaceAll(slot -> Matcher.quoteReplacement(
                                    slot.group(1).isEmpty()
                                            ? next.next()
                                            : parts.get(Integer.parseInt(slot.group(1)) - 1))));
                }
            }
        }
        return Optional.empty();
    }

    /** At the first joint outside brackets and quotes, so that the rest may still fit a line. */
    private Optional<String> byParts(String text) {
        for (List<String> joint : JOINTS) {
            Matcher at = Pattern.compile(Pattern.quote(joint.get(0)) + "(?![^(]*\\)|[^“]*”)")
                    .matcher(text);
            if (at.find()) {
                String head = phrase(text.substring(0, at.start()));
                String tail = phrase(text.substring(at.end()));
                return Optional.of(head + joint.get(1) + tail)
                        .filter(french -> !text.equals(head + joint.get(0) + tail));
            }
        }
        return Optional.empty();
    }

    private Optional<String> valued(String text) {
        Matcher match = VALUED.matcher(text);
        if (!match.matches()) {
            return Optional.empty();
        }
        String name = phrase(match.group(1));
        boolean known = match.group(2) != null || !name.equals(match.group(1)) || name.matches("[a-z].*");
        return Optional.of(name + Objects.requireNonNullElse(match.group(2), "") + " " + number(match.group(3)))
                .filter(french -> known);
    }

    private static String number(String text) {
        if (!DATE.matcher(text).matches()) {
            return text.replace(',', '\u202f').replace('.', ',').replace("%", "\u00a0%");
        }
        String[] parts = text.split(" ", -1);
        return Stream.of(Month.values())
                .filter(month -> month.name().equalsIgnoreCase(parts[1]))
                .findFirst()
                .map(month -> (parts[0].equals("1") ? "1er" : parts[0]) + " "
                        + month.getDisplayName(TextStyle.FULL, Locale.FRENCH) + " " + parts[2])
                .orElse(text);
    }
}
