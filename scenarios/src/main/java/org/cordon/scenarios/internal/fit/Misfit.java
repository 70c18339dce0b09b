package org.cordon.scenarios.internal.fit;

import java.util.List;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.AdjointRun;
import org.cordon.scenarios.internal.run.Checkpoint;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.util.MathArrays;

/** What a fit minimises, over the unit cube of its unknowns: the deviance of the observations, plus the priors' terms. */
record Misfit(Unknowns unknowns, ObservationModel evidence, int lastDay) {

    private record Reading(double[][][] curves, double cost) {}

    double[][][] expect(double[] point) {
        return evidence.expect(unknowns.packer().plan(point), lastDay);
    }

    /** One for each observation, then those of the priors. */
    double[] residuals(double[] point, double[][][] curves, double[] scales) {
        double[] priors = unknowns.prior().residuals(point);
        double[] terms = evidence.residuals(curves, scales, priors.length);
        System.arraycopy(priors, 0, terms, evidence.size(), priors.length);
        return terms;
    }

    /** With the scales of the noise held fixed. */
    Objective objective(double[] scales) {
        return new Jacobian<>(unknowns.packer(), new Loss<Reading>() {
            @Override
            public List<String> columns() {
                return evidence.columns();
            }

            @Override
            public Reading read(double[] point, Plan plan, Run run) {
                double[][][] curves = evidence.expect(plan, run, lastDay);
                return new Reading(curves, LevenbergMarquardt.squares(residuals(point, curves, scales)));
            }

            @Override
            public double cost(Reading reading) {
                return reading.cost();
            }

            @Override
            public AdjointRun.Weights weights(Plan plan, Reading reading) {
                return evidence.weights(plan, reading.curves(), scales, lastDay);
            }

            @Override
            public double[] ownSlopes(double[] point) {
                return unknowns.prior().gradient(point);
            }
        });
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
                        ? past(unknowns.packer().plan(point))
                        : Run::new;
        double[][][] curves = expect(point);
        double[] here = evidence.expected(curves);
        double[] deviations = MathArrays.scale(1 / Math.sqrt(share), evidence.deviations(curves, scales));
        List<double[]> columns = workers.map(Message.of("progress.slopes"), point.length, i -> {
            try {
                Plan plan = unknowns.packer().plan(Nudge.FINE.move(point, i));
                double[] column = evidence.expected(
                        evidence.expect(plan, start.of(plan, plan.solver(), evidence.columns()), lastDay));
                for (int k = 0; k < column.length; k++) {
                    column[k] = (column[k] - here[k]) / (deviations[k] * Nudge.FINE.from(point[i]));
                }
                return Double.isFinite(Curvature.dot(column, column)) ? column : new double[here.length];
            } catch (InputException e) {
                return new double[here.length];
            }
        });
        Curvature curvature = Curvature.of(columns, workers);
        unknowns.prior().addTo(curvature);
        return curvature;
    }

    private Checkpoint past(Plan plan) {
        return Checkpoint.of(plan, evidence.columns(), run -> evidence.expect(plan, run, lastDay));
    }
}
