package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.run.Trajectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YearTest {

    private static final Trajectory HISTORY = Trajectory.of(Fixtures.bundled("france-2020-year"));

    @Test
    void itFollowsRegionalOccupancyFromAprilToNovember() {
        Fixtures.data();
        Document year = Fixtures.open("france-2020-year");
        ObservationModel evidence = Fixtures.evidence(year)
                .between(year.plan().calendar().day(LocalDate.of(2020, 4, 1)), Integer.MAX_VALUE);
        Source occupancy = evidence.sources().get(0);
        assertThat(occupancy.series()).hasSize(18);
        assertThat(occupancy.error(evidence.expect(year.plan(), evidence.lastDay())[0], series -> true))
                .isLessThan(0.08);
    }

    /** Only the few who are on the road are missing. */
    @Test
    void eachDepartmentKeepsItsPopulation() {
        Plan plan = HISTORY.plan();
        for (int place = 0; place < plan.sizes().length; place++) {
            double people = plan.sizes()[place];
            assertThat(Arrays.stream(HISTORY.series(plan.model().compartments(), place))
                            .map(now -> Math.abs(now / people - 1))
                            .max()
                            .orElseThrow())
                    .isLessThan(0.015);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "earlier, 2020-04-27",
        "later, 2020-05-11",
        "100km, 2020-06-02",
        "green-first, 2020-05-11",
        "schools-closed, 2020-05-11",
        "shielding, 2020-05-11",
        "triggered, 2020-06-02",
        "screening, 2020-05-11"
    })
    void aSummerIsTheHistoryUntilItDeparts(String name, LocalDate departure) {
        Trajectory summer = Trajectory.of(Fixtures.bundled("summer-" + name));
        int day = HISTORY.plan().calendar().day(departure);
        for (String compartment : HISTORY.plan().model().compartments()) {
            assertThat(Fixtures.onDay(summer, compartment, day))
                    .containsExactly(Fixtures.onDay(HISTORY, compartment, day));
        }
        assertThat(summer.last("D")).isNotEqualTo(HISTORY.last("D"));
    }

    @Test
    void commutingIsTheMeanOfGooglesDailyChanges() throws IOException {
        double change = Files.readAllLines(Fixtures.data().resolve("later/2020_FR_Region_Mobility_Report.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[2].equals("Grand Est")
                        && row[3].isEmpty()
                        && row[row.length - 7].compareTo("2020-05-11") >= 0
                        && row[row.length - 7].compareTo("2020-06-02") < 0)
                .mapToDouble(row -> Double.parseDouble(row[row.length - 2]))
                .average()
                .orElseThrow();
        Plan plan = HISTORY.plan();
        Measure phase = plan.measures().stream()
                .filter(measure -> measure.name().equals("first phase"))
                .findFirst()
                .orElseThrow();
        int basRhin =
                plan.territory().places().stream().map(Place::code).toList().indexOf("67");
        assertThat(phase.multiply()
                        .get(Measure.MOBILITY)[basRhin * plan.groups().size()])
                .isCloseTo(1 + change / 100, within(0.005));
    }
}
