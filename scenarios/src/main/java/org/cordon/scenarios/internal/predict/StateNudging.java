package org.cordon.scenarios.internal.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.evidence.ObservationOperator;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Track;
import org.cordon.scenarios.internal.run.Run;

/**
 * Keeps a run of the scenario on the observations. Each day it scales the people who lead to the main series so that the model meets
 * it, and moves transmission by the gap between their growth rates. A compartment that is observed itself is scaled too.
 */
final class StateNudging {
    /** The share of a gap in growth that transmission closes in a day. More would overshoot, since a series answers late. */
    private static final double GAIN = 0.06;

    /** The logarithms of the most that people are scaled by in a day, and transmission in all. */
    private static final double MOST_SCALING = 0.7;

    private static final double MOST_STEERING = 4;

    /** Roughly how much the daily growth changes with the logarithm of transmission. */
    private static final double RESPONSE = 0.15;

    /** What a track should show on a day of the model, as a logarithm, and its growth. */
    record Aim(double level, double growth) {}

    /** Gives none for a track that has not begun. */
    interface Aims {
        Optional<Aim> of(int signal, int track, int day);
    }

    /** What does not change from day to day. {@code order} has the main signal, then the levels from the widest to the narrowest. */
    private record Setup(
            Plan plan,
            List<Signal> signals,
            List<ObservationOperator> operators,
            Chain chain,
            String transmission,
            List<Integer> order,
            List<String> leading,
            int[][][] cells) {}

    final Run run;
    private final Setup setup;

    /** By cell, the logarithm of the factor on transmission. */
    private final double[] steering;

    /** By track of the main signal, the logarithm of what the model showed yesterday, once scaled. */
    private final double[] yesterday;

    private StateNudging(Setup setup, Run run, double[] steering, double[] yesterday) {
        this.setup = setup;
        this.run = run;
        this.steering = steering;
        this.yesterday = yesterday;
    }

    static StateNudging of(Plan plan, List<Signal> signals, Chain chain) {
        String transmission =
                chain.transmission().orElseThrow(() -> plan.where("model").error(Message.of("predict.noTransmission")));
        List<Integer> passing = IntStream.range(0, signals.size())
                .filter(n -> chain.isPassing(signals.get(n).source()))
                .boxed()
                .toList();
        int main = passing.stream()
                .max(Comparator.<Integer>comparingLong(n -> signals.get(n).tracks().stream()
                                .map(Track::code)
                                .distinct()
                                .count())
                        .thenComparing(n -> signals.get(n).counts()))
                .orElseThrow(() -> plan.where("observations").error(Message.of("predict.noSignal")));
        List<Integer> order = new ArrayList<>(List.of(main));
        passing.stream()
                .filter(n -> n != main && !signals.get(n).counts())
                .sorted(Comparator.comparingInt(
                        n -> -signals.get(n).source().matches().size()))
                .forEach(order::add);
        List<ObservationOperator> operators = signals.stream()
                .map(signal -> new ObservationOperator(signal.source(), plan))
                .toList();
        int[][][] cells = IntStream.range(0, signals.size())
                .mapToObj(
                        n -> IntStream.range(0, signals.get(n).source().series().size())
                                .mapToObj(operators.get(n)::cells)
                                .toArray(int[][]::new))
                .toArray(int[][][]::new);
        Setup setup = new Setup(
                plan,
                signals,
                operators,
                chain,
                transmission,
                order,
                chain.leadingTo(signals.get(main).source()),
                cells);
        double[] unknown = new double[signals.get(main).tracks().size()];
        Arrays.fill(unknown, Double.NaN);
        return new StateNudging(
                setup, new Run(plan, plan.modelFile().columns()), new double[plan.cells().length], unknown);
    }

    StateNudging fork(boolean freeze) {
        return new StateNudging(setup, run.fork(freeze), steering.clone(), yesterday.clone());
    }

    /** The signal that steers transmission. */
    int main() {
        return setup.order().get(0);
    }

    /** What the model shows now of each track of a signal, in its unit. */
    double[] read(int signal) {
        Signal own = setup.signals().get(signal);
        double[][] bySeries = new double[own.source().series().size()][1];
        setup.operators().get(signal).read(run.simulation(), bySeries, 0);
        double[] byTrack = new double[own.tracks().size()];
        for (int track = 0; track < byTrack.length; track++) {
            for (int series : own.tracks().get(track).parts()) {
                byTrack[track] += own.unit() * bySeries[series][0];
            }
        }
        return byTrack;
    }

