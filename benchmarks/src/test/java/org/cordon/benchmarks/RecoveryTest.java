package org.cordon.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.study.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small seeded part of {@code benchmarks/run recovery}, and the checks on the benchmarks' own solver. */
@Tag("long")
class RecoveryTest {
    @Test
    void theTrueRegionComesFirst() {
        assertThat(Workers.all()
                        .map(Message.of("progress.runs"), 10, trial -> Recovery.rankOfTheTruth("regions", trial)))
                .filteredOn(rank -> rank == 1)
                .hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void theTrueDepartmentIsInTheTopThree() {
        assertThat(Workers.all()
                        .map(Message.of("progress.runs"), 2, trial -> Recovery.rankOfTheTruth("departments", trial)))
                .allMatch(rank -> rank <= 3);
    }

    @Test
    void intervalsCoverTheTruthAbout95TimesIn100() {
        long covered = Workers.all().map(Message.of("progress.runs"), 200, Recovery::intervalsCover).stream()
                .flatMap(trial -> trial.values().stream())
                .filter(yes -> yes)
                .count();
        assertThat(covered / 600.0).isBetween(0.92, 0.98);
    }

    @Test
    void withNoDelayTheDepartmentsAgreeWithHipparchus() {
        double[] reference =
                AgainstHipparchus.peer("departments", "DormandPrince853", 1e-11).year();
        assertThat(PaperYear.error(PaperYear.solve(PaperYear.plan("departments", 1e-6, 0)), reference))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"france-2020", "france-2020-departments"})
    void theShippedFitsFollowTheHospitalData(String scenario) {
        Path data = Path.of(System.getProperty("cordon.shared"), "data");
        assumeTrue(Files.isDirectory(data), "needs the shared data");
        assertThat(FranceScores.regionalError(scenario, data.toString())).isLessThan(0.05);
    }
}
