package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cordon.scenarios.internal.Fixtures.bundled;
import static org.cordon.scenarios.internal.Fixtures.open;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.fit.Estimate;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.read.GridReader;
import org.cordon.scenarios.internal.read.HistoryReader;
import org.cordon.scenarios.internal.reproduction.Reproduction;
import org.cordon.scenarios.internal.run.Peak;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.cordon.scenarios.internal.sweep.Swept;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of the other four papers, as computed with SciPy and deSolve or as published. */
class StudiesOfThePapersTest {
    private static Map<String, Double> estimates(BestFit fit) {
        return fit.estimates().stream().collect(Collectors.toMap(Estimate::name, Estimate::value));
    }

    @ParameterizedTest
    @CsvSource({
        "calais-sir, 0.233884, 68.2, 0.107209",
        "calais-sir-slow, 0.063690, 159.5, 0.416077",
        "calais-sirp, 0.058430, 97.9, 0.435637",
        "calais-seaiurd, 0.044271, 75.8, 0.496285"
    })
    void calaisPeaksAndFinalSizes(String scenario, double height, double day, double spared) {
        Trajectory run = Trajectory.of(bundled(scenario));
        Peak peak = Peak.interpolated(run.total("I"));
        assertThat(peak.value()).isCloseTo(height, within(5e-7));
        assertThat(peak.day()).isCloseTo(day, within(0.05));
        assertThat(run.last("S")[0]).isCloseTo(spared, within(5e-7));
    }

    @Test
    void calaisDeathsAndClosedForms() {
        assertThat(Trajectory.of(bundled("calais-seaiurd")).last("D")[0]).isCloseTo(0.006045, within(5e-7));
        assertThat(Reproduction.sirPeak(2.5, 0.999)).isCloseTo(0.233884, within(5e-7));
        assertThat(Reproduction.sirSpared(1.5, 0.999)).isCloseTo(0.416077, within(5e-7));
        assertThat(Reproduction.herdThreshold(2.5)).isCloseTo(0.6, within(1e-15));
    }

    @Test
    void aConstantForceOfInfectionHasItsExactSolution() {
        Trajectory run = Trajectory.of(bundled("calais-sir", "model.flows.infection=S -> I at 0.05 * S"));
        double gamma = 1.0 / 14;
        assertThat(run.total("I")[30])
                .isCloseTo(
                        0.001 * Math.exp(-30 * gamma)
                                + 0.999 * 0.05 / (gamma - 0.05) * (Math.exp(-1.5) - Math.exp(-30 * gamma)),
                        within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "lagha-sirdq, solver.tolerance=1e-9, 9632810, 36",
        "lagha-euler, f=0.5, 10962801, 43",
        "lagha-midpoint, f=0.5, 9697755, 36"
    })
    void laghaPeaksByEachMethod(String scenario, String setting, double height, int day) {
        double[] infectious = Trajectory.of(bundled(scenario, setting)).total("I");
        assertThat(Trajectory.peakDay(infectious)).isEqualTo(day);
        assertThat(infectious[day]).isCloseTo(height, within(0.5));
    }

    @Test
    void algeriaHasItsPublishedPeakAndABetterFit() {
        double[] infectious = Trajectory.of(bundled("algeria-sir")).total("I");
        assertThat(Trajectory.peakDay(infectious)).isEqualTo(100);
        assertThat(infectious[100]).isCloseTo(483_316.5, within(0.5));
        BestFit fit = Fitter.fit(EstimationReader.read(open("algeria-sir")), Fitter.Options.DEFAULT, Workers.all());
        Source cases = fit.used().sources().get(0);
        double[] expected = cases.pick(fit.curves()[0]);
        assertThat(IntStream.range(0, 59)
                        .mapToDouble(i -> Math.pow(cases.values()[i] - expected[i], 2))
                        .sum())
                .isBetween(15_993_000.0, 15_994_000.0);
        assertThat(estimates(fit).get("gamma")).isCloseTo(0.856332, within(5e-7));
    }

    @Test
    void brownMeetsThePublishedTable() {
        Table table =
                new Table(Bundled.FOLDER.find("algeria-2020.csv").orElseThrow(), TableOptions.NONE, warning -> {});
        Extrapolation forecast = new Extrapolation(
                new HistoryReader(table, Optional.empty(), warning -> {})
                        .read("cases", "", new Timing(Tally.UNSTATED, 0), false),
                "brown",
                43,
                0.95,
                Optional.empty());
        assertThat(forecast.smoothing().constants().get("a")).isCloseTo(0.81695, within(5e-6));
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(n -> forecast.values(n)[92])
                        .toArray())
                .containsExactly(new double[] {3006.867, 2969.574, 3044.160}, within(0.1));
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(n -> forecast.values(n)[134])
                        .toArray())
                .containsExactly(new double[] {7083.239, 2896.890, 11269.588}, within(0.1));
    }

    @Test
    void cuchotFitsAsComputedAndBetterThanPublished() {
        Fixtures.data();
        Document published = open("cuchot-sihr");
        ObservationModel evidence = Fixtures.evidence(published);
        assertThat(evidence.logLikelihood(evidence.expect(published.plan(), 40), new double[] {1, 1}))
                .isCloseTo(-3747.13, within(0.005));
        BestFit fit = Fitter.fit(EstimationReader.read(published), Fitter.Options.DEFAULT, Workers.all());
        assertThat(fit.logLikelihood()).isCloseTo(-3616.92, within(0.005));
        Map.of("beta", 0.061169, "gamma", 0.058417, "infectious.people", 426_360.0, "patients.people", 19_620.0)
                .forEach(
                        (name, value) -> assertThat(estimates(fit).get(name)).isCloseTo(value, withinPercentage(0.05)));
    }

    @Test
    void cuchotReboundsFromTheHigherRateOnly() {
        Swept sweep = new SweepStudy(GridReader.read(open("cuchot-rebound"), List.of("reopening.beta=0.094,0.104")))
                .sweep(Runner.local(Workers.ONE));
        assertThat(sweep.column(new Figure(Figure.Kind.FINAL, "H")))
                .containsExactly(new double[] {3048, 12_897}, within(0.5));
    }
}
