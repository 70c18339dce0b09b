package org.cordon.scenarios.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.onDay;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.util.List;
import java.util.Map;
import org.cordon.scenarios.internal.plan.Plan;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A and B, of 1,000 and 2,000 people, are in the west. C, of 4,000, is in the east. */
class AreasTest {
    private static final String STRAINS = """
            territory: {places: places.csv}
            model:
              compartments: [S, I1, I2]
              parameters: {k: 0.1}
              flows: {a: S -> I1 at 0.1 * S * prevalence(I1), b: S -> I2 at k * S * prevalence(I2)}
              indicators: {variant: I2 / (I1 + I2), ill: I1 + I2, perHead: ill / N, ofNew: b / (a + b), load: ill / beds}
              roles: {tension: load}
            start: 2020-01-01
            end: 2020-01-11
            seeds: [{place: a, compartment: I2, people: 90}, {place: b, compartment: I1, people: 10}]
            """;

    @ParameterizedTest
    @ValueSource(strings = {"", "groups: {names: [young, old], shares: [0.3, 0.7]}"})
    void countsAddUpAndRatiosComeFromTheirSums(String groups) {
        Trajectory run = Trajectory.of(plan(STRAINS + "output: {by: parent}\n" + groups));
        double ofNew = 910 * 90 / 1000.0 / (910 * 90 / 1000.0 + 1990 * 10 / 2000.0);

        Map.of("variant", 0.9, "ill", 100.0, "perHead", 100 / 3000.0, "ofNew", ofNew, "load", 100 / 3.0)
                .forEach((column, west) ->
                        assertThat(onDay(run, column, 0)[0]).as(column).isCloseTo(west, within(1e-9)));
        Map.of("variant", 0.9, "ill", 100.0, "perHead", 100 / 7000.0, "ofNew", ofNew, "load", 100 / 11.0)
                .forEach((column, all) ->
                        assertThat(run.total(column)[0]).as(column).isCloseTo(all, within(1e-9)));
        if (!groups.isEmpty()) {
            assertThat(run.inGroup(List.of("variant"), 0)[0]).isCloseTo(0.9, within(1e-9));
            assertThat(run.inGroup(List.of("ill"), 0)[0]).isCloseTo(30, within(1e-9));
        }
    }

    @Test
    void aParentTakesItsZoneFromItsOwnRatio() {
        Zoning zoning = Zoning.of(plan(STRAINS + "zones: {by: variant, red: 0.5, per: parent, date: 2020-01-01}"));

        assertThat(zoning.values()[1]).isCloseTo(0.9, within(1e-9));
    }

    /** Each strain grows as a logistic curve in its own place. */
    @Test
    void theDerivativeOfARatioOverPlacesIsExact() {
        Plan plan = plan(STRAINS);
        Areas west = new Areas(plan, new int[][] {{0, 1}}, false);
        AdjointRun adjoint = new AdjointRun(plan, List.of("variant"));
        adjoint.run().go((day, run) -> {});
        double first = 2000 / (1 + 199 / Math.E);
        double second = 1000 / (1 + 91 / 9.0 / Math.E);
        double[] change = new double[1];

        adjoint.back(List.of("k"), (day, sum) -> sum.add("variant", west, new double[] {day == 10 ? 1 : 0}));
        adjoint.changeIn(
                plan(STRAINS + "parameters: {k: 1.1}"),
                List.of("k"),
                (input, time, byCell) -> change[0] += StatUtils.sum(byCell));

        assertThat(west.read("variant", adjoint.run().simulation())[0])
                .isCloseTo(second / (first + second), within(1e-6));
        assertThat(change[0])
                .isCloseTo(10 * second * (1 - second / 1000) * first / Math.pow(first + second, 2), within(1e-4));
    }
}
