package org.cordon.scenarios.internal.fit;

import java.util.List;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Checkpoint;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.util.MathArrays;

/** What a fit minimises, over the unit cube of its unknowns: the deviance of the observations, plus the priors' terms. */
record Misfit(Unknowns unknowns, ObservationModel evidence, int lastDay) {
    /** Of a finite difference, in the cube. */
    static final double NUDGE = 1e-6;

    double[][][] expect(double[] point) {
        return evidence.expect(unknowns.plan(point), lastDay);
    }

    /** One for each observation, then those of the priors. */
    double[] residuals(double[] point, double[][][] curves, double[] scales) {
        double[] priors = unknowns.priors(point);
        double[] terms = evidence.residuals(curves, scales, priors.length);
        System.arraycopy(priors, 0, terms, evidence.size(), priors.length);
        return terms;
    }

    /** How far to move a coordinate for a finite difference, which is toward the middle. */
    static double nudge(double position) {
        return position > 0.5 ? -NUDGE : NUDGE;
    }

    /** The Fisher information at a point, with the priors' curvature. It takes a run for each coordinate. */
    Curvature information(double[] point, double[] scales, Workers workers) {
        return information(point, scales, 1, workers);
    }

    /** The same, where each observation counts for only a share of one. */
    Curvature information(double[] point, double[] scales, double share, Workers workers) {
        // A later week's value changes nothing before that week, so those runs share their first days.
        Run.Start start =
                unknowns.all.stream().anyMatch(unknown -> unknown.week().isPresent())
                        ? past(unknowns.plan(point))
                        : Run::new;
        double[][][] curves = expect(point);
        double[] here = evidence.expected(curves);
        double[] deviations = MathArrays.scale(1 / Math.sqrt(share), evidence.deviations(curves, scales));
        List<double[]> columns = workers.map(Message.of("progress.slopes"), point.length, i -> {
            double[] beside = point.clone();
            beside[i] += nudge(point[i]);
            try {
                Plan plan = unknowns.plan(beside);
                double[] column = evidence.expected(
                        evidence.expect(plan, start.of(plan, plan.solver(), evidence.columns()), lastDay));
                for (int k = 0; k < column.length; k++) {
                    column[k] = (column[k] - here[k]) / (deviations[k] * nudge(point[i]));
                }
                return Double.isFinite(Curvature.dot(column, column)) ? column : new double[here.length];
            } catch (InputException e) {
                return new double[here.length];
            }
        });
        Curvature curvature = Curvature.of(columns, workers);
        unknowns.addPriors(curvature);
        return curvature;
    }

    private Checkpoint past(Plan plan) {
        return Checkpoint.of(plan, evidence.columns(), run -> evidence.expect(plan, run, lastDay));
    }
}
