package org.cordon.scenarios.internal.compare;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.question.Variables;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.LatinHypercube;
import org.cordon.scenarios.internal.study.Quantiles;
import org.cordon.scenarios.internal.study.Streams;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.random.Well19937c;
import org.hipparchus.util.MathArrays;

/**
 * The figures of each scenario over draws of what is uncertain. The n-th run of each has its n-th posterior draw, and the same
 * quantile of each uncertain value of one name, so what they share cancels in a difference.
 *
 * @param figures by scenario, by one of {@link Outcome#FIGURES} and by draw
 */
public record Differences(double[][][] figures) {
    /** An order is established if this share of the draws keep it. */
    public static final double SURE = 0.95;

    /** The 5% and 95% points of a difference. */
    public record Interval(double low, double high) {
        /** Whether the draws leave its sign open. */
        public boolean spansZero() {
            return low <= 0 && high >= 0 && low < high;
        }
    }

    static Differences of(List<Uncertainty> scenarios, int most, LocalDate from, Workers workers) {
        int count = scenarios.stream()
                .map(Uncertainty::draws)
                .filter(Draws::isPresent)
                .mapToInt(each -> each.rows().size())
                .reduce(most, Math::min);
        List<Variables> variables =
                scenarios.stream().map(Uncertainty::variables).toList();
        double[][][] figures = new double[scenarios.size()][Outcome.FIGURES.size()][count];
        workers.forEach(
                Message.of("progress.draws"),
                count * scenarios.size(),
                run -> {
                    Uncertainty scenario = scenarios.get(run / count);
                    DoubleStream drawn = scenario.inputs().stream()
                            .mapToDouble(input -> input.quantile()
                                    .applyAsDouble(level(input.variable().name(), run % count, count)));
                    Plan plan = variables
                            .get(run / count)
                            .bind(DoubleStream.concat(
                                            drawn,
                                            Arrays.stream(scenario.draws().row(run % count)))
                                    .toArray());
                    List<String> columns = Outcome.columns(plan);
                    return new Outcome(plan, plan.calendar().day(from), columns, new Run(plan, columns)).figures();
                },
                (found, run) -> IntStream.range(0, found.length)
                        .forEach(figure -> figures[run / count][figure][run % count] = found[figure]));
        return new Differences(figures);
    }

    /** The middles of equal strata, in an order that depends on the name alone. */
    private static double level(String name, int draw, int count) {
        return LatinHypercube.centred(count, new Well19937c(Streams.of(name.hashCode(), 0)))[draw];
    }

    public int draws() {
        return figures[0][0].length;
    }

    /** Of a scenario's figure less the first's. */
    public Interval interval(int scenario, int figure) {
        Quantiles changes = new Quantiles(MathArrays.ebeSubtract(figures[scenario][figure], figures[0][figure]));
        return new Interval(changes.at(0.05), changes.at(0.95));
    }

    /** The share of the draws in which one scenario's figure is below another's. */
    public double below(int one, int other, int figure) {
        return (double) IntStream.range(0, draws())
                        .filter(n -> figures[one][figure][n] < figures[other][figure][n])
                        .count()
                / draws();
    }
}
