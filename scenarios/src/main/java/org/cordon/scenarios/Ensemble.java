package org.cordon.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.ensemble.EnsembleStudy;
import org.cordon.scenarios.internal.ensemble.Sensitivity;
import org.cordon.scenarios.internal.ensemble.Spread;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.report.EnsembleReport;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.show.Summary;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.write.StudyFiles;

/**
 * The result of an ensemble.
 *
 * @param rows those of {@code runs.csv}, with dates as days from the start
 * @param bands for all places together, then for each; if files are written, only for the first 150
 * @param chanceOfRed empty without zones
 * @param sensitivity empty unless it was asked for
 */
public record Ensemble(
        List<Map<String, Double>> rows,
        List<Band> bands,
        Map<Place, Double> chanceOfRed,
        List<Index> sensitivity,
        Output output) {
    /** The mean and the quantiles of a column by day, in the place with this code or in {@code all}. */
    public record Band(
            String place,
            String column,
            double[] mean,
            double[] q05,
            double[] q25,
            double[] q50,
            double[] q75,
            double[] q95) {}

    /** The share of a figure's variance that a value, or {@code chance}, explains alone and with its interactions. */
    public record Index(String figure, String factor, double first, double total) {}

    /** As the flags of {@code cordon ensemble}. */
    public static final class Options {
        private int runs = EnsembleRequest.RUNS;
        private long seed = 1;
        private List<String> vary = List.of();
        private boolean latin;
        private boolean sensitivity;
        private boolean stochastic;
        private double step = EnsembleRequest.STEP;
        private List<String> columns = List.of();
        private Optional<Integer> only = Optional.empty();

        public Options() {}

        public Options runs(int count) {
            runs = count;
            return this;
        }

        public Options seed(long number) {
            seed = number;
            return this;
        }

        /** Uncertain values besides the scenario's, such as {@code beta=0.6:0.8} or {@code beta=normal:0.7:0.05}. */
        public Options vary(List<String> values) {
            vary = List.copyOf(values);
            return this;
        }

        /** Samples a Latin hypercube, and not Sobol points. */
        public Options latinHypercube(boolean wanted) {
            latin = wanted;
            return this;
        }

        public Options sensitivity(boolean wanted) {
            sensitivity = wanted;
            return this;
        }

        /** Moves whole people at random. */
        public Options stochastic(boolean wanted) {
            stochastic = wanted;
            return this;
        }

        /** The step of a stochastic run. */
        public Options step(double days) {
            step = days;
            return this;
        }

        /** Those that get quantiles; by default, the compartments and the indicators. */
        public Options columns(List<String> names) {
            columns = List.copyOf(names);
            return this;
        }

        /** Does only this run, numbered from 1, and gives its row alone. */
        public Options only(int run) {
            only = Optional.of(run);
            return this;
        }

        EnsembleRequest request(Scenario scenario) {
            return new EnsembleRequest(scenario, runs, seed, vary, latin, sensitivity, stochastic, step, columns, only);
        }
    }

    /** Takes a place's code, not its name, or {@code all}. Empty if the ensemble kept no such band. */
    public Optional<Band> band(String column, String place) {
        return bands.stream()
                .filter(band -> band.column().equals(column) && band.place().equals(place))
                .findFirst();
    }

    static Answer<Ensemble> of(EnsembleRequest request, Execution execution) {
        EnsembleStudy study = request.study();
        if (request.only().isPresent()) {
            return one(study, request.only().get() - 1, execution);
        }
        try (Session session = new Session("ensemble", execution)) {
            Spread spread = new Spread(study, session.store(request, List.of()));
            if (session.destination().isEmpty()) {
                spread.summarise(Integer.MAX_VALUE, (day, values) -> {});
            }
            session.write(folder -> StudyFiles.write(spread, session.tables(folder)));
            session.report(() -> EnsembleReport.of(spread));
            return session.answer(new Ensemble(
                    new RunRows(columns(study), request.runs(), study::draws, spread::figures),
                    bands(spread),
                    chances(spread),
                    request.sensitivity() ? indices(spread) : List.of(),
                    session.finish(study.plan().warnings(), Summaries.of(spread))));
        }
    }

    private static Answer<Ensemble> one(EnsembleStudy study, int index, Execution execution) {
        try (Session session = new Session("ensemble", execution)) {
            double[] figures = Arrays.copyOf(study.run(index), study.figures().size());
            session.write(folder -> StudyFiles.writeRuns(study, IntStream.of(index), run -> figures, folder));
            RunRows row = new RunRows(columns(study), 1, run -> study.draws(index), run -> figures);
            return session.answer(new Ensemble(
                    row,
                    List.of(),
                    Map.of(),
                    List.of(),
                    session.finish(study.plan().warnings(), new Summary())));
        }
    }

    private static List<String> columns(EnsembleStudy study) {
        return StudyFiles.columns(study.quantities(), study.figures());
    }

    private static List<Band> bands(Spread spread) {
        List<Place> places = spread.study().plan().shown().territory().places();
        Map<String, Integer> indices = new LinkedHashMap<>(Map.of(Territory.ALL, Spread.ALL));
        IntStream.range(0, places.size())
                .forEach(place -> indices.putIfAbsent(places.get(place).code(), place));
        List<Band> bands = new ArrayList<>();
        indices.forEach((code, place) -> spread.study()
                .columns()
                .forEach(column -> spread.bands(place, column).ifPresent(kept -> {
                    double[][] levels = kept.quantiles();
                    bands.add(
                            new Band(code, column, kept.mean(), levels[0], levels[1], levels[2], levels[3], levels[4]));
                })));
        return List.copyOf(bands);
    }

    private static Map<Place, Double> chances(Spread spread) {
        Plan plan = spread.study().plan();
        Map<Place, Double> chances = new LinkedHashMap<>();
        if (plan.zones().isPresent()) {
            plan.shown().territory().places().forEach(place -> chances.put(place, spread.redChance()[chances.size()]));
        }
        return Collections.unmodifiableMap(chances);
    }

    private static List<Index> indices(Spread spread) {
        List<String> factors =
                spread.study().factors().stream().map(Message::toString).toList();
        List<Index> indices = new ArrayList<>();
        for (Figure figure : spread.study().figures()) {
            for (int factor = 0; factor < factors.size(); factor++) {
                Sensitivity found = spread.sensitivity(figure, factor);
                indices.add(new Index(figure.name(), factors.get(factor), found.first(), found.total()));
            }
        }
        return List.copyOf(indices);
    }
}
