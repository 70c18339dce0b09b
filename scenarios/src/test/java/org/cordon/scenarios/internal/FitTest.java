package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cordon.scenarios.internal.Fixtures.bundled;
import static org.cordon.scenarios.internal.Fixtures.document;
import static org.cordon.scenarios.internal.Fixtures.open;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.mobility.Gravity;
import org.cordon.regions.internal.mobility.Links;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.fit.Estimate;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.origin.Hypothesis;
import org.cordon.scenarios.internal.origin.OriginStudy;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Estimation;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.read.SuspectsReader;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.study.Progress;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Workers;
import org.junit.jupiter.api.Test;

class FitTest {
    /** I decays at rate k from the date of its seed, so observations can come from the exact solution. */
    private static final String DECAY = """
            territory: {places: places.csv}
            model: {compartments: [S, I], parameters: {k: 1, idle: 1}, flows: {recovery: I -> S at k * I}}
            start: 2020-01-01
            end: 2020-01-31
            seeds: [{name: first, place: all, compartment: I, share: 0.5}]
            observations: [{file: o.csv, column: n, matches: I, noise: least-squares}]
            """;

    private static BestFit fit(
            String estimate, DoubleBinaryOperator share, Optional<LocalDate> until, Workers workers) {
        String rows = IntStream.range(0, 3 * 21)
                .mapToObj(n -> "2020-01-" + (11 + n / 3) + "," + "abc".charAt(n % 3) + ","
                        + (1000 << (n % 3))
                                * share.applyAsDouble(n % 3, 10 + Math.floor(n / 3.0))
                                * (1 + 1e-4 * Math.sin(n)))
                .collect(Collectors.joining("\n"));
        return Fitter.fit(
                EstimationReader.read(document(DECAY + "estimate: " + estimate, "o.csv", "date,place,n\n" + rows)),
                new Fitter.Options(3, 5, until, 100),
                workers);
    }

    private static double[] values(BestFit fit) {
        return fit.estimates().stream().mapToDouble(Estimate::value).toArray();
    }

    @Test
    void aSeedsDateIsFoundAndAnIdleParameterIsCalledUndetermined() {
        BestFit fit = fit(
                "{k: {min: 0.01, max: 1}, first.date: {min: 2020-01-01, max: 2020-01-09}, idle: {min: 0, max: 5}}",
                (place, day) -> 0.5 * Math.exp(-0.1 * (day - 2.75)),
                Optional.empty(),
                Workers.ONE);
        assertThat(values(fit)).startsWith(new double[] {0.1, 2.75}, within(2e-3));
        assertThat(fit.estimates()).extracting(Estimate::determined).containsExactly(true, true, false);
        assertThat(fit.warnings()).map(Message::toString).contains("Not determined by the data: idle.");
    }

    @Test
    void valuesByPlaceArePulledTowardACommonOne() {
        DoubleBinaryOperator share = (place, day) -> 0.5 * Math.exp(-0.05 * Math.pow(2, place) * day);
        assertThat(values(fit("{k: {min: 0.01, max: 1, by: place, spread: 1}}", share, Optional.empty(), Workers.ONE)))
                .containsExactly(new double[] {0.1, 0.05, 0.1, 0.2}, within(1e-4));
        double[] pulled =
                values(fit("{k: {min: 0.01, max: 1, by: place, spread: 0.001}}", share, Optional.empty(), Workers.ONE));
        assertThat(pulled[3] / pulled[1]).isBetween(1.0, 1.01);
    }

    @Test
    void nothingFromTheCutOffOnIsUsedWhateverTheThreads() {
        Optional<LocalDate> until = Optional.of(LocalDate.of(2020, 1, 21));
        BestFit honest =
                fit("{k: {min: 0.01, max: 1}}", (place, day) -> 0.5 * Math.exp(-0.1 * day), until, Workers.ONE);
        BestFit spoiled = fit(
                "{k: {min: 0.01, max: 1}}",
                (place, day) -> 0.5 * Math.exp(-0.1 * day) * (day >= 20 ? 2 : 1),
                until,
                new Workers(4, Progress.NONE));
        assertThat(values(spoiled)).isEqualTo(values(honest));
        assertThat(spoiled.errors(0, series -> true).forecast().orElseThrow()).isCloseTo(0.5, within(1e-3));
        double later = IntStream.rangeClosed(1, 11)
                .mapToDouble(days -> Math.exp(-0.1 * days))
                .sum();
        assertThat(honest.errors(0, series -> true).noChange().orElseThrow()).isCloseTo(11 / later - 1, within(1e-3));
    }

    @Test
    void aGravityLawIsRecoveredFromItsOwnFlows() {
        Gravity truth = new Gravity(3000, 0.8, 0.6, 1.7);
        Territory regions = France.regions();
        String rows = truth.apply(regions, Links.within(regions, 2000, new Location("", 0))).stream()
                .map(link -> regions.place(link.from()).name() + ","
                        + regions.place(link.to()).name() + ","
                        + link.rate() * regions.place(link.from()).population())
                .collect(Collectors.joining("\n"));
        Document scenario = document(
                DECAY.replace("{places: places.csv}", "france-regions")
                        + "estimate: {k: {min: 0.1, max: 1}}\nmobility: [{gravity: {scale: 1}, observed: {file: l.csv, smallest: 50}}]",
                "l.csv",
                "from,to,people\n" + rows,
                "o.csv",
                "date,n\n2020-01-02,5\n2020-01-03,4");
        Gravity found = Fitter.fit(EstimationReader.read(scenario), Fitter.Options.DEFAULT, Workers.ONE)
                .laws()
                .get(0)
                .law();
        assertThat(new double[] {found.scale() / 3000, found.origin(), found.destination(), found.distance()})
                .containsExactly(new double[] {1, 0.8, 0.6, 1.7}, within(1e-3));
    }

