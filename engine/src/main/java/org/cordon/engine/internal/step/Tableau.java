package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Explicit Runge–Kutta methods whose last stage is the result, so that its slope also starts the next step.
 *
 * @param stages for each stage after the first, its weights on the slopes before it
 * @param error the weights of the error estimate; empty if there is none
 * @param dense for each slope, the coefficients of θ, θ², θ³ and θ⁴ in its weight at a fraction θ of the step
 */
public record Tableau(double[] nodes, double[][] stages, double[] error, double[][] dense) {
    /** The degree of the polynomials that record departures. */
    static final int DEGREE = 4;

    /**
     * Order 5 with an estimate of order 4 and a quartic interpolant, at six evaluations per step. Ch. Tsitouras,
     * Computers and Mathematics with Applications 62 (2011). Its coefficients are not rational.
     */
    public static final Tableau TSITOURAS = new Tableau(
            new double[] {0.161, 0.327, 0.9, 0.9800255409045097, 1, 1},
            new double[][] {
                {0.161},
                {-0.008480655492356989, 0.335480655492357},
                {2.8971530571054935, -6.359448489975075, 4.3622954328695815},
                {5.325864828439257, -11.748883564062828, 7.4955393428898365, -0.09249506636175525},
                {5.86145544294642, -12.92096931784711, 8.159367898576159, -0.071584973281401, -0.028269050394068383},
                {0.09646076681806523, 0.01, 0.4798896504144996, 1.379008574103742, -3.290069515436081, 2.324710524099774
                }
            },
            new double[] {
                -0.001780011052225777,
                -0.0008164344596567469,
                0.007880878010261995,
                -0.1447110071732629,
                0.5823571654525552,
                -0.45808210592918697,
                1.0 / 66
            },
            new double[][] {
                {1, -2.763706197274826, 2.9132554618219126, -1.0530884977290216},
                {0, 0.1317, -0.2234, 0.1017},
                {0, 3.9302962368947516, -5.941033872131505, 2.490627285651253},
                {0, -12.411077166933676, 30.33818863028232, -16.548102889244902},
                {0, 37.50931341651104, -88.1789048947664, 47.37952196281928},
                {0, -27.896526289197286, 65.09189467479366, -34.87065786149661},
                {0, 1.5, -4, 2.5}
            });

    /** Kutta's 3/8 rule: order 4 with an estimate of order 3 and Hermite's cubic, at four evaluations per step. */
    static final Tableau THREE_EIGHTHS = new Tableau(
            new double[] {1.0 / 3, 2.0 / 3, 1, 1},
            new double[][] {{1.0 / 3}, {-1.0 / 3, 1}, {1, -1, 1}, {1.0 / 8, 3.0 / 8, 3.0 / 8, 1.0 / 8}},
            new double[] {1.0 / 24, -1.0 / 8, 1.0 / 8, 1.0 / 8, -1.0 / 6},
            new double[][] {
                {1, -13.0 / 8, 3.0 / 4, 0},
                {0, 9.0 / 8, -3.0 / 4, 0},
                {0, 9.0 / 8, -3.0 / 4, 0},
                {0, 3.0 / 8, -1.0 / 4, 0},
                {0, -1, 1, 0}
            });

    /** Order 1, one evaluation per step. */
    public static final Tableau EULER =
            new Tableau(new double[] {1}, new double[][] {{1}}, new double[0], new double[][] {{1, 0, 0, 0}});

    /** Order 2, two evaluations per step. */
    public static final Tableau MIDPOINT =
            new Tableau(new double[] {0.5, 1}, new double[][] {{0.5}, {0, 1}}, new double[0], new double[][] {
                {1, -1, 0, 0}, {0, 1, 0, 0}
            });

    /** The highest power in its interpolant. */
    int degree() {
        return IntStream.rangeClosed(1, DEGREE)
                .filter(power -> Arrays.stream(dense).anyMatch(slope -> slope[power - 1] != 0))
                .max()
                .orElseThrow();
    }

    /** The weight of a stage's slope, from the start of the step to a fraction of it. */
    double weight(int stage, double fraction) {
        double[] powers = dense[stage];
        return fraction * (powers[0] + fraction * (powers[1] + fraction * (powers[2] + fraction * powers[3])));
    }

    /** The bank that holds the slopes of a stage, from 0. */
    int bank(int stage) {
        return stage == nodes.length ? Bank.LAST_SLOPES : Bank.SLOPES + stage;
    }

    /** How many different times the stages have. Stages at the same time share their arrivals. */
    int times() {
        return time(nodes.length - 1) + 1;
    }

    /** The first stage that has the same time as this one. */
    int time(int stage) {
        return stage > 0 && nodes[stage - 1] == nodes[stage] ? stage - 1 : stage;
    }
}
