package org.cordon.regions;

import java.util.Locale;
import java.util.stream.Stream;

/** A language in which Cordon says its {@link Message}s. */
public enum Language {
    EN,
    FR;

    /** Takes {@code en} or {@code fr}, and what to name in the error. */
    public static Language of(String code, String option) {
        return Stream.of(values())
                .filter(language -> language.code().equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(() -> new InputException(option + " " + code, 0, Message.of("text.noSuchLanguage")));
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A message, or anything that may be an argument of one, for the terminal: dates are as one types them. */
    public String say(Object what) {
        return new Wording(this, Wording.Medium.TERMINAL).of(what);
    }

    /** The same for a report or a map, with dates in words. */
    public String sayInReport(Object what) {
        return new Wording(this, Wording.Medium.REPORT).of(what);
    }

    /** The same for the web app, without the advice that only suits the command line or a scenario's text. */
    public String sayInApp(Object what) {
        return new Wording(this, Wording.Medium.APP).of(what);
    }
}
