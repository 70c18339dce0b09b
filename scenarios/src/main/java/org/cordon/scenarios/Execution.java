package org.cordon.scenarios;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.cordon.regions.Language;
import org.cordon.scenarios.internal.study.Workers;
import org.jspecify.annotations.Nullable;

/**
 * How to do a run or a study. By default it uses every processor, reports nothing and writes no file. The numbers never
 * depend on these choices.
 */
public final class Execution {
    private static final int MOST_THREADS = 1024;

    /** Hears how far long work has come. It may be called from several threads. */
    public interface Listener {
        void report(String what, long done, long total);
    }

    /** Of the tables that have a row for each day and place: series, groups and quantiles. */
    public enum Format {
        CSV,
        PARQUET
    }

    Format format = Format.CSV;
    int threads = Runtime.getRuntime().availableProcessors();
    Listener listener = (what, done, total) -> {};
    BooleanSupplier cancelled = () -> false;

    @Nullable
    Path folder;

    boolean cluster;
    Language language = Language.EN;

    /** Whether tables and figures are kept, if there is no folder. */
    boolean keeps = true;

    public Execution() {}

    public Execution threads(int count) {
        threads = Checks.count("--threads", count, MOST_THREADS);
        return this;
    }

    public Execution progress(Listener onProgress) {
        listener = onProgress;
        return this;
    }

    /**
     * Stops the work with a {@link java.util.concurrent.CancellationException} soon after this is true. Interrupting
     * the calling thread does the same.
     */
    public Execution cancelWhen(BooleanSupplier condition) {
        cancelled = condition;
        return this;
    }

    /**
     * Writes the command's files in a folder, all or none, with {@code report.html} if {@code cordon-viewer} is on the
     * class path. A study that was stopped there goes on from where it was.
     */
    public Execution writeTo(Path directory) {
        folder = directory;
        return this;
    }

    public Execution format(Format ofLargeTables) {
        format = ofLargeTables;
        return this;
    }

    /** Of the report, the maps and the stages of progress: {@code en} or {@code fr}. */
    public Execution language(String code) {
        language = Language.of(code, "--language");
        return this;
    }

    /** Does the runs of a study on Spark, if this is the cluster jar. */
    public Execution preferCluster() {
        cluster = true;
        return this;
    }

    /** A copy for callers that only take the result of an answer. */
    Execution bare() {
        Execution copy = new Execution();
        copy.format = format;
        copy.threads = threads;
        copy.listener = listener;
        copy.cancelled = cancelled;
        copy.folder = folder;
        copy.cluster = cluster;
        copy.language = language;
        copy.keeps = false;
        return copy;
    }

    Workers workers() {
        return new Workers(threads, (what, done, total) -> listener.report(language.say(what), done, total), cancelled);
    }
}
