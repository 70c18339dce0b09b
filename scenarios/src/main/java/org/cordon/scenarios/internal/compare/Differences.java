package org.cordon.scenarios.internal.compare;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Variables;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * How each scenario differs from the first over posterior draws. The n-th run of each has its n-th draw, so what they share cancels.
 *
 * @param changes by scenario, by one of {@link #FIGURES} and by draw
 */
public record Differences(double[][][] changes) {
    public static final List<String> FIGURES = List.of("infections", "deaths", "hospitalPeak");

    private static final int MOST_DRAWS = 400;

    /** The 5% and 95% points of a difference. */
    public record Interval(double low, double high) {
        /** Whether the draws leave its sign open. */
        public boolean spansZero() {
            return low < 0 && high > 0;
        }
    }

    static Differences of(List<Plan> plans, List<Draws> draws, LocalDate from, Workers workers) {
        int count = draws.stream()
                .filter(Draws::isPresent)
                .mapToInt(each -> each.rows().size())
                .reduce(MOST_DRAWS, Math::min);
        List<Variables> variables = IntStream.range(0, plans.size())
                .mapToObj(n -> new Variables(plans.get(n), draws.get(n).variables()))
                .toList();
        List<double[]> figures = workers.map("Draws", count * plans.size(), run -> {
            Plan plan = variables.get(run / count).bind(draws.get(run / count).row(run % count));
            Outcome outcome = new Outcome(plan, plan.calendar().day(from));
            return new double[] {outcome.infections(), outcome.deaths(), outcome.hospitalPeak()};
        });
        double[][][] changes = new double[plans.size()][FIGURES.size()][count];
        for (int run = 0; run < figures.size(); run++) {
            for (int figure = 0; figure < FIGURES.size(); figure++) {
                changes[run / count][figure][run % count] = figures.get(run)[figure] - figures.get(run % count)[figure];
            }
        }
        return new Differences(changes);
    }

    public int draws() {
        return changes[0][0].length;
    }

    public Interval interval(int scenario, int figure) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return new Interval(
                percentile.evaluate(changes[scenario][figure], 5), percentile.evaluate(changes[scenario][figure], 95));
    }
}
