package org.cordon.scenarios.internal.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Track;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.util.MathArrays;

/** Follows a scenario through its observations, and predicts each of them from every seventh day. See docs/prediction.md. */
public final class Predictor {
    /** A model with no seeds needs so many days on the observations before it has a say. */
    private static final int SETTLING = 28;

    /** With less history, the widths are little more than their defaults. */
    private static final int DAYS_TO_LEARN = 70;

    /** With fewer of the people still susceptible, the model can no longer follow. */
    private static final double FEWEST_SUSCEPTIBLE = 0.05;

    /** Keeps the logarithm of none finite. */
    private static final double NOBODY = 1e-6;

    final ForecastRequest request;
    final Plan plan;
    final List<Signal> signals;
    final StateNudging nudging;

    /** The last day observed. */
    final int origin;

    /** By signal and track. */
    final List<Map<Integer, Projection>> projections = new ArrayList<>();

    private final Chain chain;
    private final List<Learner> learners;
    private final int firstDay;

    /** {@code observer} sees each day of the run that follows the observations. It predicts through {@code lastDay}. */
    Predictor(ForecastRequest request, Plan plan, int lastDay, ObjIntConsumer<StateNudging> observer) {
        this.request = request;
        this.plan = plan;
        ObservationModel evidence = new ObservationModel(request.sources());
        origin = evidence.lastDay();
        firstDay = evidence.firstDay();
        signals = request.sources().stream()
                .map(source -> Signal.of(source, plan, origin))
                .toList();
        chain = new Chain(plan);
        nudging = StateNudging.of(plan, signals, chain);
        learners = signals.stream()
                .map(signal -> new Learner(signal, signals, chain))
                .toList();
        nudging.run.go(origin, (day, run) -> {
            nudging.follow(day, this::aim);
            observer.accept(nudging, day);
            if (day >= firstDay && (origin - day) % 7 == 0) {
                project(day, day == origin ? lastDay : Math.min(lastDay, day + 7 * Learner.WEEKS));
            }
        });
    }

    /** The scenario with its {@code estimate} fitted to what is known, so that no value of a later fit is used. */
    static Plan fitted(ForecastRequest request, Workers workers) {
        ObservationModel evidence = new ObservationModel(request.sources());
        if (evidence.lastDay() - evidence.firstDay() < Learner.YOUNGEST - 1) {
            throw new InputException(
                    "--until " + request.until(),
                    0,
                    Message.of("predict.tooShort", evidence.lastDay() - evidence.firstDay() + 1, Learner.YOUNGEST));
        }
        for (Source source : request.sources()) {
            if (Arrays.stream(source.values()).anyMatch(value -> value < 0)) {
                throw request.plan().where("observations").error(Message.of("predict.negative", source.name()));
            }
        }
        return request.unknowns().isEmpty()
                ? request.plan()
                : Fitter.best(request.plan(), request.unknowns(), evidence, workers);
    }

    /** Every track that had begun, with its signal's unit. */
    List<QuantileForecast> forecasts() {
        List<QuantileForecast> forecasts = new ArrayList<>();
        for (int n = 0; n < signals.size(); n++) {
            Signal signal = signals.get(n);
            List<QuantileForecast> parts = new ArrayList<>();
            projections.get(n).forEach((track, projection) -> {
                Track own = signal.tracks().get(track);
                parts.add(new QuantileForecast(
                        own, projection, signal.unit(), own.parts().length > 1 ? List.copyOf(parts) : List.of()));
            });
            forecasts.addAll(parts);
        }
        return forecasts;
    }

    /** For each series that another leads, a sentence that says so. */
    List<Message> leaders() {
        return IntStream.range(0, signals.size())
                .boxed()
                .flatMap(n -> learners.get(n).leader(origin).stream()
                        .map(leader -> Message.of(
                                "predict.leads",
                                request.plan()
                                        .labels()
                                        .observation(leader.source().name()),
                                request.plan()
                                        .labels()
                                        .observation(signals.get(n).source().name()))))
                .toList();
    }

    List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        if (origin - firstDay < DAYS_TO_LEARN) {
            warnings.add(Message.of("predict.littleHistory", origin - firstDay + 1));
        }
        signals.stream()
                .filter(signal -> Arrays.stream(signal.source().values()).allMatch(value -> value == 0))
                .forEach(signal -> warnings.add(
                        Message.of("predict.allZero", signal.source().name())));
        signals.forEach(signal -> signal.outrun(origin).ifPresent(warnings::add));
        boolean coarse = signals.stream()
                .allMatch(signal -> signal.source().series().stream().anyMatch(series -> series.places().length > 1));
        if (coarse && plan.zones().isPresent() && plan.rollup().isEmpty()) {
            warnings.add(Message.of("predict.observedTogether"));
        }
        request.fittedAhead().ifPresent(warnings::add);
        String transmission = chain.transmission().orElseThrow();
        plan.measures().stream()
                .filter(measure ->
                        measure.sets(transmission) && measure.from() > origin - SETTLING && !measure.isFittedWeek())
                .forEach(measure -> warnings.add(Message.of("predict.setsTransmission", measure.name(), transmission)));
        if (nudging.run.simulation().total(chain.susceptible())
                < FEWEST_SUSCEPTIBLE * plan.unit().everyone()) {
            warnings.add(Message.of("predict.nobodyLeft"));
        }
        return warnings;
    }

    private Optional<StateNudging.Aim> aim(int signal, int track, int day) {
        int shift = signals.get(signal).source().periods().shift();
        return signals.get(signal)
                .state(track, day)
                .map(state -> new StateNudging.Aim(state.level() - shift * state.growth(), state.growth()));
    }

    private void project(int day, int lastDay) {
        boolean settled = day - firstDay >= SETTLING || !plan.seeds().isEmpty();
        double[][][] free = curves(nudging.fork(true), day, lastDay);
        double[][][] planned = hasPlans(day, lastDay) ? curves(nudging.fork(false), day, lastDay) : free;
        projections.clear();
        for (int n = 0; n < signals.size(); n++) {
            double[][] own = free[n];
            double[][] measured = planned[n];
            double[][] change = Stream.of(own)
                    .map(curve -> Arrays.stream(curve)
                            .map(value -> settled && curve[0] > Math.log(2 * NOBODY) ? value - curve[0] : Double.NaN)
                            .toArray())
                    .toArray(double[][]::new);
            double[][] added = IntStream.range(0, own.length)
                    .mapToObj(track -> MathArrays.ebeSubtract(measured[track], own[track]))
                    .toArray(double[][]::new);
            projections.add(learners.get(n).project(day, change, added));
        }
    }

    /** Whether a measure or a seed may change the run after one day, up to another. */
    private boolean hasPlans(int day, int lastDay) {
        return plan.seeds().stream().anyMatch(seed -> seed.time() > day && seed.time() <= lastDay)
                || plan.measures().stream().anyMatch(measure -> measure.from() <= lastDay && measure.until() > day);
    }

    /** By signal, track and day from the next, the logarithm of what a run shows as it goes on. */
    private double[][][] curves(StateNudging fork, int day, int lastDay) {
        double[][][] curves = signals.stream()
                .map(signal -> new double[signal.tracks().size()][lastDay - day + 1])
                .toArray(double[][][]::new);
        fork.run.go(lastDay + 1, (today, run) -> {
            for (int n = 0; n < curves.length; n++) {
                double[] shown = fork.read(n);
                for (int track = 0; track < shown.length; track++) {
                    curves[n][track][today - day - 1] = Math.log(shown[track] + NOBODY);
                }
            }
        });
        return curves;
    }
}
