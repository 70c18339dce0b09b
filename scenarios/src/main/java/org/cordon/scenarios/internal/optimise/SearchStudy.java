package org.cordon.scenarios.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.fit.Jacobian;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Streams;
import org.cordon.scenarios.internal.study.Study;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.stat.StatUtils;

/** Each run is one whole search, from its own start. See docs/optimising.md. */
public final class SearchStudy implements Study {

    public static final int USUAL_DRAWS = 200;

    /** Up to so many values, a global search costs little. */
    private static final int FEW = 6;

    /** The most values for a search that takes a run for each, or that has no gradient. */
    private static final int MOST_WITHOUT_ADJOINT = 200;

    /** A search begins at the best of so many plain plans for each decision. */
    private static final int FIRST_LOOKS = 16;

    /** How far a later start strays from a plain plan. */
    private static final double SCATTER = 0.1;

    /**
     * How to search.
     *
     * @param starts 0 for the usual number
     * @param draws how many the search takes at most, and the check as many
     */
    public record Options(int starts, long seed, int draws) {}

    private record Task(Problem problem, boolean uniform, int start) {}

    private final Options options;
    private final List<Task> tasks;
    private final Sample sample;

    private SearchStudy(Problem problem, Options options, List<Task> tasks) {
        this.options = options;
        this.tasks = tasks;
        sample = Sample.forSearch(problem, options.draws(), options.seed());

        if (sample.size() < 2
                && problem.limits().stream()
                        .anyMatch(limit -> limit.probability().isPresent())) {
            throw problem.plan().where("optimise").error(Message.of("optimise.needsDraws"));
        }

        Limits.check(
                Jacobian.alone(new Controls(problem).packer).length,
                MOST_WITHOUT_ADJOINT,
                Message.of("optimise.slowValues"),
                problem.plan().where("optimise"),
                Message.of("optimise.shareSlowValues"));
    }

    /** The starts, then if places get values of their own, a search in which they all get the same. */
    public static SearchStudy of(Problem problem, Options options) {
        List<Task> tasks = new ArrayList<>();
        IntStream.range(0, starts(problem, options)).forEach(start -> tasks.add(new Task(problem, false, start)));
        if (hasUniform(problem)) {
            tasks.add(new Task(problem, true, 0));
        }
        return new SearchStudy(problem, options, tasks);
    }

    /** The starts for each budget in turn, or with none, for the least of the other figure at any price. */
    public static SearchStudy ofTrades(Problem problem, Options options, Goal other, List<Double> budgets) {
        Stream<OptionalDouble> each = budgets.isEmpty()
                ? Stream.of(OptionalDouble.empty())
                : budgets.stream().map(OptionalDouble::of);
        return new SearchStudy(
                problem,
                options,
                each.flatMap(budget -> IntStream.range(0, starts(problem, options))
                                .mapToObj(start -> new Task(problem.tradedFor(other, budget), false, start)))
                        .toList());
    }

    static int starts(Problem problem, Options options) {
        int size = new Controls(problem).size();
        return options.starts() > 0 ? options.starts() : size <= FEW ? 4 : isGlobal(problem, size) ? 2 : 1;
    }

    static boolean hasUniform(Problem problem) {
        List<DecisionVariable> local =
                problem.decisions().stream().filter(DecisionVariable::isLocal).toList();
        return !local.isEmpty() && local.stream().noneMatch(decision -> decision.countsPeople(problem.plan()));
    }

    /** Triggers and zones make results jump, and so do dates that are whole days. */
    static boolean isGlobal(Problem problem, int size) {
        return size <= FEW
                || problem.plan().measures().stream().anyMatch(Measure::dependsOnRun)
                || problem.decisions().stream()
                        .map(decision -> decision.variable().handle().key())
                        .anyMatch(key -> key.kind() == Key.Kind.DAY
                                || List.of(Key.LINKS_BEYOND, Key.WITHIN, Key.BEYOND)
                                        .contains(key));
    }

    /** Does the searches. Those on this machine tell the workers how far they have come, and can be cancelled through them. */
    List<Found> search(Runner runner, Workers workers) {
        Watched watched = new Watched(this, workers, new double[size()]);
        List<Found> found = new ArrayList<>();
        runner.run(watched, 0, (result, index) -> {
            found.add(Found.unpack(result));
            watched.report(index, 1);
        });
        return found;
    }

    @Override
    public int size() {
        return tasks.size();
    }

    /** A {@link Found}. */
    @Override
    public double[] run(int index) {
        return run(index, share -> {});
    }

    private double[] run(int index, DoubleConsumer progress) {
        Task task = tasks.get(index);
        PolicyEvaluator evaluator = new PolicyEvaluator(task.problem(), sample);
        Ties ties = task.uniform() ? Ties.acrossPlaces(evaluator.controls) : Ties.none(evaluator.controls);
        long seed = Streams.of(options.seed(), task.start());

        double[] start = start(evaluator, task.start(), new SplittableRandom(seed));
        return (isGlobal(task.problem(), ties.size())
                        ? new Evolution(evaluator, ties, start, seed, progress).search()
                        : new Lagrangian(evaluator, ties, start).search(progress))
                .pack();
    }

    /** The best of some plans with one value for each decision. The scenario's own values play no part. */
    private static double[] start(PolicyEvaluator evaluator, int number, SplittableRandom random) {
        Ties plain = Ties.withinDecisions(evaluator.controls);
        int looks = FIRST_LOOKS * plain.size();
        Found best = IntStream.range(0, looks)
                .mapToObj(look -> IntStream.range(0, plain.size())
                        .mapToDouble(
                                decision -> decision == 0 ? (look + random.nextDouble()) / looks : random.nextDouble())
                        .toArray())
                .map(point -> evaluator.glance(plain.expand(point), List.of()))
                .min(Found.BEST_FIRST)
                .orElseThrow();
        double[] scattered = Arrays.stream(best.point())
                .map(position -> Math.max(0, Math.min(1, position + random.nextDouble(-SCATTER, SCATTER))))
                .toArray();
        return number > 0
                        && Double.isFinite(
                                evaluator.glance(scattered, List.of()).violation())
                ? scattered
                : best.point();
    }

    /** The same searches, telling how far each has come. */
    private record Watched(SearchStudy study, Workers workers, double[] done) implements Study {
        @Override
        public int size() {
            return study.size();
        }

        @Override
        public double[] run(int index) {
            return study.run(index, share -> report(index, share));
        }

        synchronized void report(int index, double share) {
            done[index] = Math.min(1, share);
            workers.report(Message.of("progress.search"), (long) (100 * StatUtils.mean(done)), 100);
        }
    }
}
