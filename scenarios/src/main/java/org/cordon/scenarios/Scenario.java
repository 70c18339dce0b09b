package org.cordon.scenarios;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.view.Checkpoints;
import org.cordon.scenarios.internal.write.Json;
import org.cordon.scenarios.internal.write.ScenarioText;
import org.jspecify.annotations.Nullable;

/**
 * A checked scenario. Immutable, and safe to share between threads. Studies use every processor, unless an
 * {@link Execution} says otherwise.
 *
 * <p>Anything wrong with a scenario or its files raises {@link InputException}, whose message names the file and line.
 */
public final class Scenario {
    final Document document;

    /** Where its runs may begin. */
    final Checkpoints checkpoints;

    /** None if a study made it. */
    private final @Nullable ScenarioSource source;

    Scenario(Document document) {
        this(document, null);
    }

    Scenario(Document document, @Nullable ScenarioSource source) {
        this(document, source, Checkpoints.NONE);
    }

    Scenario(Document document, @Nullable ScenarioSource source, Checkpoints checkpoints) {
        this.document = document;
        this.source = source;
        this.checkpoints = checkpoints;
    }

    /** Opens a bundled scenario or a file. Files that are not beside it are looked for in the data folders. */
    public static Scenario load(String nameOrPath, Path... dataFolders) {
        return load(nameOrPath, List.of(dataFolders), List.of());
    }

    /** The same, with settings written {@code name=value} as for {@code --set}. */
    public static Scenario load(String nameOrPath, List<Path> dataFolders, List<String> settings) {
        return new ScenarioSource(nameOrPath, settings, dataFolders, Map.of()).open();
    }

    /** Reads a scenario from YAML or JSON. Its files are looked for in the data folders, then in the current one. */
    public static Scenario parse(String text, Path... dataFolders) {
        String content = Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
        return new ScenarioSource("scenario.yaml", List.of(), List.of(dataFolders), Map.of("scenario.yaml", content))
                .open();
    }

    /**
     * A variant with one value changed, named as for {@code --set}. The value is a number, a date, a list, a map or YAML text. A file
     * that it names is read now.
     */
    public Scenario with(String name, Object value) {
        return with(List.of(name + "=" + (value instanceof Map<?, ?> ? Json.text(value) : value)));
    }

    /** A variant with several settings, each {@code name=value}. Only the result needs to be valid. */
    public Scenario with(List<String> settings) {
        return new Scenario(
                document.with(settings, ScenarioSource.HERE), source == null ? null : source.with(settings));
    }

    /** What opens it again. One that a study made comes with its files. */
    public ScenarioSource source() {
        return source == null ? ScenarioSource.of(document, true) : source;
    }

    boolean hasSettings() {
        return source != null && !source.set().isEmpty();
    }

    /** The bundled name, or that of the file without its ending. */
    public String name() {
        return document.plan().name();
    }

    public String title() {
        return document.plan().title();
    }

    /** What is no error and should still be known, such as rows that were left out. */
    public List<String> warnings() {
        return messages().stream().map(Message::toString).toList();
    }

    /** The {@linkplain #warnings warnings} as data, to be said in any language. */
    public List<Message> messages() {
        return document.plan().warnings();
    }

    /** The scenario as one file, with paths that work from a directory. */
    public String toYaml(Path directory) {
        return ScenarioText.yaml(document, directory);
    }

    /** Also reads the parts that only studies use, and describes the scenario and its timeline without running it. */
    public Output check() {
        return new CheckRequest(this).answer(new Execution()).result();
    }

    public Result run() {
        return run(new Execution().threads(1));
    }

    public Result run(Execution execution) {
        return run(new Result.Options(), execution);
    }

    public Result run(Result.Options options, Execution execution) {
        return Result.of(this, options, execution);
    }

    /** Runs up to the start of a date, for variants made by {@link #with} to go on from. */
    public SavedRun save(LocalDate date) {
        return new SavedRun(document.plan(), date);
    }

    /** Runs every combination of values such as {@code "beta=0.5:0.8:0.05"}, and gives the rows of {@code sweep.csv}. Dates are days from the start. */
    public List<Map<String, Double>> sweep(String... vary) {
        return new ArrayList<>(sweep(List.of(vary), new Execution()).rows());
    }

    public Sweep sweep(List<String> vary, Execution execution) {
        return new SweepRequest(this, vary).answer(execution.bare()).result();
    }

    /** Draws the scenario's uncertain values, with whole people moving at random if asked, and gives the rows of {@code runs.csv}. */
    public List<Map<String, Double>> ensemble(int runs, long seed, boolean stochastic) {
        Ensemble.Options options = new Ensemble.Options()
                .runs(runs)
                .seed(seed)
                .stochastic(stochastic)
                .columns(document.plan().model().compartments().subList(0, 1));
        return new ArrayList<>(ensemble(options, new Execution()).rows());
    }

    public Ensemble ensemble(Ensemble.Options options, Execution execution) {
        return options.request(this).answer(execution.bare()).result();
    }

    /** Tries each place as the origin, against the observations or else the reference map. The best comes first. */
    public List<Origin> origins() {
        return Origins.of(new Origins.Options().request(this), false, new Execution().bare())
                .result()
                .candidates()
                .stream()
                .map(each -> new Origin(each.rank(), each.places().get(0), each.score()))
                .toList();
    }

    /** A bundled scenario whose official files were not found is ranked against its map, with a warning. */
    public Origins origins(Origins.Options options, Execution execution) {
        return options.request(this).answer(execution.bare()).result();
    }

    /** Estimates what the scenario lists under {@code estimate}. */
    public Fitted fit() {
        return fit(new Fit.Options(), new Execution()).fitted();
    }

    public Fit fit(Fit.Options options, Execution execution) {
        return options.request(this).answer(execution.bare()).result();
    }

    /** Predicts the next weeks of every series under {@code observations}. */
    public Prediction predict(Prediction.Options options, Execution execution) {
        return options.request(this).answer(execution.bare()).result();
    }

    /** Scores such predictions from past cut-offs. */
    public Backtest backtest(Backtest.Options options, Execution execution) {
        return options.request(this).answer(execution.bare()).result();
    }

    /** Finds the values under {@code optimise} that give the least of its objective within its limits. */
    public Optimum optimise(Optimum.Options options, Execution execution) {
        return options.request(this).answer(execution.bare()).result();
    }
}
