package org.cordon.scenarios.internal.study;

import java.util.function.ObjIntConsumer;
import org.cordon.regions.Message;

/** Does a study's runs, and hands over their results in order. */
public interface Runner {
    /** Does the runs numbered {@code from} and up. */
    void run(Study study, int from, ObjIntConsumer<double[]> sink);

    /** On this machine's threads. */
    static Runner local(Workers workers) {
        return (study, from, sink) -> workers.forEach(
                Message.of("progress.runs"),
                study.size() - from,
                n -> study.run(from + n),
                (result, n) -> sink.accept(result, from + n));
    }
}
