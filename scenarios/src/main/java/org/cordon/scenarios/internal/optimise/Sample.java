package org.cordon.scenarios.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.question.Uncertain;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.question.Variable;
import org.cordon.scenarios.internal.question.Variables;
import org.cordon.scenarios.internal.study.LatinHypercube;
import org.cordon.scenarios.internal.study.Streams;
import org.hipparchus.random.Well19937c;

/** Draws of all that is uncertain. The search has one sample and the check another, with no draw in common. */
record Sample(List<Variable> variables, List<double[]> rows) {

    /** The search aims so many standard errors above a probability, so that the check passes 19 times in 20. */
    private static final double CAUTION = 1.645;

    static Sample forSearch(Problem problem, int draws, long seed) {
        return of(problem, draws, seed, 0);
    }

    static Sample forCheck(Problem problem, int draws, long seed) {
        return of(problem, draws, seed, 1);
    }

    /** A Latin hypercube of the uncertain values, with every other draw of the posterior. */
    private static Sample of(Problem problem, int most, long seed, int half) {
        Uncertainty uncertainty = problem.uncertainty();
        Draws posterior = uncertainty.draws();
        int count = !problem.isUncertain()
                ? 0
                : posterior.isPresent() ? Math.min(most, posterior.rows().size() / 2) : most;
        Well19937c random = new Well19937c(Streams.of(~seed, half));
        List<double[]> columns = new ArrayList<>();
        for (Uncertain input : uncertainty.inputs()) {
            columns.add(Arrays.stream(LatinHypercube.coordinate(count, random))
                    .map(input.quantile())
                    .toArray());
        }
        return new Sample(
                Stream.concat(uncertainty.inputs().stream().map(Uncertain::variable), posterior.variables().stream())
                        .toList(),
                IntStream.range(0, count)
                        .mapToObj(n -> DoubleStream.concat(
                                        columns.stream().mapToDouble(column -> column[n]),
                                        Arrays.stream(posterior.row(2 * n + half)))
                                .toArray())
                        .toList());
    }

    int size() {
        return rows.size();
    }

    Plan draw(Plan plan, int n) {
        return new Variables(plan, variables).bind(rows.get(n));
    }

    /** In how many of these draws a limit may break, if it is to pass on as many others. Below 0 if they are too few to tell. */
    int spare(double probability) {
        int failures = 0;
        for (double rate = 1.0 / (size() + 1);
                rate + CAUTION * Math.sqrt(2 * rate * (1 - rate) / size()) <= 1 - probability;
                rate += 1.0 / (size() + 1)) {
            failures++;
        }
        return failures - 1;
    }

    /** Given a number for each draw, the draw with the highest that may not be spared. */
    int critical(double[] numbers, double probability) {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -numbers[n]))
                .skip(Math.min(size() - 1, Math.max(0, spare(probability))))
                .findFirst()
                .orElseThrow();
    }
}
