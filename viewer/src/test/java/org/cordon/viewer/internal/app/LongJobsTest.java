package org.cordon.viewer.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongJobsTest {

    private static final Duration LONG = Duration.ofMinutes(5);

    private final Semaphore ended = new Semaphore(0);

    private LongJobs.Result endless(Execution execution) {
        try {
            Scenario scenario = Scenario.load("calais-sir");
            while (true) {
                scenario.run(execution);
            }
        } finally {
            ended.release();
        }
    }

    @Test
    void aThirdJobIsRefusedUntilOneIsCancelledOrReplaced() throws InterruptedException {
        try (LongJobs jobs = new LongJobs(1, LONG, LONG)) {
            String first = jobs.start("a", this::endless);
            String second = jobs.start("b", this::endless);
            assertThatThrownBy(() -> jobs.start("c", this::endless)).hasMessageContaining("busy");
            jobs.start("a", this::endless);
            assertThat(jobs.status(first).state()).isEqualTo("cancelled");
            assertThat(jobs.cancel(second).state()).isEqualTo("cancelled");
            assertThat(ended.tryAcquire(2, 1, TimeUnit.MINUTES)).isTrue();
            assertThatThrownBy(() -> jobs.status("other")).hasMessageContaining("no such job");
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 3000, failed", "300000, 50, cancelled"})
    void aJobEndsAtItsLimitOrOnceNobodyAsksAfterIt(long limit, long patience, String state)
            throws InterruptedException {
        try (LongJobs jobs = new LongJobs(1, Duration.ofMillis(limit), Duration.ofMillis(patience))) {
            String id = jobs.start("", this::endless);
            assertThat(ended.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
            assertThat(jobs.status(id).state()).isEqualTo(state);
        }
    }
}
