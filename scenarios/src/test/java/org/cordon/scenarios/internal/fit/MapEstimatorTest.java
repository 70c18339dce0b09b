package org.cordon.scenarios.internal.fit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.Fixtures;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.question.Estimation;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The model shows its parameter, and errors and priors are Gaussian, so the optimum is a weighted mean. */
class MapEstimatorTest {
    private static double[] estimates(String bounds, int places) {
        Estimation asked = EstimationReader.read(Fixtures.document(
                """
                territory: {places: many.csv}
                model: {compartments: [S, I], parameters: {k: 1}, indicators: {level: k}}
                start: 2020-01-01
                end: 2020-01-03
                observations: [{file: o.csv, column: n, matches: level, noise: least-squares}]
                estimate: {k: {min: 0, max: 40, %s}}
                """.formatted(bounds),
                "many.csv",
                "code,population\n"
                        + IntStream.range(0, places)
                                .mapToObj(n -> "p" + n + ",100")
                                .collect(joining("\n")),
                "o.csv",
                "date,place,n\n"
                        + IntStream.range(0, places)
                                .mapToObj(n -> "2020-01-02,p" + n + "," + (5 + n))
                                .collect(joining("\n"))));
        Source read = asked.sources().get(0);
        Source known = new Source(
                read.name(),
                read.matches(),
                1,
                read.noise(),
                OptionalDouble.of(1),
                read.series(),
                read.groups(),
                read.periods(),
                read.matching(),
                read.seriesOf(),
                read.days(),
                read.values());
        MapEstimator.Optimum best = new MapEstimator(
                        asked.plan(), asked.unknowns(), new ObservationModel(List.of(known)))
                .from(centre -> centre, Workers.ONE);
        assertThat(best.converged()).isTrue();
        return MathArrays.scale(40, best.point());
    }

    /** 5, 6 and 7, each ± 1, and a prior of 13 ± 0.5: (18 + 4 × 13) / (3 + 4). */
    @Test
    void aPriorPullsTheMeanByItsPrecision() {
        assertThat(estimates("prior: 13, priorSpread: 0.5", 3)).containsExactly(new double[] {10}, within(1e-4));
    }

    /** With a spread equal to the noise, each place goes half way to the mean. So many values are searched by gradients. */
    @ParameterizedTest
    @ValueSource(ints = {3, 25})
    void placesShrinkTowardTheirMean(int places) {
        double mean = 5 + (places - 1) / 2.0;
        double[] expected = IntStream.rangeClosed(0, places)
                .mapToDouble(n -> n == 0 ? mean : (mean + 4 + n) / 2)
                .toArray();
        assertThat(estimates("by: place, spread: 1", places)).containsExactly(expected, within(0.01));
    }
}
