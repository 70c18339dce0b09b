package org.cordon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cordon.engine.Solver;
import org.cordon.regions.Message;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.origin.ClusterStudy;
import org.cordon.scenarios.internal.origin.Clusters;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.InquiryReader;
import org.cordon.scenarios.internal.read.SuspectsReader;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Streams;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.util.MathArrays;

/**
 * Makes outbreaks of whole people whose origin is known, and counts how often {@code origin --imports --refit} finds it. The truth
 * has what the searched scenario lacks: chance, a transmission for each region, and an error in each link.
 */
final class Outbreaks {
    private static final int TRIALS = 200;

    /** The standard deviation of the logarithm of a region's transmission. */
    private static final double UNEQUAL = 0.1;

    private static final String SCENARIO = """
        territory: france-regions
        model:
          extends: seihr-icu
          parameters: {abroad: 0}
          flows: {arrival: S -> I at abroad * S / 67000000}
        start: 2020-02-01
        end: 2020-04-11
        mobility: [{name: trips, kind: travel, file: links.csv, delay: 1}]
        seeds: [{name: first, place: Bretagne, compartment: I, people: 1}]
        measures: [{name: lockdown, from: 2020-03-12, multiply: {beta: 0.25, mobility: 0.2}}]
        observations: [{file: admissions.csv, column: admissions, matches: [admission, icuAdmission]}]
        estimate: {beta: {min: 0.4, max: 1.6}, lockdown.beta: {min: 0.05, max: 1}}
        """;

    /** The ranges of the cluster's people and of the imports a day, both drawn on a logarithmic scale. */
    record Setting(double fewestPeople, double mostPeople, double fewestImports, double mostImports) {
        static final Setting USUAL = new Setting(10, 100, 0.2, 2);
        static final Setting HARD = new Setting(2, 20, 0.5, 5);
    }

    /** Whether the truth came first, was in the 90% set, and had its date in its interval; with the probability of the first. */
    record Outcome(boolean first, boolean likely, boolean dated, int set, double confidence) {}

    private Outbreaks() {}

    static void run(List<String> arguments) {
        int from = arguments.isEmpty() ? 0 : Integer.parseInt(arguments.get(0));
        int trials = arguments.size() < 2 ? TRIALS : Integer.parseInt(arguments.get(1));
        for (Setting setting : List.of(Setting.USUAL, Setting.HARD)) {
            List<Outcome> outcomes =
                    Workers.all().map(Message.of("progress.runs"), trials, trial -> trial(setting, from + trial));
            Function<Predicate<Outcome>, Double> percent =
                    test -> 100.0 * outcomes.stream().filter(test).count() / trials;
            System.out.printf(
                    "%s, %d outbreaks: first in %.1f%% (claimed %.1f%%), in the 90%% set in %.1f%% (of %.1f regions), date in its interval in %.1f%%%n",
                    setting,
                    trials,
                    percent.apply(Outcome::first),
                    100
                            * outcomes.stream()
                                    .mapToDouble(Outcome::confidence)
                                    .average()
                                    .orElseThrow(),
                    percent.apply(Outcome::likely),
                    outcomes.stream().mapToInt(Outcome::set).average().orElseThrow(),
                    percent.apply(Outcome::dated));
        }
    }

    static Outcome trial(Setting setting, int trial) {
        SplittableRandom random = Streams.stream(3, trial);
        Territory regions = France.regions();
        int origin = random.nextInt(regions.size());
        LocalDate date = LocalDate.of(2020, 2, 1).plusDays(random.nextInt(10));
        double beta = random.nextDouble(0.7, 1);
        List<String> truth = new ArrayList<>(List.of(
                "first.place=" + regions.place(origin).code(),
                "first.date=" + date,
                "first.people=" + Math.round(between(setting.fewestPeople(), setting.mostPeople(), random)),
                "abroad=" + between(setting.fewestImports(), setting.mostImports(), random),
                "lockdown.beta=" + random.nextDouble(0.2, 0.3)));
        regions.places()
                .forEach(place ->
                        truth.add("beta." + place.code() + "=" + beta * Math.exp(UNEQUAL * random.nextGaussian())));
        String admissions =
                admissions(load(links(() -> between(0.5, 2, random)), "", truth).plan(), random.nextLong());
        Clusters clusters = new ClusterStudy(InquiryReader.read(
                        load(links(() -> 1), admissions, List.of()), SuspectsReader.Options.DEFAULT, true, true))
                .weigh(Runner.local(Workers.ONE));
        Clusters.Suspect found = clusters.places().stream()
                .filter(each -> each.place() == origin)
                .findFirst()
                .orElseThrow();
        Clusters.Suspect best = clusters.places().get(0);
        return new Outcome(
                best.equals(found),
                found.likely(),
                !date.isBefore(found.earliest()) && !date.isAfter(found.latest()),
                clusters.likely().size(),
                best.probability());
    }

    private static double between(double low, double high, SplittableRandom random) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** The gravity law of the French scenarios, with a factor for each pair. */
    private static String links(DoubleSupplier factor) {
        Territory regions = France.regions();
        StringBuilder table = new StringBuilder("from,to,people\n");
        for (int one = 0; one < regions.size(); one++) {
            for (int other = 0; other < one; other++) {
                double people = factor.getAsDouble()
                        * 250e-10
                        * regions.place(one).population()
                        * regions.place(other).population()
                        / regions.distance(one, other);
                String a = regions.place(one).code();
                String b = regions.place(other).code();
                table.append(a + "," + b + "," + people + "\n" + b + "," + a + "," + people + "\n");
            }
        }
        return table.toString();
    }

    private static String admissions(Plan plan, long seed) {
        StringBuilder table = new StringBuilder("date,reg,admissions\n");
        List<String> flows = List.of("admission", "icuAdmission");
        new Run(plan, Solver.stochastic(seed, 0.1), flows).go((day, run) -> {
            double[] counts = MathArrays.ebeAdd(
                    run.simulation().read(flows.get(0)), run.simulation().read(flows.get(1)));
            for (int place = 0; place < counts.length; place++) {
                table.append(plan.calendar().date(day) + ","
                        + plan.territory().place(place).code() + "," + Math.round(counts[place]) + "\n");
            }
        });
        return table.toString();
    }

    private static Document load(String links, String admissions, List<String> settings) {
        Map<String, byte[]> files = Map.of(
                "s.yaml",
                SCENARIO.getBytes(UTF_8),
                "links.csv",
                links.getBytes(UTF_8),
                "admissions.csv",
                admissions.getBytes(UTF_8));
        return Document.load("s.yaml", new Folder.Memory(files), List.of(), settings);
    }
}
