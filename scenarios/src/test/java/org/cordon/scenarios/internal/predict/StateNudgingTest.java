package org.cordon.scenarios.internal.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateNudgingTest {

    private static final int DAYS = 160;

    /** An SIR epidemic grows by beta − gamma a day. This one would fall by 0.1, and has no seed. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0, -0.03})
    void aRunThatHasFollowedAnExponentialGoesOnAlongItByItself(double growth) {
        Observations seen = Observations.of(
                "model: sir\nparameters: {beta: 0.1, gamma: 0.2}", List.of("infection"), DAYS, day -> 1000);
        StateNudging nudging = StateNudging.of(seen.plan(), seen.signals(), new Chain(seen.plan()));
        StateNudging.Aims aims =
                (signal, track, day) -> Optional.of(new StateNudging.Aim(Math.log(1000) + growth * day, growth));
        nudging.run.go(DAYS, (day, run) -> nudging.follow(day, aims));
        StateNudging free = nudging.fork(true);
        free.run.go(DAYS + 14, (day, run) -> {});
        assertThat(free.read(0)[0]).isCloseTo(1000 * Math.exp(growth * (DAYS + 14)), withinPercentage(0.5));
        assertThat(Stream.of("S", "I", "R")
                        .mapToDouble(free.run.simulation()::total)
                        .sum())
                .isCloseTo(1e9, within(1e-3));
    }
}
