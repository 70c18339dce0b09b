package org.cordon.scenarios.internal.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LearnerTest {

    private static final String MODEL = "model: seihr";

    @Test
    void theNearestEarlierCountLeadsOnceItIsTwoWeeksOld() {
        Observations seen = Observations.of(MODEL, List.of("infection", "admission", "onset"), 30, day -> 100);
        Function<Integer, Learner> of = n -> new Learner(seen.signals().get(n), seen.signals(), new Chain(seen.plan()));
        assertThat(of.apply(1).leader(14)).containsSame(seen.signals().get(2));
        assertThat(of.apply(1).leader(13)).isEmpty();
        assertThat(of.apply(0).leader(29)).isEmpty();
    }

    /** Its usual weights expect growth to fade. Here it never does. */
    @Test
    void aGrowthThatLastsIsLearnt() {
        Observations seen = Observations.of(MODEL, List.of("onset"), 701, day -> 100 * Math.exp(0.015 * day));
        Learner learner = new Learner(seen.signals().get(0), seen.signals(), new Chain(seen.plan()));
        double[] changes = IntStream.rangeClosed(0, 100)
                .mapToDouble(week -> learner.project(7 * week, new double[][] {{Double.NaN}}, new double[1][1])
                        .get(0)
                        .change(25))
                .toArray();
        assertThat(changes[8]).isLessThan(0.5 * 25 * 0.015);
        assertThat(changes[100]).isCloseTo(25 * 0.015, withinPercentage(15));
    }
}
