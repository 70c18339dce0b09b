package org.cordon.scenarios.internal.optimise;

import org.cordon.scenarios.internal.Fixtures;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.read.ProblemReader;

/** A function of x and y, each from -2 to 2, as a problem whose model only shows it. */
record Known(PolicyEvaluator evaluator) {
    /** The least of (x - 1)² + 2 (y - 1)² with x + y at most 1 is 2/3, at (1/3, 2/3). */
    static Known constrainedQuadratic() {
        return of("(x - 1)^2 + 2 * (y - 1)^2", "subject: {final.sum: {max: 1}}");
    }

    /** Raised by 1, which is then its least, at (1, 1). */
    static Known rosenbrock() {
        return of("1 + (1 - x)^2 + 100 * (y - x^2)^2", "");
    }

    static Known of(String function, String limits) {
        Problem problem = new ProblemReader(Fixtures.document("""
                territory: {population: 1}
                model: {compartments: [S, I], parameters: {x: 0, y: 0}, indicators: {f: "%s", sum: x + y}}
                start: 2020-01-01
                end: 2020-01-02
                optimise:
                  vary: {x: {min: -2, max: 2}, y: {min: -2, max: 2}}
                  minimise: final.f
                  %s
                """.formatted(function, limits))).problem();
        return new Known(new PolicyEvaluator(problem, Sample.forSearch(problem, 0, 1)));
    }

    Ties ties() {
        return Ties.none(evaluator.controls);
    }

    double[] values(Found found) {
        return evaluator.controls.packer.rounded(found.point());
    }
}
