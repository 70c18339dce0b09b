package org.cordon.scenarios.internal.optimise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.question.Requirement;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.stat.StatUtils;

/**
 * A plan's results, from a fresh run of it and on draws that no search saw.
 *
 * @param figures those that were asked for besides the objective, by name
 */
public record Assessment(Plan plan, double objective, List<Compliance> limits, Map<String, Double> figures) {

    static Assessment of(Plan plan, Problem problem, List<Goal> others, Sample unseen, Workers workers) {
        double[][] terms = new Meter(
                        Stream.concat(problem.goals().stream(), others.stream()).toList())
                .read(plan);
        List<Requirement> limits = problem.limits();
        Meter meter = new Meter(limits.stream().map(Requirement::goal).toList());
        List<Tally> tallies = limits.stream().map(Tally::new).toList();
        int draws = limits.isEmpty() ? 0 : unseen.size();
        workers.forEach(
                Message.of("progress.check"),
                draws,
                draw -> meter.read(unseen.draw(plan, draw)),
                (drawn, draw) -> IntStream.range(0, drawn.length)
                        .forEach(n -> tallies.get(n).add(drawn[n])));
        Map<String, Double> figures = new LinkedHashMap<>();
        IntStream.range(0, others.size())
                .forEach(n -> figures.put(others.get(n).name(), StatUtils.max(terms[1 + limits.size() + n])));
        return new Assessment(
                plan,
                StatUtils.max(terms[0]),
                IntStream.range(0, limits.size())
                        .mapToObj(n -> new Compliance(
                                limits.get(n),
                                terms[1 + n],
                                draws == 0
                                        ? Optional.empty()
                                        : Optional.of(tallies.get(n).drawn())))
                        .toList(),
                figures);
    }

    public boolean isFeasible() {
        return limits.stream().allMatch(Compliance::isKept);
    }

    /** One limit, as the draws come in. */
    private static final class Tally {
        private final Requirement limit;
        private final List<double[]> highest = new ArrayList<>();
        private final int[] broken;
        private int kept;

        Tally(Requirement limit) {
            this.limit = limit;
            broken = new int[limit.goal().areas().size()];
        }

        void add(double[] terms) {
            int length = limit.goal().termsPerArea();
            boolean all = true;
            for (int area = 0; area < broken.length; area++) {
                boolean breaks = limit.excess(StatUtils.max(terms, area * length, length)) > 0;
                broken[area] += breaks ? 1 : 0;
                all &= !breaks;
            }
            kept += all ? 1 : 0;
            highest.add(IntStream.range(0, length)
                    .mapToDouble(day -> IntStream.range(0, broken.length)
                            .mapToDouble(area -> terms[area * length + day])
                            .max()
                            .orElseThrow())
                    .toArray());
        }

        Compliance.Drawn drawn() {
            return new Compliance.Drawn(highest, broken, kept);
        }
    }
}
