package org.cordon.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cordon.regions.InputException;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimumTest {

    private static final String SIR = """
        territory: {population: 1000000}
        model: sir
        parameters: {beta: 3/14, gamma: 1/14}
        start: 2020-01-01
        end: start + 400
        seeds: [{compartment: I, people: 1}]
        """;

    /** Over 70 days, the cases of each place grow by exp(70 (k f - 0.1)), where f is the mean factor. */
    private static final String GROWTH = """
        territory: {places: places.csv}
        model:
          compartments: [S, I, R]
          parameters: {k: 0.3}
          flows: {infection: S -> I at k * I, recovery: I -> R at 0.1 * I}
        start: 2020-01-01
        end: start + 70
        seeds: [{compartment: I, people: {a: 1, b: 10, c: 100}}]
        measures: [{name: curb, multiply: {k: 1}, cost: (1 - k)^2}]
        optimise:
          vary: {curb.k: {min: 0, max: 1}}
          minimise: cost
          subject: {peakAnywhere.I: {max: 1000}}
        """;

    @TempDir
    Path folder;

    private Scenario scenario(String yaml, String... settings) throws IOException {
        Files.writeString(
                folder.resolve("places.csv"), "code,name,population,parent\na,Aix,1e9,w\nb,Bex,2e9,w\nc,Cux,5e9,e\n");
        return Scenario.load(
                Files.writeString(folder.resolve("s.yaml"), yaml).toString(), List.of(), List.of(settings));
    }

    private static Optimum best(Scenario scenario) {
        return scenario.optimise(new Optimum.Options(), new Execution());
    }

    /** The factor with which so many cases reach 1000 on the last day. */
    private static double factor(double cases, double k) {
        return (0.1 + Math.log(1000 / cases) / 70) / k;
    }

    private static double cost(double factor) {
        return 70 * (1 - factor) * (1 - factor);
    }

    /** The first is from Morris, Rossine, Plotkin and Levin (2021), and the second from SciPy. */
    @ParameterizedTest
    @CsvSource({"28.657, 86.320, 0.40238, 148138", "28, 86.436, 0.3912, 149720"})
    void theBestSingleLockdownIsFound(double days, double from, double factor, double peak) throws IOException {
        Optimum optimum = best(scenario(SIR + """
            measures: [{name: lockdown, from: start, until: lockdown.from + %s, multiply: {beta: 1}}]
            optimise:
              vary: {lockdown.from: {min: start, max: start + 300}, lockdown.beta: {min: 0, max: 1}}
              minimise: peak.I
            """.formatted(days)));
        assertThat(optimum.objective()).isCloseTo(peak, withinPercentage(0.1));
        assertThat(optimum.values().get("lockdown.from")).isCloseTo(from, withinPercentage(1));
        assertThat(optimum.values().get("lockdown.beta")).isCloseTo(factor, withinPercentage(1));
    }

    /** From SciPy. */
    @Test
    void theBestWeeklyLevelsAreFoundAndTheWrittenPlanReproducesThem() throws IOException {
        Optimum optimum =
                scenario(SIR + """
            measures: [{name: curb, from: start + 70, until: curb.from + 140, multiply: {beta: 1}, cost: 1 - beta}]
            optimise: {vary: {curb.beta: {min: 0, max: 1, varies: weekly}}, minimise: cost, subject: {peak.I: {max: 100000}}}
            """).optimise(new Optimum.Options(), new Execution().writeTo(folder.resolve("out")));
        assertThat(optimum.feasible()).isTrue();
        assertThat(optimum.objective()).isCloseTo(28.379, withinPercentage(0.2));
        assertThat(optimum.values().values().stream()
                        .limit(6)
                        .mapToDouble(f -> f)
                        .toArray())
                .containsExactly(new double[] {1, 0.86, 0.41, 0.44, 0.47, 0.51}, within(0.02));
        assertThat(optimum.output().warnings()).anyMatch(text -> text.contains("sits on a bound"));
        Result again =
                Scenario.load(folder.resolve("out/optimal.yaml").toString()).run();
        assertThat(again.cost()).isEqualTo(optimum.objective());
        assertThat(StatUtils.max(again.total("I")))
                .isLessThanOrEqualTo(100_000)
                .isCloseTo(optimum.limits().get(0).value(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"never", "weekly"})
    void eachPlaceGetsWhatItNeedsAndTheSameEverywhereCostsWhatTheWorstNeeds(String varies) throws IOException {
        Path out = folder.resolve("out");
        Optimum optimum = scenario(GROWTH, "optimise.vary.curb.k.by=place", "optimise.vary.curb.k.varies=" + varies)
                .optimise(new Optimum.Options(), new Execution().writeTo(out));
        assertThat(optimum.objective())
                .isCloseTo(
                        (cost(factor(1, 0.3)) + 2 * cost(factor(10, 0.3)) + 5 * cost(factor(100, 0.3))) / 8,
                        withinPercentage(0.3));
        assertThat(new ObjectMapper()
                        .readTree(out.resolve("optimum.json").toFile())
                        .at("/uniform/objective")
                        .asDouble())
                .isCloseTo(cost(factor(100, 0.3)), withinPercentage(0.3));
        assertThat(optimum.output().warnings()).anyMatch(text -> text.contains("pushes the wave past the end"));
    }

    @Test
    void aLimitHoldsOnlyInItsPlacesAndParentsCountTogether() throws IOException {
        assertThat(best(scenario(
                                GROWTH,
                                "optimise.subject.peakAnywhere.I.places=[Aix, b]",
                                "optimise.subject.peakAnywhere.I.per=parent"))
                        .values()
                        .get("curb.k"))
                .isCloseTo(factor(11, 0.3), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"never", "weekly"})
    void aProbabilityIsMetWithLittleToSpare(String varies) throws IOException {
        Optimum optimum = best(scenario(
                GROWTH + "uncertain: {k: {uniform: [0.25, 0.35]}}",
                "optimise.vary.curb.k.varies=" + varies,
                "optimise.subject.peakAnywhere.I.probability=0.8"));
        double mean =
                optimum.values().values().stream().mapToDouble(f -> f).average().orElseThrow();
        double exact = (factor(100, 1) / mean - 0.25) / 0.1;
        assertThat(optimum.feasible()).isTrue();
        assertThat(exact).isBetween(0.8, 0.9);
        assertThat(optimum.limits().get(0).share()).isCloseTo(exact, within(0.01));
    }

    @Test
    void aLimitWithNoProbabilityIsSaidToFailInHalfTheDraws() throws IOException {
        Optimum optimum = best(scenario(GROWTH + "uncertain: {k: {uniform: [0.25, 0.35]}}"));
        assertThat(optimum.limits().get(0).share()).isCloseTo(0.5, within(0.01));
        assertThat(optimum.output().warnings()).anyMatch(text -> text.contains("give it probability"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"never", "weekly"})
    void anImpossibleLimitIsNamedWithItsPlaceAndExcess(String varies) throws IOException {
        Optimum optimum =
                best(scenario(GROWTH, "optimise.vary.curb.k.min=0.5", "optimise.vary.curb.k.varies=" + varies));
        assertThat(optimum.feasible()).isFalse();
        assertThat(optimum.limits().get(0).value()).isCloseTo(100 * Math.exp(3.5), withinPercentage(0.1));
        assertThat(optimum.output().warnings())
                .anyMatch(text -> text.contains("'peakAnywhere.I at most 1,000' by 2,312")
                        && text.contains("in Cux on 2020-03-11"));
    }

    /** A dose on day t spares 1 - exp(-risk (20 - t)) deaths, so the stock goes to the highest risk until its bound, then to the next. */
    @Test
    void aStockOfDosesGoesWhereItSparesMost() throws IOException {
        Optimum optimum = best(scenario("""
            territory: {places: places.csv}
            groups: {names: [young, middle, old], shares: [0.3, 0.3, 0.4]}
            model:
              compartments: [S, V, D]
              parameters: {risk: 0.001, doses: 0}
              flows: {death: S -> D at risk * S, vaccination: S -> V at doses}
              roles: {deaths: [D], amounts: [doses]}
            parameters: {risk: {groups: {old: {a: 0.02, b: 0.05, c: 0.01}}}}
            start: 2020-01-01
            end: start + 20
            measures: [{name: jabs, restrictive: false, set: {doses: 0}}]
            optimise:
              vary: {jabs.doses: {min: 0, max: 4e6, by: [place, group], stock: 1.2e8}}
              minimise: deaths
            """));
        assertThat(optimum.feasible()).isTrue();
        assertThat(optimum.values().get("jabs.doses.groups.old.b")).isCloseTo(4e6, withinPercentage(1));
        assertThat(optimum.values().get("jabs.doses.groups.old.a")).isCloseTo(2e6, withinPercentage(2));
        assertThat(20
                        * optimum.values().values().stream()
                                .mapToDouble(doses -> doses)
                                .sum())
                .isBetween(1.19e8, 1.2e8);
    }

    /** Cases grow by e^0.2 a day until the trigger stops them for good. The latest day that keeps them under 1000 is the 11th. */
    @Test
    void aTriggerIsSetAsLateAsTheLimitAllows() throws IOException {
        Optimum optimum = best(scenario(
                GROWTH,
                "seeds.people={a: 100, b: 100, c: 100}",
                "curb.k=0",
                "curb.trigger={by: I, above: 200, below: 0}",
                "optimise.vary={curb.trigger.above: {min: 1, max: 100000}}"));
        assertThat(optimum.objective()).isCloseTo(70 - 11, within(1e-9));
        assertThat(optimum.values().get("curb.trigger.above")).isBetween(100 * Math.exp(2), 100 * Math.exp(2.2));
    }

    @Test
    void theFrontierFollowsTheExactCurveAndHasTheNamedScenarios() throws IOException {
        Scenario scenario = scenario(GROWTH, "seeds.people={a: 100, b: 100, c: 100}");
        Optimum optimum = scenario.optimise(
                new Optimum.Options()
                        .starts(1)
                        .frontier("final.I")
                        .against(List.of(scenario.with(List.of("curb.k=0.5", "end=2020-02-01")))),
                new Execution());
        assertThat(optimum.frontier())
                .hasSize(10)
                .allSatisfy(point -> assertThat(point.other())
                        .isCloseTo(
                                300 * Math.exp(70 * (0.3 * (1 - Math.sqrt(point.objective() / 70)) - 0.1)),
                                withinPercentage(0.5)));
        assertThat(optimum.frontier().get(8).objective()).isEqualTo(70);
        assertThat(optimum.frontier().get(9).objective()).isCloseTo(cost(0.5), within(1e-9));
    }

    @Test
    void threadsAndAnInterruptionChangeNoByte() throws IOException {
        Scenario scenario = scenario(
                GROWTH + "uncertain: {k*: {lognormal: [1, 0.05]}}",
                "optimise.vary.curb.k.varies=weekly",
                "optimise.subject.peakAnywhere.I.probability=0.8");
        Optimum.Options options = new Optimum.Options().starts(2).draws(40);
        scenario.optimise(options, new Execution().threads(3).writeTo(folder.resolve("whole")));
        AtomicBoolean checking = new AtomicBoolean();
        assertThatThrownBy(() -> scenario.optimise(
                        options,
                        new Execution()
                                .threads(1)
                                .writeTo(folder.resolve("cut"))
                                .progress((what, done, total) -> checking.set(what.equals("Check")))
                                .cancelWhen(checking::get)))
                .isInstanceOf(CancellationException.class);
        assertThat(scenario.optimise(options, new Execution().threads(1).writeTo(folder.resolve("cut")))
                        .output()
                        .summary())
                .contains("Resumed after 2 finished runs.");
        for (String file : List.of("optimum.json", "optimal.yaml")) {
            assertThat(folder.resolve("cut").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("whole").resolve(file));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "optimise= | nothing to choose",
                "optimise.minimise=pain | Unknown figure 'pain'",
                "optimise.minimise=deaths | This model has no deaths",
                "optimise.minimise=peak.J | The model has no 'J'",
                "optimise.vary.curb.k.max=0 | 'min' must be below 'max'",
                "optimise.vary.end={min: 2020-02-01, max: 2020-03-01} | the same days",
                "optimise.vary.k={min: 0, max: 1, varies: weekly} | Only what a measure sets or multiplies",
                "optimise.vary.curb.k.stock=5 | A stock is of a number of people",
                "optimise.subject.peakAnywhere.I.probability=0.9 | needs something uncertain",
                "optimise.subject.peakAnywhere.I.probability=90 | above 0 and below 1",
                "optimise.subject.peakAnywhere.I.from=2021-01-01 | leave no day",
                "optimise.subject.peakAnywhere.I.places=[Dax] | Dax",
                "curb.from=2021-01-01 | can have no effect",
                "uncertain={curb.k: {uniform: [0, 1]}} | both chosen and uncertain"
            })
    void badInputIsRefusedWithItsCure(String setting, String message) {
        assertThatThrownBy(() -> best(scenario(GROWTH, setting)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The whole stock is best given in the first week, shared so that all places run out of people together. */
    @Test
    void dosesGoElsewhereOnceEveryoneIsVaccinated() throws IOException {
        Optimum optimum = best(scenario("""
            territory: {places: places.csv}
            model:
              compartments: [S, V, D]
              parameters: {risk: 0.01, doses: 0}
              flows: {death: S -> D at risk * S, vaccination: "S -> V at min(doses, 100 * S)"}
              roles: {deaths: [D], amounts: [doses]}
            start: 2020-01-01
            end: start + 28
            measures: [{name: jabs, restrictive: false, set: {doses: 0}}]
            optimise: {vary: {jabs.doses: {min: 0, max: 1e9, by: place, varies: weekly, stock: 1e10}}, minimise: deaths}
            """));
        // N people who get so many doses a day lose a little under risk N² / (2 doses).
        assertThat(optimum.feasible()).isTrue();
        assertThat(optimum.objective()).isLessThan(1.02 * 0.01 * Math.pow(1e9 + 2e9 + 5e9, 2) / (2 * 1e10 / 7));
        assertThat(optimum.values().entrySet())
                .filteredOn(value -> !value.getKey().contains("2020-01-01"))
                .allSatisfy(value -> assertThat(value.getValue()).isLessThan(2e7));
    }

    @Test
    void aCostMayFollowOneSettingOfContacts() throws IOException {
        assertThat(Scenario.parse(
                                "extends: france-2020-ages\nobservations: ~\nmeasures: [{name: lockdown, cost: 0}, {name: travel ban, cost: 0}, {name: schools, groups: [0-19], multiply: {contacts.school: 0.25}, cost: 1 - contacts.school}]")
                        .run()
                        .cost())
                .isCloseTo(0.75 * 0.2398 * 60, within(1e-6));
    }

    @Test
    void noValueIsTakenFromAMeasureThatVariesWeekly() {
        assertThatThrownBy(() -> best(scenario(
                        GROWTH.replace("k)^2}", "k)^2}, {from: 2020-03-01, set: {k: under curb}}"),
                        "optimise.vary.curb.k.varies=weekly")))
                .hasMessageContaining("no one value under it");
    }
}
