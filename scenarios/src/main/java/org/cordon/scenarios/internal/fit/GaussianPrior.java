package org.cordon.scenarios.internal.fit;

import java.util.List;

/** A prior over the unit cube, as independent normal terms. Its cost is the sum of their squares. */
public record GaussianPrior(List<Term> terms) {
    /** How far a sum of coordinates, added and subtracted in turn, is from a centre, in standard deviations. */
    public record Term(double centre, double deviation, int... coordinates) {
        double weight(int n) {
            return (n % 2 == 0 ? 1 : -1) / deviation;
        }

        double at(double[] point) {
            double sum = -centre / deviation;
            for (int n = 0; n < coordinates.length; n++) {
                sum += weight(n) * point[coordinates[n]];
            }
            return sum;
        }
    }

    public double[] residuals(double[] point) {
        return terms.stream().mapToDouble(term -> term.at(point)).toArray();
    }

    public double cost(double[] point) {
        return LevenbergMarquardt.squares(residuals(point));
    }

    double[] gradient(double[] point) {
        double[] gradient = new double[point.length];
        for (Term term : terms) {
            double residual = term.at(point);
            for (int n = 0; n < term.coordinates().length; n++) {
                gradient[term.coordinates()[n]] += 2 * residual * term.weight(n);
            }
        }
        return gradient;
    }

    public void addTo(Curvature curvature) {
        for (Term term : terms) {
            for (int a = 0; a < term.coordinates().length; a++) {
                for (int b = 0; b < term.coordinates().length; b++) {
                    curvature.entries()[term.coordinates()[a]][term.coordinates()[b]] +=
                            term.weight(a) * term.weight(b);
                }
            }
        }
    }
}
