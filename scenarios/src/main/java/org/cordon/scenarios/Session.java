package org.cordon.scenarios;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.OutputException;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.show.Summary;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Store;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.write.Destination;
import org.cordon.scenarios.internal.write.Journal;
import org.cordon.scenarios.internal.write.Json;
import org.cordon.scenarios.internal.write.LargeTables;
import org.cordon.scenarios.internal.write.MemoryFolder;
import org.cordon.scenarios.internal.write.OutputFolder;

/** One command at work: its threads, its folder if it has one, and the journal of its runs. */
final class Session implements AutoCloseable {
    /** What there is to say once the work is done. */
    record Ending(List<Message> messages, Summary summary, List<Path> files) {
        Output output() {
            return Output.of(messages, summary.lines(Language.EN), files);
        }
    }

    private static final Ending SILENT = new Ending(List.of(), new Summary(), List.of());

    private final String command;
    private final boolean cluster;
    private final boolean parquet;
    private final Workers workers;
    private final Optional<OutputFolder> folder;
    private final MemoryFolder memory;
    private final boolean keeps;
    /** One for each stage of the work. */
    private final List<Journal> journals = new ArrayList<>();

    private Ending ending = SILENT;
    private Supplier<Object> view = Map::of;

    Session(String command, Execution execution) {
        this.command = command;
        cluster = execution.cluster;
        parquet = execution.format == Execution.Format.PARQUET;
        workers = execution.workers();
        memory = new MemoryFolder(execution.language);
        keeps = execution.keeps;
        folder = Optional.ofNullable(execution.folder)
                .map(directory -> new OutputFolder(directory, command, execution.language));
    }

    /** Of a request that has only a result. */
    static <R> Answer<R> answerOf(R result) {
        return new Answer<>(result, SILENT, new MemoryFolder(Language.EN), Map::of);
    }

    /** Of a request that has only something to say. */
    static Answer<Output> answerOf(List<Message> warnings, Summary summary) {
        try (Session session = new Session("check", new Execution())) {
            return session.answer(session.finish(warnings, summary));
        }
    }

    Workers workers() {
        return workers;
    }

    /** None if nobody wants the tables. */
    Optional<Destination> destination() {
        return folder.<Destination>map(output -> output).or(() -> keeps ? Optional.of(memory) : Optional.empty());
    }

    LargeTables tables(Destination output) {
        return new LargeTables(output, parquet, workers.threads());
    }

    /** What does the runs of a request's study, which has been prepared. */
    Runner runner(Request<?> request) {
        return runner(request, List.of());
    }

    Runner runner(Request<?> request, List<Double> budgets) {
        return folder.isPresent() ? store(request, budgets) : worker(() -> Job.json(request, budgets));
    }

    /** The same, keeping the results: in the folder, or else in a temporary file. */
    Store store(Request<?> request, List<Double> budgets) {
        String job = Job.json(request, budgets);
        Path file = folder.map(output -> output.directory()
                        .resolve(".cordon-resume-" + command + (journals.isEmpty() ? "" : "-" + journals.size())))
                .orElseGet(Session::temporaryFile);
        Journal journal = new Journal(file, Job.fingerprint(job), worker(() -> job));
        journals.add(journal);
        return journal;
    }

    void write(Consumer<Destination> files) {
        destination().ifPresent(files);
    }

    /** What the web app draws, if not the report. */
    void view(Supplier<Object> content) {
        view = content;
    }

    void report(Supplier<Report> report) {
        view(() -> report.get().content());
        write(output -> ServiceLoader.load(ReportWriter.class, Session.class.getClassLoader())
                .findFirst()
                .ifPresent(writer -> output.write(
                        "report.html",
                        out -> out.write(writer.html(
                                        Json.text(report.get().content(), output.language()::sayInReport),
                                        output.language())
                                .getBytes(StandardCharsets.UTF_8)))));
    }

    /** Gives the files their names. Only then are the finished runs of no more use. */
    Output finish(List<Message> warnings, Summary summary) {
        List<Path> files = folder.stream()
                .flatMap(output -> output.commit().stream().map(output.directory()::resolve))
                .toList();

        int resumed = journals.stream().mapToInt(Journal::resumed).sum();
        if (resumed > 0) {
            summary.line(Message.of("request.resumed", resumed));
        }
        journals.forEach(Journal::discard);
        List<Message> messages = new ArrayList<>(warnings);
        folder.ifPresent(output -> {
            messages.addAll(output.warnings());
            summary.each(output.notes());
        });
        ending = new Ending(List.copyOf(messages), summary, files);
        return ending.output();
    }

    /** Once it has finished. */
    <R> Answer<R> answer(R result) {
        return new Answer<>(result, ending, memory, view);
    }

    @Override
    public void close() {
        journals.forEach(folder.isEmpty() ? Journal::discard : Journal::close);
        folder.ifPresent(OutputFolder::close);
    }

    private Runner worker(Supplier<String> job) {
        Optional<Cluster> remote = cluster ? ServiceLoader.load(Cluster.class).findFirst() : Optional.empty();
        if (remote.isEmpty()) {
            return Runner.local(workers);
        }
        String json = job.get();
        return (study, from, sink) -> remote.get().run(new Job(json, study), from, (result, index) -> {
            sink.accept(result, index);
            workers.report(Message.of("progress.runs"), index + 1L, study.size());
        });
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("cordon-runs-", "");
        } catch (IOException e) {
            throw new OutputException(Message.of("folder.noTemporaryFile"), e);
        }
    }
}
