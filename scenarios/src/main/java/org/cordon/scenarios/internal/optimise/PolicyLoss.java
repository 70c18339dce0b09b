package org.cordon.scenarios.internal.optimise;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.scenarios.internal.fit.BoundedBfgs;
import org.cordon.scenarios.internal.fit.Loss;
import org.cordon.scenarios.internal.fit.Nudge;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.run.AdjointRun;
import org.cordon.scenarios.internal.run.Run;
import org.hipparchus.util.MathArrays;

/** A function of the goals' terms, given with its slopes by goal and term. */
record PolicyLoss(Meter meter, ToDoubleFunction<double[][]> function, UnaryOperator<double[][]> slopes)
        implements Loss<PolicyLoss.Reading> {
    /** Wide enough that the solver's own error does not blur it. */
    private static final Nudge NUDGE = new Nudge(1e-4, true);

    /** Both are by goal and term. */
    record Reading(double[][] terms, Supplier<double[][]> slopes) {}

    @Override
    public List<String> columns() {
        return meter.columns();
    }

    @Override
    public Reading read(double[] point, Plan plan, Run run) {
        double[][] terms = meter.read(plan, run);
        return new Reading(terms, new Lazy<>(() -> slopes.apply(terms)));
    }

    @Override
    public double cost(Reading reading) {
        return function.applyAsDouble(reading.terms());
    }

    @Override
    public AdjointRun.Weights weights(Plan plan, Reading reading) {
        return meter.weights(plan, reading.slopes().get());
    }

    /** To first order, since a stiff penalty bends within the nudge. */
    @Override
    public double rise(Reading here, Reading beside) {
        return IntStream.range(0, here.terms().length)
                .mapToDouble(n -> MathArrays.linearCombination(
                        here.slopes().get()[n], MathArrays.ebeSubtract(beside.terms()[n], here.terms()[n])))
                .sum();
    }

    @Override
    public Nudge nudge() {
        return NUDGE;
    }

    @Override
    public boolean chargesMeasures() {
        return meter.goals().stream().anyMatch(Goal::isCharge);
    }

    @Override
    public double[] riseInCharge(Reading reading, Plan plan, Plan nudged, int measure) {
        double[] sum = new double[plan.cells().length];
        for (int n = 0; n < meter.goals().size(); n++) {
            Goal goal = meter.goals().get(n);
            if (goal.isCharge()) {
                BoundedBfgs.add(
                        sum,
                        reading.slopes().get()[n][0],
                        MathArrays.ebeSubtract(Charges.of(goal, nudged, measure), Charges.of(goal, plan, measure)));
            }
        }
        return sum;
    }
}
