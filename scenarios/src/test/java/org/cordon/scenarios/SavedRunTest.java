package org.cordon.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedRunTest {
    private static final LocalDate EXIT = LocalDate.of(2020, 5, 11);

    @ParameterizedTest
    @CsvSource({
        "deconfinement-reopen, distancing.beta=0.3",
        "deconfinement-triggered, end=2020-07-01",
        "deconfinement-reopen, lockdown.until=2020-05-20"
    })
    void aVariantGoesOnFromASavedRunWithTheNumbersOfAWholeRun(String name, String setting) {
        Scenario base = Scenario.load(name).with("end", "2020-06-20");
        SavedRun saved = base.save(EXIT);
        Scenario variant = base.with(List.of(setting));
        Result whole = variant.run();
        for (int threads = 1; threads <= 2; threads++) {
            Result resumed = variant.run(new Result.Options().from(saved), new Execution().threads(threads));
            whole.columns()
                    .forEach(column -> assertThat(resumed.series(column, "75")).isEqualTo(whole.series(column, "75")));
            assertThat(resumed.travelling()).isEqualTo(whole.travelling());
            assertThat(resumed.cost()).isEqualTo(whole.cost());
            assertThat(resumed.zones()).isEqualTo(whole.zones());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "beta=0.5, 2020-02-26",
        "lockdown.from=2020-03-10, 2020-03-10",
        "mobility.delay=2, 2020-02-26",
        "solver.tolerance=1e-8, 2020-02-26"
    })
    void aVariantWithAnotherPastIsRefused(String setting, String date) {
        Scenario base = Scenario.load("paper-regions");
        Result.Options options = new Result.Options().from(base.save(LocalDate.of(2020, 4, 1)));
        assertThatThrownBy(() -> base.with(List.of(setting)).run(options, new Execution()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("differs from it on " + date);
    }

    /** A sweep of one run shares nothing. */
    @ParameterizedTest
    @CsvSource({
        "paper-regions, lockdown.from, 2020-03-20 2020-03-05 2020-03-11T06:00 2020-04-01 2020-03-19 2020-03-01 2020-04-02 2020-03-21",
        "france-2020-ages, lockdown.ramp, 0 1 2 3.5 4 9 20 30"
    })
    void theRunsOfASweepShareTheirPastAndNoNumberChanges(String name, String varied, String values) {
        Scenario base = Scenario.load(name);
        assertThat(base.sweep(varied + "=" + values.replace(' ', ',')))
                .isEqualTo(Stream.of(values.split(" "))
                        .map(value -> base.sweep(varied + "=" + value).get(0))
                        .toList());
    }
}
