package org.cordon.scenarios.internal.predict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cordon.scenarios.internal.question.Source;
import org.junit.jupiter.api.Test;

class ChainTest {

    private static final String MODEL = """
        model:
          compartments: [a, f, e, d, c, b]
          parameters: {p: 0.2, q: 0.4}
          flows:
            leaves: d -> e at p * d
            admitted: c -> d at p * c
            wanes: e -> a at p * e
            ill: b -> c at p * b
            dies: d -> f at p * d
            caught: a -> b at q * a * prevalence(c)""";

    private final Observations seen =
            Observations.of(MODEL, List.of("caught", "ill", "admitted", "wanes"), 20, day -> 1);
    private final Chain chain = new Chain(seen.plan());
    private final List<Source> sources =
            seen.signals().stream().map(Signal::source).toList();

    @Test
    void flowsAreOrderedFromInfectionWhateverTheirNamesAndOrder() {
        assertThat(sources).map(chain::depth).containsExactly(-0.5, 0.5, 1.5, 3.5);
        assertThat(chain.susceptible()).isEqualTo("a");
        assertThat(chain.entries()).containsExactly("b");
    }

    @Test
    void theLossOfImmunityTellsNothingOfRecentInfections() {
        assertThat(sources).map(chain::isPassing).containsExactly(true, true, true, false);
    }

    @Test
    void thoseWhoLeadToASeriesAreTheInfectedAndThoseOnTheWay() {
        assertThat(chain.leadingTo(sources.get(0))).containsExactly("c", "b");
        assertThat(chain.leadingTo(sources.get(3))).containsExactly("e", "d", "c", "b");
    }
}
