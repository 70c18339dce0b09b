package org.cordon.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkIT {
    @TempDir
    Path folder;

    /** Runs a command on Spark, then on local threads, and compares every file. */
    private void assertSameFiles(Standalone spark, String command, Consumer<Path> meanwhile) throws Exception {
        List<String> arguments = Stream.of(command.split(" "))
                .map(word -> word.replace("FOLDER", folder.toString()))
                .toList();
        Path remote = folder.resolve(arguments.get(0) + arguments.size() + "-spark");
        Path local = folder.resolve(arguments.get(0) + arguments.size() + "-local");
        Process driver = spark.submit(Stream.concat(arguments.stream(), Stream.of("--out", remote.toString()))
                .toList());
        meanwhile.accept(remote);
        assertThat(driver.waitFor(4, TimeUnit.MINUTES) && driver.exitValue() == 0)
                .as(spark.log("driver"))
                .isTrue();
        assertThat(spark.log("driver"))
                .containsPattern("Finished task.*executor 0")
                .containsPattern("Finished task.*executor 1");
        List<String> plain = new ArrayList<>(List.of(
                Standalone.JAVA,
                "-jar",
                Standalone.ROOT.resolve("cli/target/lib/cordon.jar").toString()));
        plain.addAll(arguments);
        plain.addAll(List.of("--out", local.toString()));
        assertThat(new ProcessBuilder(plain)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
        assertThat(remote.toFile().list())
                .containsExactlyInAnyOrder(local.toFile().list())
                .hasSizeGreaterThan(2);
        Stream.of(local.toFile().list())
                .filter(name -> !name.startsWith("."))
                .forEach(name -> assertThat(remote.resolve(name)).hasSameBinaryContentAs(local.resolve(name)));
    }

    @Test
    void everyStudyGivesTheSameFilesAsOnOneMachine() throws Exception {
        Files.writeString(folder.resolve("places.csv"), "code,population\n01,50000\n02,80000\n");
        Files.writeString(folder.resolve("ages.csv"), "code,0-39,40+\n01,30000,20000\n02,30000,50000\n");
        Files.writeString(folder.resolve("met.csv"), "2,1\n1,2\n");
        Files.writeString(folder.resolve("own.yaml"), """
                extends: paper-single
                territory: {places: places.csv}
                end: 2020-04-15
                groups: {extends: france-ages, contacts: {other: met.csv}, names: [0-39, 40+], file: ages.csv, values: ~}
                seeds: [{place: 01, compartment: I, people: 2}]
                mobility: [{between: all, people: 200, delay: 0.5}]
                """);
        Files.writeString(
                folder.resolve("cases.csv"),
                "date,place,n\n2020-01-20,01,30\n2020-01-20,02,1\n2020-01-30,01,400\n2020-01-30,02,20\n");
        Files.writeString(folder.resolve("seen.yaml"), """
            territory: {places: places.csv}
            model: sir
            parameters: {beta: 0.45, gamma: 0.2}
            start: 2020-01-01
            end: 2020-03-01
            mobility: [{between: all, people: 200}]
            seeds: [{place: 01, compartment: I, people: 2}]
            measures: [{name: curb, from: 2020-02-01, multiply: {beta: 1}, cost: 1 - beta}]
            observations: [{file: cases.csv, column: n, matches: I}]
            estimate: {beta: {min: 0.25, max: 1}}
            optimise: {vary: {curb.beta: {min: 0, max: 1, by: place, varies: weekly}}, minimise: cost, subject: {peak.I: {max: 6000}}}
            """);
        // The other test has Spark's default serializer.
        try (Standalone spark = new Standalone(folder, "KryoSerializer")) {
            assertSameFiles(spark, "sweep paper-regions --vary beta=0.5:0.8:0.01", out -> {});
            assertSameFiles(spark, "backtest algeria-sir --cutoffs 2020-03-29:2020-04-12:7", out -> {});
            assertSameFiles(spark, "origin paper-regions", out -> {});
            assertSameFiles(spark, "origin FOLDER/seen.yaml --imports --refit", out -> {});
            assertSameFiles(spark, "optimise FOLDER/seen.yaml --frontier final.R --starts 2", out -> {});
            assertSameFiles(spark, "ensemble FOLDER/own.yaml --stochastic --runs 40 --vary beta=0.5:0.8", out -> {});
        }
    }

    @Test
    void aWorkerKilledMidwayChangesNothing() throws Exception {
        try (Standalone spark = new Standalone(folder, "JavaSerializer")) {
            assertSameFiles(spark, "sweep paper-departments --vary beta=0.5:0.8:0.0002", out -> {
                Standalone.await(
                        () -> out.resolve(".cordon-resume-sweep").toFile().length() > 20_000);
                spark.killAWorker();
            });
            assertThat(spark.log("driver")).containsPattern("(?s)Lost executor.*Finished task");
        }
    }
}
