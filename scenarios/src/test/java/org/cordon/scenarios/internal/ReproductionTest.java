package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.bundled;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.util.Map;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.reproduction.Reproduction;
import org.cordon.scenarios.internal.run.Trajectory;
import org.junit.jupiter.api.Test;

class ReproductionTest {
    private static final String TWO = """
            territory: {places: two.csv}
            model: sir
            parameters: {beta: {a: 0.6, b: 0.1}}
            start: 2020-01-01
            end: 2020-01-02
            """;

    private static double[] basic(String mobility) {
        return Reproduction.of(plan(TWO + mobility, "two.csv", "code,population\na,100\nb,100\n"))
                .orElseThrow()
                .basic();
    }

    private static double largestEigenvalue(double a, double b, double c, double d) {
        return (a + d) / 2 + Math.sqrt((a - d) * (a - d) / 4 + b * c);
    }

    @Test
    void eachModelHasTheR0OfItsClosedForm() {
        Map.of(
                        "calais-sir",
                        2.5,
                        "calais-sirp",
                        2.5 / (1 + 0.05 * 14),
                        "calais-seaiurd",
                        2.5 * 5 / 9,
                        "lagha-sirdq",
                        1.03 / 0.5296,
                        "paper-single",
                        0.65 / 0.21501,
                        "algeria-sir",
                        1 / 0.8537816)
                .forEach((name, r0) -> assertThat(
                                Reproduction.of(bundled(name)).orElseThrow().basic())
                        .as(name)
                        .containsExactly(new double[] {r0, r0}, within(1e-6)));
    }

    @Test
    void travelAndCommutingMixTheNumbersOfTheirPlaces() {
        assertThat(basic("")).containsExactly(new double[] {3, 0.5, 3}, within(1e-6));
        // V is [[0.3, −0.1], [−0.1, 0.3]], whose determinant is 0.08.
        assertThat(basic("mobility: [{between: all, rate: 0.1, delay: 2}]")[2])
                .isCloseTo(largestEigenvalue(0.18, 0.06, 0.01, 0.03) / 0.08, within(1e-6));
        // A quarter of the time away gives contacts P², which is [[5, 3], [3, 5]] / 8.
        assertThat(basic("mobility: [{kind: commuting, between: all, rate: 0.5, away: 0.5}]")[2])
                .isCloseTo(largestEigenvalue(15, 9, 1.5, 2.5) / 8, within(1e-6));
    }

    @Test
    void aLargeNetworkIsLedByItsFastestPart() {
        double[] numbers = Reproduction.of(
                        bundled("paper-departments", "beta={default: 0.4, Paris: 0.8}", "mobility.rate=1e-9"))
                .orElseThrow()
                .basic();
        assertThat(numbers[101]).isCloseTo(0.8 / 0.20505, within(1e-5));
    }

    @Test
    void theEffectiveRFollowsTheSusceptibleAndTheMeasures() {
        Plan plan = bundled("calais-sir", "measures=[{from: 2020-02-01, multiply: {R0: 0.8}}]");
        Reproduction numbers = Reproduction.of(plan).orElseThrow();
        double[] susceptible = new Trajectory(plan, plan.solver(), 1, (day, values) -> {}, numbers).total("S");
        assertThat(numbers.effective(0)[30]).isCloseTo(2.5 * susceptible[30], within(1e-6));
        assertThat(numbers.effective(-1)[90]).isCloseTo(2 * susceptible[90], within(1e-6));
    }
}