    @Test
    void theMapAloneCannotSeparateGrandEstFromIleDeFrance() {
        Ranking ranking = new OriginStudy(SuspectsReader.read(open("paper-regions"), SuspectsReader.Options.DEFAULT))
                .rank(Runner.local(Workers.all()));
        assertThat(ranking.hypotheses().subList(0, 3))
                .extracting(each -> each.rank() + " " + each.tied())
                .containsExactly("1 true", "1 true", "3 false");
        assertThat(ranking.verdict().toString()).contains("cannot separate Grand Est, Île-de-France");
    }

    @Test
    void twoOriginsAreFoundWithTheirDateAndSizes() {
        String rows = IntStream.range(0, 3 * 10)
                .mapToObj(n -> "2020-01-" + (11 + n / 3) + "," + "abc".charAt(n % 3) + ","
                        + (n % 3 == 1 ? 0 : 100 * (1 + n % 3) * Math.exp(-0.1 * (7 + Math.floor(n / 3.0)))))
                .collect(Collectors.joining("\n"));
        Document plan = document(DECAY.replace("k: 1,", "k: 0.1,"), "o.csv", "date,place,n\n" + rows);
        Hypothesis best = new OriginStudy(SuspectsReader.read(
                        plan, new SuspectsReader.Options(2, List.of(), "2020-01-04", "10:900", false)))
                .rank(Runner.local(Workers.ONE))
                .hypotheses()
                .get(0);
        assertThat(best.places()).containsExactly(0, 2);
        assertThat(best.trial().sizes()).containsExactly(new double[] {100, 300}, within(2.0));
        Hypothesis dated = new OriginStudy(SuspectsReader.read(
                        plan, new SuspectsReader.Options(1, List.of("c"), "2020-01-01:2020-01-09", "300", false)))
                .rank(Runner.local(Workers.ONE))
                .hypotheses()
                .get(0);
        assertThat(dated.trial().time()).isCloseTo(3, within(0.05));
    }

    @Test
    void franceAsShippedMeetsThePeakTheSerologyAndTheMap() {
        Trajectory run = Trajectory.of(bundled("france-2020"));
        assertThat(Arrays.stream(run.total(List.of("H", "C", "L"))).max().orElseThrow())
                .isCloseTo(32_131, withinPercentage(5));
        assertThat(run.total("attack")[run.plan().calendar().days()]).isBetween(0.04, 0.06);
        assertThat(run.zoning().orElseThrow().agreeing()).isGreaterThanOrEqualTo(17);
    }

    @Test
    void theHospitalFileIsReadAsPublished() {
        Fixtures.data();
        Plan plan = bundled("france-2020");
        double[][] occupied =
                Fixtures.evidence(open("france-2020")).sources().get(0).curves(60);
        assertThat(Arrays.stream(occupied)
                        .mapToDouble(region -> region[plan.calendar().day(LocalDate.of(2020, 4, 14))])
                        .sum())
                .isEqualTo(32_131);
    }

    /** Thirty places decay, each at its own rate from its own seed, so the search goes by gradients. */
    @Test
    void manyValuesAreFoundByGradientsOnAnyThreadsAndABoundHoldsItsOwn() {
        StringBuilder places = new StringBuilder("code,population\n");
        StringBuilder rows = new StringBuilder("date,place,n\n");
        for (int place = 0; place < 30; place++) {
            places.append("p" + place + ",1000000\n");
            for (int day = 1; day < 20; day++) {
                rows.append(LocalDate.of(2020, 1, 1 + day) + ",p" + place + ","
                        + 1e4 * (40 - place) * Math.exp(-0.01 * (1 + place) * day) + "\n");
            }
        }
        Estimation asked = EstimationReader.read(document(
                DECAY.replace("least-squares", "poisson")
                        + "estimate: {k: {min: 0.005, max: 0.295, by: place, spread: 50}, first.share: {min: 0.01, max: 0.9, by: place, spread: 50}}",
                "places.csv",
                places.toString(),
                "o.csv",
                rows.toString()));
        BestFit fit = Fitter.fit(asked, Fitter.Options.DEFAULT, Workers.ONE);
        assertThat(fit.converged()).isTrue();
        for (int place = 0; place < 29; place++) {
            assertThat(values(fit)[1 + place]).isCloseTo(0.01 * (1 + place), within(2e-5));
            assertThat(values(fit)[32 + place]).isCloseTo(0.01 * (40 - place), withinPercentage(0.02));
        }
        assertThat(fit.warnings()).map(Message::toString).contains("At a bound: k.p29.");
        assertThat(values(Fitter.fit(asked, Fitter.Options.DEFAULT, new Workers(7, Progress.NONE))))
                .isEqualTo(values(fit));
    }
}
