package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.bundled;
import static org.cordon.scenarios.internal.Fixtures.document;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cordon.scenarios.Result;
import org.cordon.scenarios.Scenario;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Traffic;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.reproduction.Reproduction;
import org.cordon.scenarios.internal.run.Conditions;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.write.ScenarioText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupsTest {
    private static final String AGES = """
            territory: {places: places.csv}
            groups:
              names: [0-19, 20-64, 65+]
              shares: [0.2, 0.5, 0.3]
              contacts:
                home: [[1, 1, 1], [1, 1, 1], [1, 1, 1]]
                school: [[4, 0, 0], [0, 0, 0], [0, 0, 0]]
              normalise: false
            model: seihr-icu-vaccination
            parameters: {icuBeds: 10}
            start: 2020-01-01
            end: 2020-01-21
            """;

    private static Document ages(String... settings) {
        return document(AGES).withOnly(List.of(settings));
    }

    private static double[] last(Plan plan, String column) {
        Run run = new Run(plan, List.of(column));
        run.go((day, going) -> {});
        return run.simulation().readGroups(column);
    }

    @Test
    void theReferenceIsMetWithinAMillionthOfEachGroup() throws IOException {
        Path folder = Path.of("src/test/resources/reference");
        Result result = Scenario.load(folder.resolve("groups.yaml").toString()).run();
        List<String> lines = Files.readAllLines(folder.resolve("groups.csv"));
        assertThat(lines).hasSizeGreaterThan(100);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            double size =
                    Arrays.stream(cells, 3, 7).mapToDouble(Double::parseDouble).sum();
            for (int c = 0; c < 4; c++) {
                assertThat(result.series("SEIR".substring(c, c + 1), cells[1], cells[2])[Integer.parseInt(cells[0])])
                        .as(line)
                        .isCloseTo(Double.parseDouble(cells[3 + c]), within(1e-6 * size));
            }
        }
    }

    @Test
    void attackRatesAreThoseOfTheFinalsizePackage() {
        Result result = Scenario.parse("""
                territory: {population: 60286751}
                groups:
                  names: [0-19, 20-39, 40+]
                  shares: [14799290, 16526302, 28961159]
                  contacts: [[0.668125, 0.264433, 0.259659], [0.236799, 0.411438, 0.389832], [0.132687, 0.222452, 0.424212]]
                model: sir
                parameters: {beta: {default: 0.375, groups: {0-19: 0.75}}, gamma: 0.5}
                start: 2020-01-01
                end: 2022-12-31
                seeds: [{compartment: I, people: 1}]
                """).run();
        assertThat(result.groups().stream()
                        .mapToDouble(group -> result.total("attack", group)[1095])
                        .toArray())
                .containsExactly(new double[] {0.32850, 0.10532, 0.06995}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wait={default: 1, a: 2, groups: {65+: 3}}                                 | 2 2 3 1 1 3 1 1 3
            wait={default: 1, a: 2, groups: {65+: {default: 3, b: 4}}}                | 2 2 3 1 1 4 1 1 3
            wait={default: 1, groups: {65+: 3, 20+: 2}}                               | 1 2 3 1 2 3 1 2 3
            wait={default: 1, groups: {65+: 3}};wait.west=2                           | 2 2 2 2 2 2 1 1 3
            wait={default: 1, groups: {65+: 3}};wait.default=2                        | 2 2 3 2 2 3 2 2 3
            wait={default: 1, groups: {65+: 3}};wait*=2                               | 2 2 6 2 2 6 2 2 6
            wait={default: 1, groups: {65+: {a: 3}}};wait.groups.65+=                 | 1 1 1 1 1 1 1 1 1
            wait={default: 1, c: 2};wait.65+*=3;wait.groups.0-19.a=5                  | 5 1 3 1 1 3 2 2 6
            groups.values={wait: [1, 2, 3]};wait.c*=2                                 | 1 2 3 1 2 3 2 4 6
            groups.values={age: [1, 2, 3]};wait=age * beds                            | 1 2 3 2 4 6 8 16 24
            wait=N / 1000                                                             | 1 1 1 2 2 2 4 4 4
            wait={total: 7}                                                           | 1 1 1 2 2 2 4 4 4
            doses=10                                                                  | 2 5 3 2 5 3 2 5 3
            doses={total: 70}                                                         | 2 5 3 4 10 6 8 20 12
            doses={groups: {20+: 8}};doses.c*=2                                       | 0 5 3 0 5 3 0 10 6
            doses={groups: {65+: {total: 7}}}                                         | 0 0 1 0 0 2 0 0 4
            """)
    void valuesByGroupFollowTheOneRuleAndAreWrittenBackTheSame(String settings, String expected) {
        Document document = ages(settings.split(";", -1));
        String name = settings.contains("doses") ? "doses" : "wait";
        double[] values =
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertThat(document.plan().parameters().get(name)).containsExactly(values, within(1e-12));
        assertThat(plan(ScenarioText.yaml(document, Path.of(""))).parameters().get(name))
                .containsExactly(values, within(1e-12));
    }

    @Test
    void aSeedIsSharedByPopulationAmongItsGroups() {
        Plan plan = ages(
                        "beta=0",
                        "seeds=[{place: a, compartment: R, people: 10}, {place: [b, c], group: 20+, compartment: R, people: 48}]")
                .plan();
        assertThat(last(plan, "R")).containsExactly(new double[] {2, 5, 3, 0, 10, 6, 0, 20, 12}, within(1e-9));
    }

    @Test
    void aPairOfGroupsIsScaledOnceByTheSmallerFactor() {
        Plan plan = ages(
                        "measures=[{places: [a], groups: [20+], multiply: {contacts: {default: 0.5, groups: {65+: 0.2}}}}, {name: schools, multiply: {contacts.school: 1}}]",
                        "schools.contacts.school=0.25")
                .plan();
        Conditions conditions = new Conditions(plan);
        conditions.update(0, null);
        assertThat(conditions.contacts()[0])
                .isDeepEqualTo(new double[][] {{2, 0.5, 0.2}, {0.5, 0.5, 0.2}, {0.2, 0.2, 0.2}});
        assertThat(conditions.contacts()[1]).isDeepEqualTo(new double[][] {{2, 1, 1}, {1, 1, 1}, {1, 1, 1}});
    }

    @Test
    void onlyTheGroupsForWhomAMeasureChangesSomethingPayForIt() {
        ToDoubleFunction<String> cost = measure -> Trajectory.of(
                        ages("mobility=[{between: all, rate: 0.01, groups: [20-64]}]", "measures=[" + measure + "]")
                                .plan())
                .burden()
                .cost(0);
        assertThat(cost.applyAsDouble("{multiply: {contacts.school: 0}}")).isCloseTo(20 * 0.2, within(1e-9));
        assertThat(cost.applyAsDouble("{groups: [65+], multiply: {contacts: 0.25}, cost: 1 - contacts}"))
                .isCloseTo(20 * 0.3 * 0.75, within(1e-9));
        assertThat(cost.applyAsDouble("{multiply: {mobility: 0}}")).isCloseTo(20 * 0.5, within(1e-9));
    }

    @Test
    void dosesGoToEachGroupInTurnAndNoneIsLost() {
        Plan plan = ages("beta=0", "measures=[{set: {doses: {total: 175}}, priority: [65+, 0-19]}]")
                .plan();
        // 3,500 doses cover the 2,100 old and the 1,400 young, but for the last quarter of an hour's.
        assertThat(last(plan, "V"))
                .containsExactly(new double[] {200, 0, 300, 400, 0, 600, 800, 0, 1200}, within(1.75));
        Trajectory run = Trajectory.of(plan);
        assertThat(run.inGroup(List.of("V"), 2)[10]).isCloseTo(1750, within(1e-3));
        assertThat(run.inGroup(List.of("V"), 0)[10]).isZero();
    }

    @Test
    void linksInPeopleKeepTheirNumberWhenOnlySomeGroupsUseThem() {
        Traffic traffic =
                ages("mobility=[{between: [a, b], people: 40, groups: [20+]}, {between: [a, c], rate: 0.01, groups: [0-19]}]")
                        .plan()
                        .traffic();
        assertThat(traffic.travelRates())
                .containsExactly(new double[] {0, 0.05, 0.05, 0, 0.025, 0.025, 0.01, 0, 0, 0.01, 0, 0}, within(1e-15));
    }

    @Test
    void r0IsTheLargestEigenvalueOfTheWholeMatrixHoweverTheModelMixes() {
        // Rows 2 and 3 are alike, which leaves [[5, 2], [1, 2]].
        double largest = 3.5 + Math.sqrt(1.5 * 1.5 + 2);
        assertThat(Reproduction.of(ages().plan()).orElseThrow().basic()[3]).isCloseTo(3 * largest, within(1e-5));
        Plan byTotals = ages(
                        "model={extends: sir, flows: {infection: S -> I at beta * S * total(I) / total(N)}}",
                        "parameters={gamma: 1, beta: {default: 1, groups: {65+: 4}}}")
                .plan();
        assertThat(Reproduction.of(byTotals).orElseThrow().basic()[0]).isCloseTo(0.7 + 0.3 * 4, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S -> I at beta * S * I / N                                  | each group only infects itself
            S -> I at min(5, S) * prevalence(I)                       | depends on how people are grouped
            S -> I at S * prevalence(I) * vacancy(I, 0.1 * N, 1)      | a capacity of its own
            """)
    void aFlowThatWouldSurpriseWithGroupsGetsAWarning(String flow, String warning) {
        assertThat(ages("model={extends: sir, flows: {infection: '" + flow + "'}}", "parameters=")
                        .plan()
                        .warnings())
                .anyMatch(text -> text.toString().contains(warning));
    }

    @Test
    void aFitFindsEachGroupsValueFromFinerAgesAndWritesItBack() {
        Map<String, Double> rates = Map.of("0-9", 0.05, "10-19", 0.05, "20-64", 0.1, "65+", 0.2);
        Map<String, Double> people = Map.of("0-9", 300.0, "10-19", 1100.0, "20-64", 3500.0, "65+", 2100.0);
        StringBuilder table = new StringBuilder("date,group,ill\n");
        for (int day = 1; day <= 15; day++) {
            for (String group : new TreeSet<>(rates.keySet())) {
                table.append(LocalDate.of(2020, 1, 1 + day) + "," + group + ","
                        + people.get(group) / 2 * Math.exp(-rates.get(group) * day) + "\n");
            }
        }
        Document document = document(AGES + """
                seeds: [{place: all, compartment: I, share: 1}]
                observations: [{file: ill.csv, column: ill, matches: I, reported: 0.5}]
                estimate: {gamma: {min: 0.01, max: 1, by: group, spread: 100}}
                """, "ill.csv", table.toString());
        BestFit fit = Fitter.fit(EstimationReader.read(document), Fitter.Options.DEFAULT, Workers.ONE);
        assertThat(ScenarioText.of(document, fit.plan()).plan().parameters().get("gamma"))
                .containsExactly(new double[] {0.05, 0.1, 0.2, 0.05, 0.1, 0.2, 0.05, 0.1, 0.2}, within(1e-5));
    }

    @Test
    void theBundledFormulasGiveAttackRatesWithinFivePointsOfTheRealMatrices() {
        Path data = Fixtures.data();
        List<Result> results = Stream.of("france-ages", "france-ages-mistry")
                .map(groups -> Scenario.load("calais-sir", data)
                        .with(List.of("groups=" + groups, "R0=3", "end=start + 700"))
                        .run())
                .toList();
        for (String group : results.get(0).groups()) {
            assertThat(results.get(0).total("attack", group)[700])
                    .isCloseTo(results.get(1).total("attack", group)[700], within(0.05));
        }
    }

    @Test
    void theFittedSpringGivesEachAgeItsShareOfAdmissionsWithinThreePoints() throws IOException {
        Map<String, Double> observed = new HashMap<>();
        for (String line :
                Files.readAllLines(Fixtures.data().resolve("later/covid-hosp-ad-age-2023-06-30-16h29.csv"))) {
            String[] cells = line.replace("\"", "").split(";", -1);
            if (cells[1].compareTo("2020-S19") <= 0 && !cells[2].equals("0")) {
                int decade = Integer.parseInt(cells[2]) / 10 * 10;
                observed.merge(
                        decade < 20 ? "0-19" : decade >= 80 ? "80+" : decade + "-" + (decade + 9),
                        Double.valueOf(cells[3]),
                        Double::sum);
            }
        }
        Trajectory run = Trajectory.of(bundled("france-2020-ages", "end=2020-05-11"));
        List<String> flows = List.of("admission", "icuAdmission");
        double all = observed.values().stream().mapToDouble(count -> count).sum();
        for (int group = 0; group < 8; group++) {
            assertThat(Arrays.stream(run.inGroup(flows, group)).sum()
                            / Arrays.stream(run.total(flows)).sum())
                    .isCloseTo(observed.get(run.plan().groups().label(group)) / all, within(0.03));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k * I / N",
                "I / N * k",
                "k / N * I",
                "k * (1 - S / N)",
                "(k * N - S * k) / N",
                "I / (N / 2) * k / 2",
                "k * ill",
                "k * ill * N / 1000"
            })
    void everyFormOfAnIndicatorWeighsEachGroupByItsOwnFactor(String form) {
        Plan plan = ages(
                        "model={compartments: [S, I], parameters: {k: 1}, indicators: {ill: 1 - S / N, x: '" + form
                                + "'}}",
                        "parameters={k: {groups: {65+: 100}}}",
                        "seeds=[{place: a, group: 0-19, compartment: I, people: 50}, {place: a, group: 65+, compartment: I, people: 2}]")
                .plan();
        assertThat(Trajectory.of(plan).series("x", 0)[0]).isCloseTo((50 + 100 * 2) / 1000.0, within(1e-12));
        assertThat(plan.warnings()).noneMatch(text -> text.toString().contains("takes the mean"));
    }

    @Test
    void aFlowWrittenOutIsSummedAndAFactorThatMustBeAveragedGetsAWarning() {
        Plan plan = ages(
                        "model={extends: sir, flows: {infection: S -> I at beta * S * prevalence(I)}, indicators: {named: infection, written: prevalence(I) * beta * S, odd: beta * sqrt(I)}}",
                        "parameters={beta: {groups: {65+: 0.01}}}",
                        "seeds=[{place: a, group: 0-19, compartment: I, people: 50}]")
                .plan();
        Trajectory run = Trajectory.of(plan);
        assertThat(run.series("written", 0)).containsExactly(run.series("named", 0), within(1e-9));
        assertThat(plan.warnings())
                .filteredOn(text -> text.toString().contains("takes the mean"))
                .singleElement()
                .asString()
                .contains("'odd'", "'beta'");
    }

    @Test
    void balancedContactsShareOneDivisorSoThatAPlaceWithoutChildrenHasFewer() {
        Plan plan = document(
                        AGES.replace("shares: [0.2, 0.5, 0.3]", "file: ages.csv")
                                .replace("normalise: false", "balance: true"),
                        "ages.csv",
                        "place,0-19,20-64,65+\na,0,500,500\nb,1000,500,500\nc,2000,1000,1000")
                .plan();
        double[] r0 = Reproduction.of(plan).orElseThrow().basic();
        // In a, only [[1, 1], [1, 1]] is left. In b, the rows are [5, 0.75, 0.75] and twice [1.5, 1, 1].
        assertThat(r0[0] / r0[1]).isCloseTo(2 / (3.5 + Math.sqrt(1.5 * 1.5 + 1.5 * 1.5)), within(1e-6));
    }

    @Test
    void aFactorByPlaceKeepsTheDifferencesBetweenGroups() {
        StringBuilder table = new StringBuilder("date,place,ill\n");
        for (int n = 0; n < 30; n++) {
            double decay = (1 + n % 3) * (1 + Math.floor(n / 3.0));
            table.append(LocalDate.of(2020, 1, 2 + n / 3) + "," + "abc".charAt(n % 3) + ","
                    + (1000 << (n % 3)) * (0.7 * Math.exp(-0.05 * decay) + 0.3 * Math.exp(-0.2 * decay)) + "\n");
        }
        Document document = document(
                AGES.replace("icuBeds: 10", "icuBeds: 10, gamma: {default: 0.05, groups: {65+: 0.2}}") + """
            seeds: [{place: all, compartment: I, share: 1}]
            observations: [{file: ill.csv, column: ill, matches: I}]
            estimate: {gamma*: {min: 0.1, max: 10, by: place, spread: 100}}
            """,
                "ill.csv",
                table.toString());
        BestFit fit = Fitter.fit(EstimationReader.read(document), Fitter.Options.DEFAULT, Workers.ONE);
        assertThat(ScenarioText.of(document, fit.plan()).plan().parameters().get("gamma"))
                .containsExactly(new double[] {0.05, 0.05, 0.2, 0.1, 0.1, 0.4, 0.15, 0.15, 0.6}, within(1e-4));
        assertThat(EstimationReader.read(document.withOnly(List.of("estimate={gamma: {min: 0.01, max: 1, by: group}}")))
                        .plan()
                        .warnings())
                .noneMatch(text -> text.toString().contains("all groups the same"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wait.70+=1", "wait.65+.a=1"})
    void aNameThatMissesAGroupListsThem(String setting) {
        assertThatThrownBy(() -> ages(setting)).hasMessageContainingAll("0-19, 20-64, 65+", "NAME.groups.GROUP.PLACE");
    }
}
