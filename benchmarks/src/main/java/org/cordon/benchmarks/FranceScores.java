package org.cordon.benchmarks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.fit.Errors;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Estimation;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.study.Workers;

/** How near the French scenarios come to hospital occupancy in the 13 metropolitan regions, fitted and predicted. */
final class FranceScores {
    private static final int HORIZON = 22;

    private FranceScores() {}

    static void run(String data) {
        for (String scenario : List.of("france-2020", "france-2020-departments")) {
            Plan plan = Benchmarks.load(scenario, data);
            Trajectory run = Trajectory.of(plan);
            double[] beds = run.total(plan.modelFile().roles().hospital());
            Zoning zoning = run.zoning().orElseThrow();
            System.out.printf(
                    "%s as shipped (fitted): error %.1f%% by region; peak %,.0f on %s; %.2f%% infected by %s; map %d of %d%n",
                    scenario,
                    100 * regionalError(scenario, data),
                    beds[Trajectory.peakDay(beds)],
                    plan.calendar().date(Trajectory.peakDay(beds)),
                    100 * run.total("attack")[plan.calendar().days()],
                    plan.calendar().date(plan.calendar().days()),
                    zoning.agreeing(),
                    zoning.reference().size());
        }
        printYear(data);
        for (String last : List.of("2020-04-08", "2020-04-15", "2020-04-22", "2020-10-10")) {
            Estimation asked = EstimationReader.read(
                    Benchmarks.open(last.contains("-04-") ? "france-2020" : "examples/france-autumn.yaml", data));
            BestFit fit = Fitter.fit(
                    asked,
                    new Fitter.Options(2, 1, Optional.of(LocalDate.parse(last).plusDays(1)), HORIZON),
                    Workers.all());
            System.out.printf(
                    "fitted to %s, predicted to %s%s%n",
                    last, asked.plan().calendar().date(fit.lastDay()), fit.converged() ? "" : " (not converged)");
            IntStream.range(0, asked.sources().size()).forEach(source -> printErrors(fit, source));
        }
    }

    private static void printYear(String data) {
        Observed year = ObservationsReader.read(Benchmarks.open("france-2020-year", data));
        ObservationModel evidence = new ObservationModel(year.sources())
                .between(year.plan().calendar().day(LocalDate.of(2020, 4, 1)), Integer.MAX_VALUE);
        Source occupancy = evidence.sources().get(0);
        double[][] curves = evidence.expect(year.plan(), evidence.lastDay())[0];
        System.out.printf(
                "france-2020-year as shipped (fitted), from April: error %s; %s%n",
                Numeral.percent(occupancy.error(curves, series -> true)),
                IntStream.range(0, curves.length)
                        .mapToObj(region -> occupancy.series().get(region).name() + " "
                                + Numeral.percent(occupancy.error(curves, series -> series == region)))
                        .collect(Collectors.joining(", ")));
    }

    private static void printErrors(BestFit fit, int index) {
        Source source = fit.used().sources().get(index);
        Errors pooled = fit.errors(index, metropolitan(source));
        double[] byRegion = IntStream.range(0, source.series().size())
                .filter(metropolitan(source))
                .mapToDouble(region ->
                        fit.errors(index, series -> series == region).forecast().orElseThrow())
                .sorted()
                .toArray();
        System.out.printf(
                "  %s: model %.1f%%, no change %.1f%%, trend %.1f%%; the model by region: %s%n",
                source.name(),
                100 * pooled.forecast().orElseThrow(),
                100 * pooled.noChange().orElseThrow(),
                100 * pooled.trend().orElseThrow(),
                Arrays.stream(byRegion)
                        .mapToObj(Numeral::percent)
                        .map(Numeral::toString)
                        .collect(Collectors.joining(" ")));
    }

    /** Departments are summed into regions first. */
    static double regionalError(String scenario, String data) {
        Source observed = ObservationsReader.read(Benchmarks.open("france-2020", data))
                .sources()
                .get(0);
        String by = scenario.equals("france-2020") ? "place" : "parent";
        Trajectory run = Trajectory.of(Benchmarks.load(scenario, data, "output.by=" + by));
        return observed.error(
                observed.series().stream()
                        .map(series -> run.series(observed.matches(), series.places()[0]))
                        .toArray(double[][]::new),
                metropolitan(observed));
    }

    private static IntPredicate metropolitan(Source source) {
        return series -> !source.series().get(series).code().startsWith("0");
    }
}
