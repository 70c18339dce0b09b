package org.cordon.scenarios.internal.show;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.run.Zoning;

/** The small phrases of which tables and sentences are made. Each part may be anything that a {@link Message} takes as an argument. */
public final class Phrases {

    private Phrases() {}

    /** One row, from some cells and then others. */
    public static List<?> row(Stream<?> first, Stream<?> second) {
        return Stream.concat(first, second).toList();
    }

    public static Message range(Object low, Object high) {
        return Message.of("text.range", low, high);
    }

    public static Message outOf(int some, int all) {
        return Message.of("word.outOf", some, all);
    }

    public static Message spaced(Object... parts) {
        return Message.sentences(parts);
    }

    public static Message commas(Object... parts) {
        return Message.plain(List.of(parts));
    }

    public static Message labelled(Object label, Object value) {
        return Message.of("text.labelled", label, value);
    }

    public static Message bracketed(Object main, Object aside) {
        return Message.of("text.bracketed", main, aside);
    }

    /** With a full stop. */
    public static Message sentence(Object text) {
        return Message.of("word.sentence", text);
    }

    public static Message yesOrNo(boolean yes) {
        return yes ? Message.of("word.yes") : Message.of("word.no");
    }

    /** With a capital letter, unless it is the user's own text. */
    public static Message capital(Object text) {
        Message message = Message.plain(text);
        return message.key().equals("text.plain") || message.equals(Message.NONE)
                ? message
                : Message.of("text.capital", message);
    }

    /** A date, with the time of day unless it is midnight. */
    public static Object time(Calendar calendar, double time) {
        return time == Math.floor(time) ? calendar.date(time) : LocalDateTime.parse(calendar.text(time));
    }

    /** A value that a study varies, to so many digits unless it is a date. */
    public static Object value(Quantity quantity, double value, int digits) {
        return quantity.dates().map(calendar -> time(calendar, value)).orElseGet(() -> Numeral.rounded(value, digits));
    }

    /** A place's zone on the reference map, or nothing. */
    public static Message reference(Zoning zoning, int place) {
        return Optional.ofNullable(zoning.reference().get(place))
                .map(Zoning::name)
                .orElse(Message.NONE);
    }

    public static Message everyPlace(Territory territory) {
        return territory.level().equals("regions")
                ? Message.of("word.allRegions")
                : Message.of("word.allOf", territory.levelName());
    }

    /** A column by its name, which only a bundled indicator has in other languages. */
    public static Message column(String name, Plan plan) {
        return plan.labels().name(Labels.Part.INDICATOR, name);
    }
}
