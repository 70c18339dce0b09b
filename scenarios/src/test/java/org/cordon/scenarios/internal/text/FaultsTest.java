package org.cordon.scenarios.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.cordon.engine.Model;
import org.cordon.engine.ModelException;
import org.cordon.engine.Solver;
import org.cordon.engine.SolverException;
import org.cordon.regions.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bta * S  | engine.unknownName     | Nom inconnu : « bta ». Vouliez-vous dire « beta » ? Choix possibles : S, I, beta, N, t.
            0,5 * S  | engine.expected        | Il faut un point décimal, et non une virgule, à l’endroit de « ,5 * S ».
            exp(S, I)| engine.arity           | exp prend 1 argument(s), et non 2.
            """)
    void aBadExpressionIsExplainedInFrenchAndAsTheEngineSaysItInEnglish(String rate, String key, String french) {
        assertThatExceptionOfType(ModelException.class)
                .isThrownBy(() -> Model.builder("S", "I").parameter("beta", 1).flow("infection", "S", "I", rate))
                .satisfies(e -> {
                    assertThat(e.key()).isEqualTo(key);
                    assertThat(Language.FR.say(Faults.of(e)).replace('\u00a0', ' '))
                            .isEqualTo(french);
                    assertThat(Language.EN.say(Faults.of(e))).isEqualTo(e.getMessage());
                });
    }

    @Test
    void aBadStepKeepsItsKey() {
        assertThatExceptionOfType(IllegalArgumentException.class)
                .isThrownBy(() -> Solver.midpoint(2))
                .satisfies(e -> assertThat(Faults.of(e).key()).isEqualTo("engine.badStep"));
    }

    @Test
    void aCallersOwnTextIsLeftAsItIs() {
        assertThat(new ModelException("Costs $1 {0}")).hasMessage("Costs $1 {0}");
        assertThat(Language.FR.say(Faults.of(new SolverException("Stuck", 0, 1))))
                .isEqualTo("Stuck");
    }
}
