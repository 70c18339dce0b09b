package org.cordon.scenarios.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Lazy;

/** The language of reports, maps and pages. Cordon writes in English, and translates what it wrote as it shows it. */
public enum Language {
    EN,
    FR;

    private static final Lazy<Phrasebook> FRENCH =
            new Lazy<>(() -> new Phrasebook(Stream.of("bundled", "reports", "warnings")
                    .flatMap(name -> new String(
                                    InputFile.resource(Language.class, "/org/cordon/scenarios/french/" + name + ".txt")
                                            .bytes(),
                                    StandardCharsets.UTF_8)
                            .lines())));

    /** Takes {@code en} or {@code fr}, and what to name in the error. */
    public static Language of(String code, String option) {
        return Stream.of(values())
                .filter(language -> Format.word(language).equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(() -> new InputException(option + " " + code, 0, "Choose en or fr."));
    }

    /** What is not Cordon's own text stays as it is. */
    public String say(String english) {
        return this == EN ? english : FRENCH.get().translate(english);
    }
}
