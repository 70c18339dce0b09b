package org.cordon.scenarios.internal.show;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.junit.jupiter.api.Test;

class SummaryTest {

    @Test
    void columnsAreAlignedInTheLanguageThatSaysThem() {
        Summary summary = Summary.titled(
                        "Best",
                        List.of(
                                List.of(Message.of("label.place"), Message.of("label.deaths")),
                                List.of("Deaths", Numeral.brief(1.25))))
                .blank()
                .indented(LocalDate.of(2020, 3, 17));
        assertThat(summary.lines(Language.EN))
                .containsExactly("Best", "  Place   Deaths", "  Deaths  1.25", "", "  2020-03-17");
        assertThat(summary.lines(Language.FR))
                .containsExactly("Best", "  Territoire  Décès", "  Deaths      1,25", "", "  2020-03-17");
    }
}
