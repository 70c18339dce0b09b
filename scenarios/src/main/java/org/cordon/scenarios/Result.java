package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.report.RunReport;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.write.RunFiles;

/** One run. Series have a value for each of {@link #dates}, and every array is a copy. */
public final class Result {
    /** As the flags of {@code cordon run}. */
    public static final class Options {
        private List<String> columns = List.of();
        private Run.Start start = Run::new;

        public Options() {}

        /** Those that are written for each day and place; by default, all. */
        public Options columns(List<String> names) {
            columns = List.copyOf(names);
            return this;
        }

        /** Goes on from a saved run, and does not compute its days again. The scenario must do the same as that run until its date. */
        public Options from(SavedRun saved) {
            start = saved.start();
            return this;
        }
    }

    private final Trajectory run;

    /** The run with every place and with R. What the first did not keep comes from running it again. */
    private final Lazy<Trajectory> everyPlace;

    private final Lazy<List<double[][]>> everyCell;
    private final Lazy<RunResult> withR;
    private final Lazy<Output> output;

    private Result(RunResult result, boolean hasR, Optional<Output> written) {
        run = result.run();
        everyPlace = new Lazy<>(() -> Trajectory.of(run.plan()));
        everyCell = new Lazy<>(() -> Trajectory.everyCell(run.plan()));
        withR = new Lazy<>(() -> hasR ? result : RunResult.of(run.plan(), 0, (day, values) -> {}, 1, true));
        output = new Lazy<>(() -> written.orElseGet(() ->
                Output.of(withR.get().warnings(), Summaries.of(withR.get()).lines(Language.EN), List.of())));
    }

    static Result of(Scenario scenario, Options options, Execution execution) {
        if (execution.folder != null) {
            return of(new RunRequest(scenario, options.columns), options.start, execution)
                    .result();
        }
        Plan plan = scenario.document.plan();
        plan.modelFile().columns(options.columns);
        Workers workers = execution.workers();
        Trajectory.Sink progress = (day, values) ->
                workers.report(Message.of("progress.days"), day, plan.calendar().days());
        return new Result(
                RunResult.of(
                        plan, options.start, Integer.MAX_VALUE, progress, (day, run) -> {}, workers.threads(), false),
                false,
                Optional.empty());
    }

    static Answer<Result> of(RunRequest request, Run.Start start, Execution execution) {
        Document document = request.scenario().document;
        List<String> columns = document.plan().modelFile().columns(request.columns());
        try (Session session = new Session("run", execution)) {
            RunFiles.Written written = RunFiles.write(
                    document,
                    start,
                    columns,
                    session.tables(session.destination().orElseThrow()),
                    session.workers());
            RunResult result = written.result();
            session.report(() -> RunReport.of(result, written.warnings()));
            return session.answer(
                    new Result(result, true, Optional.of(session.finish(written.warnings(), Summaries.of(result)))));
        }
    }

    /** From the start to the end, both included. */
    public List<LocalDate> dates() {
        return IntStream.rangeClosed(0, run.plan().calendar().days())
                .mapToObj(run.plan().calendar()::date)
                .toList();
    }

    public List<Place> places() {
        return run.plan().shown().territory().places();
    }

    /** The compartments, the flows and the indicators. */
    public List<String> columns() {
        return run.columns();
    }

    /** A column in one place, given by code or by name. */
    public double[] series(String column, String place) {
        int index = one(run.plan().shown(), place);
        return (run.keeps(index) ? run : everyPlace.get()).series(column, index).clone();
    }

    /** A column over all places: the sum, or for an indicator the sum, mean or ratio that {@code cordon check} names. */
    public double[] total(String column) {
        return run.total(column).clone();
    }

    /** The labels of the groups; none if the scenario has none. */
    public List<String> groups() {
        return run.plan().groups().isPresent() ? run.plan().groups().names().labels() : List.of();
    }

    /** A column in one group of one place. The first call runs the scenario again, to keep them all. */
    public double[] series(String column, String place, String group) {
        run.total(column);
        int cell = one(run.plan().shown(), place) * groups().size() + group(group);
        return everyCell.get().stream()
                .mapToDouble(day -> day[columns().indexOf(column)][cell])
                .toArray();
    }

    /** A column in one group, over all places. */
    public double[] total(String column, String group) {
        return run.inGroup(List.of(column), group(group));
    }

    /** People between two places. */
    public double[] travelling() {
        return run.travelling().clone();
    }

    /** {@code green}, {@code orange} or {@code red} for each place; empty if the scenario has no zones. */
    public Map<Place, String> zones() {
        Map<Place, String> zones = new LinkedHashMap<>();
        run.zoning()
                .ifPresent(zoning -> places().forEach(place ->
                        zones.put(place, zoning.zone(zones.size()).label())));
        return zones;
    }

    /** What the measures cost over the run, per person. */
    public double cost() {
        return run.burden().cost(0);
    }

    /** R0 of the whole network. Empty if the model has no infection, or the network is too large. */
    public OptionalDouble r0() {
        return withR.get().r0().stream().mapToDouble(r0 -> r0).findFirst();
    }

    /** The effective R of the whole network. Empty where {@link #r0} is. */
    public Optional<double[]> effectiveR() {
        return withR.get().reproduction().map(numbers -> numbers.effective(-1));
    }

    /** The effective R of one simulated place, as if it were cut off. */
    public Optional<double[]> effectiveR(String place) {
        int index = one(run.plan().geography(), place);
        return withR.get().reproduction().map(numbers -> numbers.effective(index));
    }

    public Output output() {
        return output.get();
    }

    private int group(String label) {
        int[] found = run.plan().groups().names().require(label, new Location("group", 0));
        if (found.length > 1) {
            throw new InputException("group", 0, Message.of("request.severalGroups", label));
        }
        return found[0];
    }

    private static int one(Geography geography, String place) {
        int[] found = geography.places(place, new Location("place", 0));
        if (found.length > 1) {
            throw new InputException("place", 0, Message.of("request.severalPlaces", place));
        }
        return found[0];
    }
}
