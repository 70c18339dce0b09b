package org.cordon.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;

/** Runs the benchmark that its first argument names. Each prints ratios that were measured within that one run. */
public final class Benchmarks {
    private interface Comparison {
        void run(List<String> arguments) throws Exception;
    }

    private static final Map<String, Comparison> ALL = new TreeMap<>(Map.<String, Comparison>ofEntries(
            Map.entry("desolve", arguments -> AgainstDeSolve.run()),
            Map.entry("hipparchus", arguments -> AgainstHipparchus.run()),
            Map.entry(
                    "release",
                    arguments -> AgainstRelease.run(data(arguments), arguments.subList(1, arguments.size()))),
            Map.entry("growth", arguments -> Growth.run(data(arguments))),
            Map.entry("scale", arguments -> Scale.run(data(arguments))),
            Map.entry("viewer", arguments -> Dragging.run()),
            Map.entry("groups", arguments -> ByGroup.run()),
            Map.entry("limit", arguments -> Limit.run()),
            Map.entry("recovery", arguments -> Recovery.run()),
            Map.entry("outbreaks", Outbreaks::run),
            Map.entry("optimise", arguments -> AgainstRelease.optimise(data(arguments))),
            Map.entry("forecasts", arguments -> Forecasts.run(data(arguments))),
            Map.entry("france", arguments -> FranceScores.run(data(arguments)))));

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Comparison chosen = arguments.length == 0 ? null : ALL.get(arguments[0]);
        if (chosen == null) {
            System.err.println("Usage: benchmarks/run " + String.join(" | ", ALL.keySet()) + " [DATA]");
            System.exit(2);
        } else {
            Locale.setDefault(Locale.ROOT);
            System.out.printf(
                    "Java %s, %d processors%n",
                    Runtime.version(), Runtime.getRuntime().availableProcessors());
            chosen.run(List.of(arguments).subList(1, arguments.length));
        }
    }

    static Plan load(String scenario, String data, String... settings) {
        return open(scenario, data, settings).plan();
    }

    static Document open(String scenario, String data, String... settings) {
        return Document.load(
                scenario, new Folder.Disk(Path.of("")), List.of(new Folder.Disk(Path.of(data))), List.of(settings));
    }

    private static String data(List<String> arguments) {
        if (arguments.isEmpty()) {
            throw new IllegalArgumentException(
                    "Name the folder of the official files after the benchmark; see docs/data.md.");
        }
        return arguments.get(0);
    }
}
