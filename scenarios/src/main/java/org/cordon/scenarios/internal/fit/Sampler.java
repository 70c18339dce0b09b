package org.cordon.scenarios.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.study.Progress;
import org.cordon.scenarios.internal.study.Streams;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/**
 * Draws from the posterior by Hamiltonian Monte Carlo (R. Neal, Handbook of Markov Chain Monte Carlo, chapter 5). Velocities have the
 * covariance that the Fisher information suggests, and bounce off the faces of the unit cube.
 */
final class Sampler {
    static final int CHAINS = 4;

    private static final int WARM_UP = 120;
    private static final double ACCEPTANCE = 0.8;

    /** Of a trajectory, on average. A quarter turn, π/2, would forget the start of a Gaussian. */
    private static final double LENGTH = 2;

    private static final int MOST_LEAPS = 32;
    private static final int MOST_BOUNCES = 1000;

    private final Objective posterior;
    private final double[] best;

    private final RealMatrix precision;
    private final RealMatrix covariance;
    private final RealMatrix root;

    /** A point, with minus the logarithm of its density and the gradient of that. */
    private record State(double[] point, double energy, double[] gradient) {}

    /** Takes the optimum, and the information there. */
    Sampler(Objective posterior, double[] best, Curvature information) {
        this.posterior = posterior;
        this.best = best;
        CholeskyDecomposition factors = information.root(new boolean[best.length], Tempered.FLAT);
        precision = factors.getL().multiply(factors.getLT());
        covariance = factors.getSolver().getInverse();
        root = covariance.multiply(factors.getL());
    }

    Posterior.Chains draw(int draws, long seed, Workers workers) {
        int each = Math.max(Posterior.SHORTEST_CHAIN, (draws + CHAINS - 1) / CHAINS);
        AtomicInteger done = new AtomicInteger();
        Runnable progress = () ->
                workers.report(Message.of("progress.draws"), done.incrementAndGet(), (long) CHAINS * (WARM_UP + each));
        List<double[][]> chains = workers.with(workers.threads(), Progress.NONE)
                .map(Message.of("progress.chains"), CHAINS, n -> chain(each, Streams.stream(~seed, n), progress));
        return new Posterior.Chains(chains, OptionalInt.empty());
    }

    private double[][] chain(int draws, SplittableRandom random, Runnable progress) {
        double[][] points = new double[draws][];
        State here = at(best);
        double step = 0.5 / Math.pow(best.length, 0.25);
        for (int n = -WARM_UP; n < draws; n++) {
            double[] velocity = root.operate(DoubleStream.generate(random::nextGaussian)
                    .limit(here.point().length)
                    .toArray());
            double before = here.energy() + kinetic(velocity);
            double length = step * random.nextDouble(0.5, 1.5);
            State there = here;
            for (int leaps = (int) Math.min(MOST_LEAPS, Math.ceil(LENGTH / step));
                    leaps > 0 && Double.isFinite(there.energy());
                    leaps--) {
                there = leap(there, velocity, length);
            }
            double chance = Double.isFinite(there.energy())
                    ? Math.min(1, Math.exp(before - there.energy() - kinetic(velocity)))
                    : 0;
            here = random.nextDouble() < chance ? there : here;
            if (n < 0) {
                step *= Math.exp((chance - ACCEPTANCE) * 10 / (10 + WARM_UP + n));
            } else {
                points[n] = here.point();
            }
            progress.run();
        }
        return points;
    }

    /** One leapfrog step, which changes the velocity. */
    private State leap(State from, double[] velocity, double length) {
        BoundedBfgs.add(velocity, -length / 2, covariance.operate(from.gradient()));
        double[] point = from.point().clone();
        State to = glide(point, velocity, length)
                ? at(point)
                : new State(point, Double.POSITIVE_INFINITY, from.gradient());
        BoundedBfgs.add(velocity, -length / 2, covariance.operate(to.gradient()));
        return to;
    }

    /** Moves in straight lines from face to face, and says whether it got to the end. */
    private boolean glide(double[] point, double[] velocity, double length) {
        double left = length;
        for (int bounce = 0; bounce < MOST_BOUNCES; bounce++) {
            int face = -1;
            double time = left;
            for (int i = 0; i < point.length; i++) {
                double until = velocity[i] == 0 ? time : ((velocity[i] > 0 ? 1 : 0) - point[i]) / velocity[i];
                face = until < time ? i : face;
                time = Math.min(time, until);
            }
            BoundedBfgs.add(point, time, velocity);
            Arrays.setAll(point, i -> Math.max(0, Math.min(1, point[i])));
            left -= time;
            if (face < 0) {
                return Double.isFinite(time);
            }
            BoundedBfgs.add(velocity, -2 * velocity[face] / covariance.getEntry(face, face), covariance.getRow(face));
        }
        return false;
    }

    private double kinetic(double[] velocity) {
        return Curvature.dot(velocity, precision.operate(velocity)) / 2;
    }

    private State at(double[] point) {
        Objective.Spot spot = posterior.at(point);
        return new State(
                point,
                spot.cost() / 2,
                Double.isFinite(spot.cost())
                        ? MathArrays.scale(0.5, spot.gradient().get())
                        : new double[point.length]);
    }
}
