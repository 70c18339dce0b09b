package org.cordon.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Whole commands, against release 0.1. */
final class AgainstRelease {
    /** A command line, and how many times to time it. */
    private record Work(String command, int times) {}

    private static final List<Work> ALL = List.of(
            new Work("run paper-regions", 15),
            new Work("run deconfinement-triggered", 7),
            new Work("sweep paper-regions --vary beta=0.5:0.8:0.00001", 5),
            new Work("sweep deconfinement-reopen --vary distancing.beta=0.3:0.5:0.001", 5),
            new Work("fit cuchot-sihr --data DATA", 9),
            new Work("fit france-2020 --starts 1 --data DATA", 3));

    private AgainstRelease() {}

    static void run(String data) throws IOException, InterruptedException {
        Release.build();
        for (Work work : ALL) {
            List<String> words = Stream.of(work.command().split(" "))
                    .map(word -> word.equals("DATA") ? data : word)
                    .toList();
            System.out.printf(
                    "%s: %s (medians of %d)%n",
                    work.command(), Release.compare(work.times(), side -> words), work.times());
        }
    }
}
