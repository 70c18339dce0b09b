package org.cordon.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.fit.Estimate;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.origin.Hypothesis;
import org.cordon.scenarios.internal.origin.OriginStudy;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Estimation;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.read.SuspectsReader;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Streams;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.random.Well19937c;

/**
 * Makes noisy epidemics whose truth is known, and counts how often {@code origin} and {@code fit} find it. Admissions are
 * drawn from a negative binomial around the same model that is then fitted, so this tests the methods and not the model.
 */
final class Recovery {
    private static final int TRIALS = 100;
    private static final double DISPERSION = 5;
    private static final String SCENARIO = """
            territory: france-%s
            model: seihr
            start: 2020-02-01
            end: 2020-04-21
            mobility: [{between: neighbours, rate: 0.01, delay: 1, balance: true}]
            seeds: [{name: first, place: all, compartment: I, people: 20}]
            measures: [{name: lockdown, from: 2020-03-07, set: {cS: 0.4, cI: 0.6}}]
            observations: [{file: admissions.csv, column: admissions, matches: admission, noise: negative-binomial}]
            estimate: {beta: {min: 0.3, max: 1.5}, lockdown.cI: {min: 0, max: 1}, first.people: {min: 1, max: 1000}}
            """;

    private Recovery() {}

    static void run() {
        for (String territory : List.of("regions", "departments")) {
            List<Integer> ranks =
                    Workers.all().map(Message.of("progress.runs"), TRIALS, trial -> rankOfTheTruth(territory, trial));
            System.out.printf(
                    "%s: of %d trials, the true origin is first in %d and in the top three in %d%n",
                    territory,
                    TRIALS,
                    ranks.stream().filter(rank -> rank == 1).count(),
                    ranks.stream().filter(rank -> rank <= 3).count());
        }
        List<Map<String, Boolean>> covered =
                Workers.all().map(Message.of("progress.runs"), 4 * TRIALS, Recovery::intervalsCover);
        covered.get(0)
                .keySet()
                .forEach(name -> System.out.printf(
                        "%s: the 95%% interval covers the truth in %.1f%% of %d trials%n",
                        name,
                        100.0
                                * covered.stream()
                                        .filter(trial -> trial.getOrDefault(name, false))
                                        .count()
                                / covered.size(),
                        covered.size()));
    }

    /** The search is told neither the place nor the size of the seed. A tie counts as its worst rank. */
    static int rankOfTheTruth(String territory, int trial) {
        SplittableRandom random = Streams.stream(1, trial);
        Territory places = territory.equals("regions") ? France.regions() : France.departments();
        int origin = random.nextInt(places.size());
        Document observed = observe(
                territory,
                random,
                "first.place=" + places.place(origin).code(),
                "first.people=" + 5 * Math.pow(20, random.nextDouble()));
        List<Hypothesis> ranked = new OriginStudy(
                        SuspectsReader.read(observed, new SuspectsReader.Options(1, List.of(), "", "1:1000", false)))
                .rank(Runner.local(Workers.ONE))
                .hypotheses();
        int rank = ranked.stream()
                .filter(each -> each.places().contains(origin))
                .findFirst()
                .orElseThrow()
                .rank();
        return (int) ranked.stream().filter(each -> each.rank() <= rank).count();
    }

    static Map<String, Boolean> intervalsCover(int trial) {
        SplittableRandom random = Streams.stream(2, trial);
        Map<String, Double> truth = Map.of(
                "beta",
                random.nextDouble(0.6, 0.8),
                "lockdown.cI",
                random.nextDouble(0.4, 0.8),
                "first.people",
                random.nextDouble(10, 100));
        Document observed = observe(
                "regions",
                random,
                Stream.concat(
                                Stream.of("first.place=44"),
                                truth.entrySet().stream().map(Object::toString))
                        .toArray(String[]::new));
        Estimation located = EstimationReader.read(observed.withOnly(List.of("first.place=44")));
        Map<String, Boolean> covered = new TreeMap<>();
        for (Estimate estimate : Fitter.fit(located, new Fitter.Options(1, trial, Optional.empty(), 1), Workers.ONE)
                .estimates()) {
            double value = Objects.requireNonNull(truth.get(estimate.name()));
            covered.put(estimate.name(), estimate.low() <= value && value <= estimate.high());
        }
        return covered;
    }

    /** The scenario without the truth, and with admissions drawn from it. */
    private static Document observe(String territory, SplittableRandom random, String... truth) {
        Map<String, byte[]> files =
                new HashMap<>(Map.of("s.yaml", SCENARIO.formatted(territory).getBytes(StandardCharsets.UTF_8)));
        Plan plan = Document.load("s.yaml", new Folder.Memory(files), List.of(), List.of(truth))
                .plan();
        RandomDataGenerator noise = RandomDataGenerator.of(new Well19937c(random.nextLong()));
        StringBuilder table = new StringBuilder("date," + territory.substring(0, 3) + ",admissions\n");
        new Run(plan, List.of("admission")).go((day, run) -> {
            double[] means = run.simulation().read("admission");
            for (int place = 0; place < means.length; place++) {
                double mean = means[place] * noise.nextGamma(DISPERSION, 1 / DISPERSION);
                table.append(plan.calendar().date(day))
                        .append(',')
                        .append(plan.territory().place(place).code())
                        .append(',')
                        .append(mean > 0 ? noise.nextPoisson(mean) : 0)
                        .append('\n');
            }
        });
        files.put("admissions.csv", table.toString().getBytes(StandardCharsets.UTF_8));
        return Document.load("s.yaml", new Folder.Memory(files), List.of(), List.of());
    }
}
