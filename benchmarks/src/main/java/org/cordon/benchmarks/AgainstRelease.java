package org.cordon.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Whole commands and the warm engine against release 0.1, each with what shows that both do the work equally well. */
final class AgainstRelease {
    /** Says how good the results of a command are on each side. */
    private interface Judge {
        String of(List<String> words) throws IOException, InterruptedException;
    }

    /** A command line, and how many times to time it. */
    private record Work(String name, String command, int times, Judge judge) {}

    private static final List<Work> ALL = List.of(
            new Work("regions", "run paper-regions", 15, AgainstRelease::errors),
            new Work("communes", "run examples/communes.yaml --data DATA", 3, AgainstRelease::errors),
            new Work("grid", "run GRID", 1, AgainstRelease::errors),
            new Work("ensemble", "ensemble france-2020-departments --stochastic --runs 100", 1, AgainstRelease::deaths),
            new Work("fit", "fit france-2020 --data DATA", 1, AgainstRelease::likelihoods),
            new Work(
                    "departments",
                    "fit france-2020-departments --starts 1 --data DATA",
                    1,
                    AgainstRelease::likelihoods));

    private AgainstRelease() {}

    /** Does the works of these names, or with none, all. */
    static void run(String data, List<String> names) throws IOException, InterruptedException {
        Release.build();
        Predicate<String> asked = name -> names.isEmpty() || names.contains(name);
        Map<String, String> paths =
                Map.of("DATA", data, "GRID", Growth.grid(30_000, 180).toString());
        for (Work work : ALL) {
            if (asked.test(work.name())) {
                List<String> words = Stream.of(work.command().split(" "))
                        .map(word -> paths.getOrDefault(word, word))
                        .toList();
                System.out.printf(
                        "%s (median of %d)%n  %s%n  %s%n",
                        work.command(),
                        work.times(),
                        Release.compare(work.times(), side -> words),
                        work.judge().of(words));
            }
        }
        for (String name : List.of("paper", "villages")) {
            if (asked.test(name)) {
                String links = links().toString();
                Warm.Measured before = Release.warm(Release.Side.BEFORE, "default", name, links);
                Warm.Measured now = Release.warm(Release.Side.NOW, "default", name, links);
                System.out.printf(
                        "warm %s%n  0.1 takes %s and this %s, %.2f times faster%n",
                        name, before, now, before.milliseconds() / now.milliseconds());
            }
        }
    }

    static void optimise(String data) throws IOException, InterruptedException {
        Release.build();
        System.out.println("fit france-2020 against optimise reopening-best: "
                + Release.compare(
                        1,
                        side -> side == Release.Side.NOW
                                ? List.of("optimise", "reopening-best")
                                : List.of("fit", "france-2020", "--data", data)));
    }

    private static Path links() throws IOException {
        Plan plan = PaperYear.plan("departments", 1e-6, 1);
        List<String> lines = new ArrayList<>(
                List.of(plan.territory().size() + " " + plan.seeds().get(0).place()));
        plan.traffic().mobility().travel().forEach(link -> lines.add(link.from() + " " + link.to()));
        return Files.write(Release.WORK.resolve("borders.txt"), lines);
    }

    /** Of every compartment of every place on each tenth day, as a share of the place, against a tolerance of 1e-11. */
    private static String errors(List<String> words) throws IOException, InterruptedException {
        List<double[]> before = compartments(Release.Side.BEFORE);
        List<double[]> now = compartments(Release.Side.NOW);
        Release.time(
                Release.Side.NOW,
                Stream.concat(words.stream(), Stream.of("--set", "solver.tolerance=1e-11"))
                        .toList());
        List<double[]> exact = compartments(Release.Side.NOW);
        ToDoubleFunction<List<double[]>> error = rows -> IntStream.range(0, exact.size())
                .mapToDouble(row -> PaperYear.error(rows.get(row), exact.get(row))
                        / Arrays.stream(exact.get(row)).sum())
                .max()
                .orElseThrow();
        return String.format("errors %.1e and %.1e", error.applyAsDouble(before), error.applyAsDouble(now));
    }

    private static List<double[]> compartments(Release.Side side) throws IOException {
        int count = Files.readAllLines(side.out().resolve("totals.csv")).get(0).split(",", -1).length - 3;
        try (Stream<String> lines = Files.lines(side.out().resolve("series.csv"))) {
            return lines.filter(line -> line.split(",", 3)[1].endsWith("0"))
                    .map(line -> Stream.of(line.split(","))
                            .skip(3)
                            .limit(count)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
    }

    private static String deaths(List<String> words) throws IOException {
        List<String> sides = new ArrayList<>();
        for (Release.Side side : Release.Side.values()) {
            List<List<String>> rows = Files.readAllLines(side.out().resolve("runs.csv")).stream()
                    .map(line -> List.of(line.split(",")))
                    .toList();
            DescriptiveStatistics deaths = new DescriptiveStatistics();
            rows.stream()
                    .skip(1)
                    .forEach(row -> deaths.addValue(
                            Double.parseDouble(row.get(rows.get(0).indexOf("final.D")))));
            sides.add(String.format(
                    "%.0f ± %.0f (deviation %.0f)",
                    deaths.getMean(),
                    deaths.getStandardDeviation() / Math.sqrt((double) deaths.getN()),
                    deaths.getStandardDeviation()));
        }
        return "mean deaths " + String.join(" and ", sides);
    }

    private static String likelihoods(List<String> words) throws IOException {
        List<Unknown> unknowns = EstimationReader.read(Benchmarks.open(words.get(1), words.get(words.size() - 1)))
                .unknowns();
        List<String> sides = new ArrayList<>();
        for (Release.Side side : Release.Side.values()) {
            JsonNode fit =
                    new ObjectMapper().readTree(side.out().resolve("fit.json").toFile());
            double likelihood = fit.get("logLikelihood").asDouble();
            double pulls = unknowns.stream()
                    .mapToDouble(unknown -> pulls(unknown, fit.get("estimates")))
                    .sum();
            sides.add(String.format("%.1f (%.1f with the priors)", likelihood, likelihood - pulls / 2));
        }
        return "log-likelihoods " + String.join(" and ", sides);
    }

    private static double pulls(Unknown unknown, JsonNode estimates) {
        ToDoubleFunction<String> position = part -> unknown.position(
                estimates.get(unknown.variable().name() + part).get("value").asDouble());
        double common = position.applyAsDouble("");
        return unknown.prior().stream()
                        .map(prior ->
                                Math.pow((common - unknown.position(prior)) / unknown.width(unknown.priorSpread()), 2))
                        .sum()
                + unknown.parts().stream()
                        .mapToDouble(part -> Math.pow(
                                (position.applyAsDouble("." + part.place().code()) - common)
                                        / unknown.width(unknown.spread()),
                                2))
                        .sum();
    }
}