    /** To be called at the start of each day. */
    void follow(int day, Aims aims) {
        for (int signal : setup.order()) {
            List<Track> tracks = setup.signals().get(signal).tracks();
            double[] shown = read(signal);
            double[] factors = new double[steering.length];
            Arrays.fill(factors, 1);
            for (int track = 0; track < tracks.size() && tracks.get(track).parts().length == 1; track++) {
                Optional<Aim> aim = aims.of(signal, track, day);
                int[] cells = setup.cells()[signal][tracks.get(track).parts()[0]];
                if (aim.isPresent() && day > 0) {
                    double now = Math.log(shown[track]);
                    double scaling = shown[track] > 0 ? bounded(aim.get().level() - now, MOST_SCALING) : 0;
                    Arrays.stream(cells).forEach(cell -> factors[cell] = Math.exp(scaling));
                    if (signal == main()) {
                        steer(cells, aim.get().growth() - (now - yesterday[track]));
                        yesterday[track] = now + scaling;
                        sow(
                                cells,
                                aim.get().level() - now,
                                Math.exp(aim.get().level())
                                        / setup.signals().get(signal).unit());
                    }
                }
            }
            (signal == main()
                            ? setup.leading()
                            : setup.signals().get(signal).source().matches())
                    .forEach(compartment -> scale(compartment, factors));
        }
        run.steer(setup.transmission(), Arrays.stream(steering).map(Math::exp).toArray());
    }

    /** A copy of the run in which each compartment that is observed has the day's own value, and not a smoothed one. */
    Run asObserved(int day) {
        StateNudging copy = fork(true);
        for (int signal : setup.order()) {
            Signal own = setup.signals().get(signal);
            double[] shown = copy.read(signal);
            double[] factors = new double[steering.length];
            Arrays.fill(factors, 1);
            for (int track = 0;
                    track < shown.length
                            && !own.counts()
                            && own.tracks().get(track).parts().length == 1;
                    track++) {
                double factor = own.unit() * own.tracks().get(track).on(day) / shown[track];
                Arrays.stream(setup.cells()[signal][own.tracks().get(track).parts()[0]])
                        .forEach(cell -> factors[cell] = Double.isFinite(factor) ? factor : 1);
            }
            own.source().matches().stream()
                    .filter(column -> !own.counts())
                    .forEach(compartment -> copy.scale(compartment, factors));
        }
        return copy.run;
    }

    private void steer(int[] cells, double gap) {
        double gain = GAIN / (setup.signals().get(main()).counts() ? 1 : 2);
        if (Math.abs(gap) < MOST_SCALING / 2) {
            Arrays.stream(cells)
                    .forEach(cell -> steering[cell] = bounded(steering[cell] + gain * gap / RESPONSE, MOST_STEERING));
        }
    }

    /** Where the model has next to nobody, scaling would take too long. */
    private void sow(int[] cells, double shortfall, double people) {
        if (shortfall > 5 * MOST_SCALING) {
            double[] sizes = setup.plan().cells();
            double everyone =
                    Arrays.stream(cells).mapToDouble(cell -> sizes[cell]).sum();
            List<String> entries = setup.chain().entries();
            double share = Math.min(people / everyone, 1e-3) / entries.size();
            for (int cell : cells) {
                entries.forEach(entry -> move(cell, setup.chain().susceptible(), entry, share * sizes[cell]));
            }
        }
    }

    /** Those added were susceptible, and those taken away are so again. */
    private void scale(String compartment, double[] factors) {
        double[] people = run.simulation().readGroups(compartment);
        String susceptible = setup.chain().susceptible();
        for (int cell = 0; cell < people.length; cell++) {
            double added = people[cell] * (factors[cell] - 1);
            if (added != 0) {
                move(
                        cell,
                        added > 0 ? susceptible : compartment,
                        added > 0 ? compartment : susceptible,
                        Math.abs(added));
            }
        }
    }

    private void move(int cell, String from, String to, double people) {
        int groups = setup.plan().groups().size();
        run.simulation().move(cell / groups, cell % groups, from, to, people);
    }

    static double bounded(double value, double most) {
        return Math.max(-most, Math.min(most, value));
    }
}
