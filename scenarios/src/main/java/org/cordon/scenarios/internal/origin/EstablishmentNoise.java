package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.List;

/**
 * How far early chance takes a place from the mean epidemic, as the distribution of the logarithm of a factor on its cases.
 * Introductions come at random, each dies out or founds a lineage of exponential size, as in a birth and death process, and an
 * early lineage outweighs the later ones. Given when the first lasting one came, the factor is taken to be log-normal.
 */
record EstablishmentNoise(List<Case> cases) {
    static final EstablishmentNoise NONE = new EstablishmentNoise(List.of(new Case(0, 0, 0)));

    /** The logarithm of the factor where no lineage lasts. */
    private static final double NOBODY = -20;

    /** A case whose chance has a lower logarithm than this is left out, once an earlier one is all but certain. */
    private static final double NEGLIGIBLE = -30;

    /** The first lasting lineage in one period, with the logarithm of its chance and the moments of the factor's logarithm. */
    record Case(double logChance, double mean, double variance) {}

    /**
     * @param introductions the number expected in each period
     * @param worth of one in each period, at some later time
     * @param survival the chance that one lasts
     */
    static EstablishmentNoise of(double[] introductions, double[] worth, double survival) {
        int periods = introductions.length;
        double[] laterMean = new double[periods + 1];
        double[] laterVariance = new double[periods + 1];
        for (int period = periods - 1; period >= 0; period--) {
            double mean = introductions[period] * worth[period];
            laterMean[period] = laterMean[period + 1] + mean;
            laterVariance[period] = laterVariance[period + 1] + 2 * mean * worth[period] / survival;
        }
        if (!(laterMean[0] > 0)) {
            return NONE;
        }
        List<Case> cases = new ArrayList<>();
        double noneYet = 0;
        for (int period = 0; period < periods && noneYet > NEGLIGIBLE; period++) {
            double lasting = introductions[period] * survival;
            if (lasting > 0) {
                double some = -Math.expm1(-lasting);
                double count = lasting / some;
                double size = worth[period] / survival;
                double mean = count * size + laterMean[period + 1];
                double variance = count * (2 + lasting - count) * size * size + laterVariance[period + 1];
                double ofLogarithm = Math.log1p(variance / (mean * mean));
                cases.add(new Case(
                        noneYet + Math.log(some), Math.log(mean / laterMean[0]) - ofLogarithm / 2, ofLogarithm));
                noneYet -= lasting;
            }
        }
        cases.add(new Case(noneYet, NOBODY, 0));
        return new EstablishmentNoise(cases);
    }
}
