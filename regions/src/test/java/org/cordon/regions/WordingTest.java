package org.cordon.regions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class WordingTest {

    @Test
    void aPluralAgreesWithItsNumberAndAUsersTextIsLeftAlone() {
        IntFunction<Message> rows = count -> Message.of("series.rowsOutside", count, "way(s)", 1);
        assertThat(Language.EN.sayInReport(rows.apply(1)))
                .startsWith("left out 1 row with")
                .contains("way(s)");
        assertThat(Language.FR.sayInApp(rows.apply(2))).startsWith("2 lignes hors du territoire (way(s)) écartées,");
    }

    @Test
    void datesAreInWordsExceptInTheTerminal() {
        Message range = Message.of("text.range", LocalDate.of(2020, 2, 1), LocalDateTime.of(2020, 3, 24, 2, 15));
        assertThat(Language.FR.say(range)).isEqualTo("2020-02-01 à 2020-03-24T02:15");
        assertThat(Language.FR.sayInReport(range)).isEqualTo("1er\u00a0févr.\u00a02020 à 24 mars 2020, 02:15");
    }
}
