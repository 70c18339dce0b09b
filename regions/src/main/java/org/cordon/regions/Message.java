package org.cordon.regions;

import java.util.List;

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

    /** TRANSITION: marks a message that still travels as a String. */
    public String english() {
        return toString();
    }

    @Override
    public String toString() {
        return Language.EN.say(this);
    }
}
