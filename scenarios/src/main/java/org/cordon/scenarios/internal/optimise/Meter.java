package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.run.AdjointRun;
import org.cordon.scenarios.internal.run.Areas;
import org.cordon.scenarios.internal.run.Burden;
import org.cordon.scenarios.internal.run.Run;
import org.hipparchus.stat.StatUtils;

/**
 * Reads some goals off a run, each as its terms, and turns slopes by term back into weights on the run.
 *
 * @param strict whether a peak also counts the instants within a day at which measures change, where it could otherwise hide
 */
record Meter(List<Goal> goals, boolean strict) {

    Meter(List<Goal> goals) {
        this(goals, false);
    }

    List<String> columns() {
        return goals.stream().flatMap(goal -> goal.columns().stream()).toList();
    }

    /** By goal and term. */
    double[][] read(Plan plan) {
        return read(plan, new Run(plan, columns()));
    }

    /** The same, from a run that has not begun. What cannot be computed is infinite. */
    double[][] read(Plan plan, Run run) {
        Optional<Burden> burden = goals.stream().anyMatch(goal -> goal.kind() == Goal.Kind.COST)
                ? Optional.of(run.countBurden())
                : Optional.empty();
        double[][][] curves = curves(plan, run, plan.calendar().days());
        double[][] terms = new double[goals.size()][];
        for (int n = 0; n < terms.length; n++) {
            Goal goal = goals.get(n);
            double[][] own = curves[n];
            DoubleStream values =
                    switch (goal.kind()) {
                        case COST ->
                            DoubleStream.of(burden.orElseThrow().cost(goal.first())
                                    - burden.orElseThrow().cost(goal.last()));
                        case STOCK ->
                            DoubleStream.of(goal.stocked().stream()
                                    .mapToDouble(handle -> StatUtils.sum(Charges.of(goal, plan, handle.item())))
                                    .sum());
                        case PEAK ->
                            Arrays.stream(own)
                                    .flatMapToDouble(curve -> Arrays.stream(curve, goal.first(), goal.last() + 1));
                        default ->
                            DoubleStream.of(IntStream.rangeClosed(goal.first(), goal.last())
                                    .filter(day -> coefficient(goal, day) != 0)
                                    .mapToDouble(day -> coefficient(goal, day) * own[0][day])
                                    .sum());
                    };
            terms[n] = values.map(value -> Double.isNaN(value) ? Double.POSITIVE_INFINITY : value)
                    .toArray();
        }
        return terms;
    }

    /** By goal, area and day. */
    double[][][] curves(Plan plan, Run run, int lastDay) {
        double[][][] curves = goals.stream()
                .map(goal -> new double[goal.areas().size()][lastDay + 1])
                .toArray(double[][][]::new);
        List<Areas> areas = goals.stream().map(goal -> areas(goal, plan)).toList();
        run.go(lastDay, new Run.Observer() {
            @Override
            public void observe(int day, Run going) {
                for (int n = 0; n < curves.length; n++) {
                    double[] now = byArea(goals.get(n), areas.get(n), going);
                    for (int area = 0; area < now.length; area++) {
                        curves[n][area][day] = now[area];
                    }
                }
            }

            @Override
            public void between(double time, Run going) {
                for (int n = 0; n < curves.length && strict; n++) {
                    Goal goal = goals.get(n);
                    if (goal.kind() == Goal.Kind.PEAK && !plan.model().flows().containsAll(goal.columns())) {
                        double[] now = byArea(goal, areas.get(n), going);
                        for (int area = 0; area < now.length; area++) {
                            curves[n][area][(int) time] = Math.max(curves[n][area][(int) time], now[area]);
                        }
                    }
                }
            }
        });
        return curves;
    }

    private static double[] byArea(Goal goal, Areas areas, Run run) {
        double[] sums = new double[goal.areas().size()];
        for (String column : goal.columns()) {
            double[] values = areas.read(column, run.simulation());
            Arrays.setAll(sums, area -> sums[area] + values[area]);
        }
        return sums;
    }

    /** The transpose of {@link #read}, for the goals that are columns. */
    AdjointRun.Weights weights(Plan plan, double[][] slopes) {
        List<Areas> areas = goals.stream().map(goal -> areas(goal, plan)).toList();
        return (day, sum) -> {
            for (int n = 0; n < slopes.length; n++) {
                Goal goal = goals.get(n);
                double[] weights = new double[goal.areas().size()];
                boolean any = false;
                for (int area = 0; area < goal.areas().size() && day >= goal.first() && day <= goal.last(); area++) {
                    double slope = goal.kind() == Goal.Kind.PEAK
                            ? slopes[n][area * goal.termsPerArea() + day - goal.first()]
                            : slopes[n][0] * coefficient(goal, day);
                    any |= slope != 0;
                    weights[area] = slope;
                }
                if (any) {
                    Areas own = areas.get(n);
                    goal.columns().forEach(column -> sum.add(column, own, weights));
                }
            }
        };
    }

    /** What one of its days counts for in a goal that has one term. */
    private static double coefficient(Goal goal, int day) {
        return switch (goal.kind()) {
            case SUM -> day > goal.first() ? 1 : 0;
            case GAIN -> day == goal.last() ? 1 : day == goal.first() ? -1 : 0;
            default -> day == goal.last() ? 1 : 0;
        };
    }

    private static Areas areas(Goal goal, Plan plan) {
        return new Areas(plan, goal.areas().stream().map(Goal.Area::places).toArray(int[][]::new), false);
    }
}
