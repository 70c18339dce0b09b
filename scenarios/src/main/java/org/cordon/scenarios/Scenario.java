package org.cordon.scenarios;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.write.Json;
import org.cordon.scenarios.internal.write.ScenarioText;

/**
 * A checked scenario. Immutable, and safe to share between threads. Studies use every processor, unless an
 * {@link Execution} says otherwise.
 *
 * <p>Anything wrong with a scenario or its files raises {@link InputException}, whose message names the file and line.
 */
public final class Scenario {
    private static final Folder HERE = new Folder.Disk(Path.of(""));

    final Document document;

    Scenario(Document document) {
        this.document = document;
    }

    /** Opens a bundled scenario or a file. Files that are not beside it are looked for in the data folders. */
    public static Scenario load(String nameOrPath, Path... dataFolders) {
        return load(nameOrPath, List.of(dataFolders), List.of());
    }

    /** The same, with settings written {@code name=value} as for {@code --set}. */
    public static Scenario load(String nameOrPath, List<Path> dataFolders, List<String> settings) {
        return new Scenario(Document.load(nameOrPath, HERE, Checks.folders(dataFolders), settings));
    }

    /** Reads a scenario from YAML or JSON. Its files are looked for in the data folders, then in the current one. */
    public static Scenario parse(String text, Path... dataFolders) {
        Folder memory = new Folder.Memory(Map.of("scenario.yaml", text.getBytes(StandardCharsets.UTF_8)));
        List<Folder> data = new ArrayList<>(Checks.folders(List.of(dataFolders)));
        data.add(HERE);
        return new Scenario(Document.load("scenario.yaml", memory, data, List.of()));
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
        return new Scenario(document.with(settings, HERE));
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
        return document.plan().warnings().stream().map(Message::toString).toList();
    }

    /** The scenario as one file, with paths that work from a directory. */
    public String toYaml(Path directory) {
        return ScenarioText.yaml(document, directory);
    }

    /** Also reads the parts that only studies use, and describes the scenario and its timeline without running it. */
    public Output check() {
        return Inspection.of(document);
    }

    public Result run() {
        return run(new Execution().threads(1));
    }

    public Result run(Execution execution) {
        return run(new Result.Options(), execution);
    }

    public Result run(Result.Options options, Execution execution) {
        return Result.of(document, options, execution);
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
        return Sweep.of(document, vary, execution);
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
        return Ensemble.of(document, options, execution);
    }

    /** Tries each place as the origin, against the observations or else the reference map. The best comes first. */
    public List<Origin> origins() {
        return Origins.of(document, new Origins.Options(), new Execution(), false).candidates().stream()
                .map(each -> new Origin(each.rank(), each.places().get(0), each.score()))
                .toList();
    }

    /** A bundled scenario whose official files were not found is ranked against its map, with a warning. */
    public Origins origins(Origins.Options options, Execution execution) {
        return Origins.of(document, options, execution, true);
    }

    /** Estimates what the scenario lists under {@code estimate}. */
    public Fitted fit() {
        return fit(new Fit.Options(), new Execution()).fitted();
    }

    public Fit fit(Fit.Options options, Execution execution) {
        return Fit.of(document, options, execution);
    }

    /** Predicts the next weeks of every series under {@code observations}. */
    public Prediction predict(Prediction.Options options, Execution execution) {
        return Prediction.of(document, options, execution);
    }

    /** Scores such predictions from past cut-offs. */
    public Backtest backtest(Backtest.Options options, Execution execution) {
        return Backtest.of(document, options, execution);
    }

    /** Finds the values under {@code optimise} that give the least of its objective within its limits. */
    public Optimum optimise(Optimum.Options options, Execution execution) {
        return Optimum.of(document, options, execution);
    }
}
