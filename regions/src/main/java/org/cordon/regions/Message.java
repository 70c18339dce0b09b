package org.cordon.regions;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Something that Cordon says, as data. A {@link Language} turns it into text; {@link #toString} gives the English.
 *
 * @param key names the sentence, as {@code topic.name}
 * @param arguments a {@code String} is somebody's own text and is never translated. The others are numbers, {@link Numeral}s, dates,
 *     messages, and lists of these
 * @param file the file or the command-line option where it arose, or empty
 * @param line from 1, or 0 if no line is meant
 * @param cure settings that put it right, written {@code name=value} as for {@code --set}; none if it takes a person
 */
public record Message(String key, List<Object> arguments, String file, int line, List<String> cure) {
    /** Says nothing. It stands for a part of a sentence that does not apply. */
    public static final Message NONE = of("text.none");

    public Message {
        arguments = List.copyOf(arguments);
        cure = List.copyOf(cure);
    }

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments), "", 0, List.of());
    }

    /** A name, a number or a date, where a message is wanted. */
    public static Message plain(Object value) {
        return value instanceof Message message ? message : of("text.plain", value);
    }

    /** One after the other, with a space between those that say something. */
    public static Message sentences(Object... parts) {
        return of("text.sentences", List.of(parts));
    }

    public Message at(String source, int number) {
        return new Message(key, arguments, source, number, cure);
    }

    public Message curedBy(List<String> settings) {
        return new Message(key, arguments, file, line, settings);
    }

    /** The name that was given to {@code --set}, if it arose there. */
    public Optional<String> setting() {
        return Optional.of(file)
                .filter(option -> option.startsWith("--set "))
                .map(option -> option.substring("--set ".length()).split("=", 2)[0]);
    }

    /** As JSON has it. Its {@code text}, and any argument that is a message, are put in words, and the text does not repeat where it arose. */
    public Map<String, Object> toMap(Function<Object, String> words) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("key", key);
        map.put("arguments", data(arguments, words));
        map.put("text", words.apply(at("", 0)));
        map.put("file", file);
        map.put("line", line);
        map.put("setting", setting().orElse(""));
        map.put("cure", cure);
        return map;
    }

    private static Object data(Object argument, Function<Object, String> words) {
        if (argument instanceof Collection<?> items) {
            return items.stream().map(item -> data(item, words)).toList();
        }
        if (argument instanceof Numeral numeral) {
            return numeral.value();
        }
        return argument instanceof Number
                ? argument
                : argument instanceof Message ? words.apply(argument) : argument.toString();
    }

    @Override
    public String toString() {
        return Language.EN.say(this);
    }
}
