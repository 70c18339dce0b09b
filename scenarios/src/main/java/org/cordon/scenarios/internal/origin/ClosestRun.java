package org.cordon.scenarios.internal.origin;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.fit.LevenbergMarquardt;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Noise;
import org.cordon.scenarios.internal.study.Workers;

/**
 * The one run that comes nearest to the observations under a hypothesis, with no luck in any place. It minimises Poisson's deviance,
 * under which a place counts by its size.
 *
 * @param curves by source, series and day
 * @param errors by source, the sum of absolute errors over the sum observed
 */
public record ClosestRun(Explanation hypothesis, Plan plan, double[][][] curves, double[] errors) {
    private static final int ROUNDS = 2;

    /** Its point, found from a start whose scatter it keeps. */
    static double[] near(Likelihood likelihood, List<Integer> places, double[] start) {
        ObservationModel evidence = likelihood.evidence;
        Function<double[], double[][][]> expect =
                at -> evidence.expect(likelihood.plan(places, at), evidence.lastDay());
        double[] point = Arrays.copyOf(start, start.length - Scatter.SIZE);
        for (int round = 0; round < ROUNDS; round++) {
            // Scaled to the size of the errors, so that the priors keep their say.
            double[] first = deviances(evidence, expect.apply(point));
            double scale = Math.sqrt(Math.max(1, LevenbergMarquardt.squares(first) / first.length));
            point = new LevenbergMarquardt(
                            at -> DoubleStream.concat(
                                            Arrays.stream(deviances(evidence, expect.apply(at)))
                                                    .map(each -> each / scale),
                                            Arrays.stream(
                                                    likelihood.unknowns.prior().residuals(at)))
                                    .toArray(),
                            point,
                            Workers.ONE)
                    .minimise(1e-3)
                    .point();
        }
        return DoubleStream.concat(Arrays.stream(point), Arrays.stream(start).skip(point.length))
                .toArray();
    }

    static ClosestRun of(Likelihood likelihood, Explanation hypothesis) {
        ObservationModel evidence = likelihood.evidence;
        Plan plan = likelihood.plan(hypothesis.places(), near(likelihood, hypothesis.places(), hypothesis.point()));
        double[][][] curves = evidence.expect(plan, evidence.lastDay());
        return new ClosestRun(hypothesis, plan, curves, errors(evidence, curves));
    }

    static double[] errors(ObservationModel evidence, double[][][] curves) {
        return IntStream.range(0, curves.length)
                .mapToDouble(n -> evidence.sources().get(n).error(curves[n], series -> true))
                .toArray();
    }

    private static double[] deviances(ObservationModel evidence, double[][][] curves) {
        double[] observed = evidence.sources().stream()
                .flatMapToDouble(source -> Arrays.stream(source.values()))
                .toArray();
        double[] expected = evidence.expected(curves);
        return IntStream.range(0, observed.length)
                .mapToDouble(i -> Noise.POISSON.residual(Math.max(0, observed[i]), expected[i], 1))
                .toArray();
    }
}
