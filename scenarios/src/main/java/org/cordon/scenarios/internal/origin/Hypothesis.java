package org.cordon.scenarios.internal.origin;

import java.util.List;

/**
 * Where the epidemic may have begun, with the date and sizes that suit it best.
 *
 * @param rank from 1; hypotheses with the same score have the same rank
 * @param support its share of the evidence, among the hypotheses tried
 */
public record Hypothesis(List<Integer> places, Trial trial, int rank, boolean tied, double support) {
    public double score() {
        return trial.score();
    }
}
