package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Groups through each command. */
class GroupCommandsTest extends Commands {
    private static final String AGES = " --set groups=france-ages --set population=real";

    @Test
    void aRunWritesEachGroupAndKeepsItsOtherTablesSummed() throws IOException {
        ok("run paper-departments --set output.by=parent" + AGES);
        assertThat(text("groups.csv").lines().findFirst().orElseThrow())
                .isEqualTo(text("series.csv").lines().findFirst().orElseThrow().replace("place,", "place,group,"));
        double[] byGroup = column("groups.csv", "I");
        double[] sums = IntStream.range(0, byGroup.length / 8)
                .mapToDouble(row -> Arrays.stream(byGroup, 8 * row, 8 * row + 8).sum())
                .toArray();
        assertThat(column("series.csv", "I")).hasSize(72 * 18).containsExactly(sums, within(1e-6));
        assertThat(number("summary.json", "/groups/80+/population")).isCloseTo(0.062 * 67_415_394, within(1.0));
    }

    @Test
    void aSweepOverOneGroupMatchesTheRunsThatItStandsFor() throws IOException {
        ok("run paper-regions --set beta.80+=0.2" + AGES);
        double expected = number("summary.json", "/groups/80+/final/R");
        ok("sweep paper-regions --vary beta.groups.80+=0.2,0.9" + AGES);
        assertThat(column("sweep.csv", "final.R.80+")[0]).isCloseTo(expected, withinPercentage(1e-7));
        assertThat(refusal("sweep france-2020-ages --set schools.groups=[0-19] --vary schools.contacts.school.80+=0,1"))
                .contains("no group of its measure");
    }

    @Test
    void wholePeopleKeepTheSeedsSizeAndDoNotDependOnThreads() throws IOException {
        String command = "ensemble paper-single --stochastic --runs 6 --set territory.population=5000"
                + " --set seeds.1.people=3 --set end=start+30 --columns I" + AGES;
        ok(command + " --threads 1");
        String runs = text("runs.csv");
        assertThat(Cli.rows(out.resolve("quantiles.csv")).get(0))
                .containsEntry("q05", "3")
                .containsEntry("q95", "3");
        ok(command + " --threads 2");
        assertThat(text("runs.csv")).isEqualTo(runs).contains("final.D.80+");
    }

    @Test
    void anOriginSearchWithEqualGroupsRanksAsWithNone() throws IOException {
        ok("origin paper-regions");
        double[] scores = column("origins.csv", "score");
        ok("origin paper-regions --set 'groups={names: [young, old], shares: [0.7, 0.3]}'");
        assertThat(column("origins.csv", "score")).containsExactly(scores, within(1e-9));
    }

    @Test
    void aComparisonGivesEachGroupsPart() throws IOException {
        ok("compare france-2020-ages france-2020 --set title=Spring --from 2020-04-01");
        assertThat(Arrays.stream(column("comparison-groups.csv", "deaths")).sum())
                .isCloseTo(column("comparison.csv", "deaths")[0], withinPercentage(1e-7));
    }
}
