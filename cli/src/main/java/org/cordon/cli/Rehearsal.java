package org.cordon.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** Runs a small case of each command, so that the launcher can record the classes that they load. */
final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "run paper-regions",
            "check deconfinement-triggered",
            "run france-2020-ages --format parquet",
            "compare calais-sir calais-sirp",
            "sweep paper-single --vary beta=0.5:0.8:0.1",
            "ensemble paper-single --runs 4 --vary beta=0.5:0.8",
            "origin paper-regions",
            "predict algeria-sir",
            "fit algeria-sir --set observations.noise=negative-binomial",
            "forecast algeria-2020.csv");

    private Rehearsal() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        COMMANDS.forEach(command -> Main.execute(silence, silence, command.split(" ")));
    }
}
