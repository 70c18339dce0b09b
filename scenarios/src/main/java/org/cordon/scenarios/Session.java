package org.cordon.scenarios;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.job.Cluster;
import org.cordon.scenarios.internal.job.Job;
import org.cordon.scenarios.internal.job.Recipe;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.show.Summary;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Store;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.write.Journal;
import org.cordon.scenarios.internal.write.Json;
import org.cordon.scenarios.internal.write.LargeTables;
import org.cordon.scenarios.internal.write.OutputFolder;

/** One command at work: its threads, its folder if it has one, and the journal of its runs. */
final class Session implements AutoCloseable {
    private final String command;
    private final boolean cluster;
    private final boolean parquet;
    private final Workers workers;
    private final Optional<OutputFolder> folder;
    /** One for each stage of the work. */
    private final List<Journal> journals = new ArrayList<>();

    Session(String command, Execution execution) {
        this.command = command;
        cluster = execution.cluster;
        parquet = execution.format == Execution.Format.PARQUET;
        workers = new Workers(
                execution.threads,
                (what, done, total) -> execution.listener.report(execution.language.say(what), done, total),
                execution.cancelled);
        folder = Optional.ofNullable(execution.folder)
                .map(directory -> new OutputFolder(directory, command, execution.language));
    }

    Workers workers() {
        return workers;
    }

    Optional<OutputFolder> folder() {
        return folder;
    }

    LargeTables tables(OutputFolder output) {
        return new LargeTables(output, parquet, workers.threads());
    }

    /** What does the runs of a study that has been prepared. */
    Runner runner(Document document, Recipe recipe) {
        return folder.isPresent() ? store(document, recipe) : worker(() -> Job.of(document, recipe));
    }

    /** The same, keeping the results: in the folder, or else in a temporary file. */
    Store store(Document document, Recipe recipe) {
        Job job = Job.of(document, recipe);
        Path file = folder.map(output -> output.directory()
                        .resolve(".cordon-resume-" + command + (journals.isEmpty() ? "" : "-" + journals.size())))
                .orElseGet(Session::temporaryFile);
        Journal journal = new Journal(file, job.fingerprint(), worker(() -> job));
        journals.add(journal);
        return journal;
    }

    void write(Consumer<OutputFolder> files) {
        folder.ifPresent(files);
    }

    void report(Supplier<Report> report) {
        write(output -> ServiceLoader.load(ReportWriter.class, Session.class.getClassLoader())
                .findFirst()
                .map(writer -> writer.html(
                        Json.text(report.get().content(), output.language()::sayInReport), output.language()))
                .ifPresent(
                        page -> output.write("report.html", out -> out.write(page.getBytes(StandardCharsets.UTF_8)))));
    }

    /** Gives the files their names. Only then are the finished runs of no more use. */
    Output finish(List<Message> warnings, Summary summary) {
        List<Path> files = folder.stream()
                .flatMap(output -> output.commit().stream().map(output.directory()::resolve))
                .toList();
        List<String> lines = new ArrayList<>(summary.lines(Language.EN));
        int resumed = journals.stream().mapToInt(Journal::resumed).sum();
        if (resumed > 0) {
            lines.add("Resumed after " + resumed + " finished runs.");
        }
        journals.forEach(Journal::discard);
        return Output.of(warnings, lines, files);
    }

    @Override
    public void close() {
        journals.forEach(folder.isEmpty() ? Journal::discard : Journal::close);
        folder.ifPresent(OutputFolder::close);
    }

    private Runner worker(Supplier<Job> job) {
        Optional<Cluster> remote = cluster ? ServiceLoader.load(Cluster.class).findFirst() : Optional.empty();
        return remote.map(service -> service.runner(job.get(), workers)).orElseGet(() -> Runner.local(workers));
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("cordon-runs-", "");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot keep the runs in a temporary file", e);
        }
    }
}
