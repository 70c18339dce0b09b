package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234.5 | 1 234,5",
                "12.5% | 12,5 %",
                "2020-05-07 | 2020-05-07",
                "Orange: from 40% | Orange : dès 40 %",
                "“France in 2020, as it happened”, “Local lockdowns” | « La France en 2020, telle qu’elle fut », « Confinements locaux »",
                "The map on 1 August 2020 | La carte au 1er août 2020",
                "With only 3 draw(s), the intervals are too narrow and the ranking too sure. Take at least 40. | Avec 3 tirage(s) seulement, les intervalles sont trop étroits et le classement trop sûr. Prenez-en au moins 40.",
                "Simulated attack on 7 May 2020 | Simulation au 7 mai 2020 : taux d’attaque"
            })
    void sentencesNumbersAndDatesAreFrench(String english, String french) {
        assertThat(Language.FR.say(english).replaceAll("\\h", " ")).isEqualTo(french);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Trinidad and Tobago", "Back to school, v1.2", "Zone 1.5", "$1 \\E {} #", ""})
    void aUsersTextStaysAsItIs(String text) {
        assertThat(Language.FR.say(text)).isEqualTo(text);
    }

    @Test
    void everySentenceOfEveryBundledScenarioIsTranslated() {
        for (String name : Bundled.SCENARIOS.names()) {
            Plan plan = Fixtures.bundled(name);
            Stream.concat(
                            Stream.of(
                                    plan.title(),
                                    plan.description(),
                                    plan.modelFile().notes().title()),
                            plan.modelFile().notes().meanings().values().stream())
                    .flatMap(text -> Stream.of(text.split("(?<=\\.)(?<!et al\\.) ")))
                    .filter(sentence -> !sentence.isEmpty())
                    .forEach(sentence ->
                            assertThat(Language.FR.say(sentence)).as(name).isNotEqualTo(sentence));
        }
    }
}
