package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cordon.engine.Solver;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.reproduction.Reproduction;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Trajectory;

/** What must hold of groups on any network, with any links and measures. */
class GroupPropertiesTest {
    private static final int LAST = 60;

    /** Travel with and without delay, commuting, a ramp, a trigger and doses, at random strengths. */
    private static String scenario(SplittableRandom random) {
        return String.format(
                Locale.ROOT,
                """
                territory: {places: places.csv}
                model: seihr-icu-vaccination
                parameters: {beta: {default: %.3f, c: %.3f}, icuBeds: beds, doses: %.1f}
                start: 2020-01-01
                end: start + 60
                solver: {tolerance: 1e-9}
                mobility:
                  - {between: [[a, b]], rate: %.4f, delay: %.1f}
                  - {between: [[b, c]], people: 5}
                  - {kind: commuting, between: all, rate: %.3f}
                seeds: [{place: a, compartment: I, people: 3}, {place: c, compartment: E, share: 0.001, date: start + 4.5}]
                measures:
                  - {from: start + %d, ramp: 4, places: [west], multiply: {beta: 0.6, mobility: 0.5}, set: {doses: {total: 12}}}
                  - {trigger: {by: weeklyAdmissions, above: 100, below: 50}, multiply: {beta: 0.5}}
                """,
                random.nextDouble(0.5, 1.2),
                random.nextDouble(0.3, 1),
                random.nextDouble(5),
                random.nextDouble(0.02),
                random.nextDouble(3),
                random.nextDouble(0.3),
                random.nextInt(5, 30));
    }

    /** People of so many groups, in other proportions in each place. */
    private static double[][] people(SplittableRandom random, int groups) {
        return Stream.generate(() -> random.doubles(groups, 1, 20).toArray())
                .limit(3)
                .toArray(double[][]::new);
    }

    private static double[][] matrix(SplittableRandom random, int groups) {
        return Stream.generate(() -> random.doubles(groups, 0, 3).toArray())
                .limit(groups)
                .toArray(double[][]::new);
    }

    private static Plan grouped(String scenario, double[][] people, String more) {
        List<String> names = IntStream.range(0, people[0].length)
                .mapToObj(group -> "g" + group)
                .toList();
        StringBuilder table = new StringBuilder("place," + String.join(",", names) + "\n");
        for (int place = 0; place < people.length; place++) {
            table.append("abc".charAt(place))
                    .append(',')
                    .append(Arrays.toString(people[place]).replaceAll("[\\[\\] ]", ""))
                    .append('\n');
        }
        return plan(
                scenario + "groups: {names: " + names + ", file: people.csv" + more + "}\n",
                "people.csv",
                table.toString());
    }

    private static void assertSameResults(Plan one, Plan other) {
        List<RunResult> results = Stream.of(one, other)
                .map(plan -> RunResult.of(plan, 3, (day, values) -> {}, 1, true))
                .toList();
        for (int place = 0; place < 3; place++) {
            for (String column : one.modelFile().columns()) {
                assertThat(results.get(0).run().series(column, place))
                        .as(column)
                        .containsExactly(results.get(1).run().series(column, place), within(1e-3));
            }
        }
        for (int place = -1; place < 3; place++) {
            assertThat(results.get(0).reproduction().orElseThrow().effective(place))
                    .containsExactly(results.get(1).reproduction().orElseThrow().effective(place), within(1e-4));
        }
        assertThat(results.get(0).run().burden().cost(0))
                .isCloseTo(results.get(1).run().burden().cost(0), within(1e-9));
    }

    @Property(tries = 12, seed = "13", shrinking = ShrinkingMode.OFF)
    void equalGroupsGiveTheResultsOfNoGroups(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String scenario = scenario(random);
        double[] shares = people(random, random.nextInt(1, 6))[0];
        assertSameResults(grouped(scenario, new double[][] {shares, shares, shares}, ""), plan(scenario));
    }

    @Property(tries = 12, seed = "13", shrinking = ShrinkingMode.OFF)
    void splittingAGroupInTwoChangesNothing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String scenario = scenario(random)
                + "  - {from: start + 12, groups: [g0], multiply: {contacts: 0.4, gamma: 1.2, mobility: 0}}\n";
        int groups = random.nextInt(2, 5);
        double[][] people = people(random, groups);
        double[][] contacts = matrix(random, groups);
        double part = random.nextDouble(0.1, 0.9);
        UnaryOperator<double[]> split = row -> DoubleStream.concat(
                        Arrays.stream(row, 0, groups - 1),
                        DoubleStream.of(part * row[groups - 1], (1 - part) * row[groups - 1]))
                .toArray();
        double[][] finer = IntStream.rangeClosed(0, groups)
                .mapToObj(row -> split.apply(contacts[Math.min(row, groups - 1)]))
                .toArray(double[][]::new);
        String options = ", balance: " + random.nextBoolean() + ", contacts: ";
        assertSameResults(
                grouped(
                        scenario,
                        Stream.of(people).map(split).toArray(double[][]::new),
                        options + Arrays.deepToString(finer)),
                grouped(scenario, people, options + Arrays.deepToString(contacts)));
    }

    @Property(tries = 12, seed = "13", shrinking = ShrinkingMode.OFF)
    void everyoneIsConservedInEachGroup(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String scenario = scenario(random) + "  - {from: start + 50, multiply: {mobility: 0}}\n";
        Plan plan = grouped(scenario, people(random, 3), ", contacts: " + Arrays.deepToString(matrix(random, 3)));
        for (Solver solver : List.of(plan.solver(), Solver.stochastic(seed, 0.25))) {
            Trajectory run = new Trajectory(plan, solver, 0, (day, values) -> {}, (day, going) -> {});
            assertThat(run.travelling()[25]).isNotNegative();
            for (int group = 0; group < 3; group++) {
                double[] everyone = run.inGroup(plan.model().compartments(), group);
                assertThat(everyone[LAST]).isCloseTo(everyone[0], within(1e-8));
            }
        }
    }

    @Property(tries = 8, seed = "13", shrinking = ShrinkingMode.OFF)
    void anEpidemicWhoseRIsOneNeitherGrowsNorFades(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String scenario = String.format(Locale.ROOT, """
                territory: {places: places.csv}
                model: seir
                parameters: {beta: BETA, gamma: {default: 0.3, b: 0.25, groups: {g1: %.2f}}}
                start: 2020-01-01
                end: start + 500
                mobility:
                  - {between: all, rate: 0.05, balance: true, groups: [g0, g1]}
                  - {kind: commuting, between: all, rate: %.2f, groups: [g1, g2]}
                seeds: [{place: a, compartment: I, share: 1e-10}]
                """, random.nextDouble(0.2, 0.5), random.nextDouble(0.2, 0.4));
        double[][] people = people(random, 3);
        String contacts = ", contacts: " + Arrays.deepToString(matrix(random, 3));
        double r0 = Reproduction.of(grouped(scenario.replace("BETA", "1"), people, contacts))
                .orElseThrow()
                .basic()[3];
        double[] infectious = Trajectory.totals(
                        grouped(scenario.replace("BETA", String.valueOf(1 / r0)), people, contacts))
                .total("I");
        assertThat(Math.log(infectious[500] / infectious[450]) / 50).isCloseTo(0, within(1e-5));
    }
}
