package org.cordon.scenarios.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.question.Packer;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.study.Quantiles;
import org.hipparchus.stat.StatUtils;

/**
 * Draws of the estimated values, with the diagnostics of Gelman et al., Bayesian Data Analysis, 11.4 and 11.5.
 *
 * @param fitted the values of the optimum
 * @param rows the chains take turns, so that any first rows have them all
 * @param share what each observation counted for: less than 1 if the errors persist
 * @param unsettled if the draws are {@link RandomisedMapSampler}, how many of their searches were cut short
 */
public record Posterior(
        List<Quantity> names,
        double[] fitted,
        List<double[]> rows,
        List<Mixing> mixing,
        double share,
        OptionalInt unsettled) {
    static final int SHORTEST_CHAIN = 20;

    private static final double MOST_DISAGREEMENT = 1.05;
    private static final double FEWEST_EFFECTIVE = 100;
    private static final int MOST_NAMED = 6;

    /**
     * How well the chains explored one value.
     *
     * @param rHat 1 if the halves of all the chains agree
     * @param effective how many independent draws they are worth
     */
    public record Mixing(double rHat, double effective) {
        boolean isPoor() {
            return !(rHat <= MOST_DISAGREEMENT && effective >= FEWEST_EFFECTIVE);
        }

        /** Takes sequences of one length. */
        static Mixing of(List<double[]> sequences) {
            int length = sequences.get(0).length;
            double within = sequences.stream()
                    .mapToDouble(StatUtils::variance)
                    .average()
                    .orElseThrow();
            double variance = within * (length - 1) / length
                    + StatUtils.variance(
                            sequences.stream().mapToDouble(StatUtils::mean).toArray());
            double correlations = 0;
            for (int lag = 1; lag + 1 < length; lag += 2) {
                double pair = 2 - (variogram(sequences, lag) + variogram(sequences, lag + 1)) / (2 * variance);
                if (!(pair > 0)) {
                    break;
                }
                correlations += pair;
            }
            return variance > 0
                    ? new Mixing(Math.sqrt(variance / within), sequences.size() * length / (1 + 2 * correlations))
                    : new Mixing(Double.NaN, 1);
        }

        private static double variogram(List<double[]> sequences, int lag) {
            double sum = 0;
            for (double[] sequence : sequences) {
                for (int n = lag; n < sequence.length; n++) {
                    sum += (sequence[n] - sequence[n - lag]) * (sequence[n] - sequence[n - lag]);
                }
            }
            return sum / sequences.size() / (sequences.get(0).length - lag);
        }
    }

    /** Points of the unit cube, by chain and draw. */
    record Chains(List<double[][]> points, OptionalInt unsettled) {}

    static Posterior of(Packer packer, double[] best, Chains drawn, int draws, double share) {
        List<double[][]> chains = drawn.points();
        List<Quantity> names =
                packer.coordinates().stream().map(Packer.Coordinate::quantity).toList();
        int half = chains.get(0).length / 2;
        List<Mixing> mixing = IntStream.range(0, best.length)
                .mapToObj(i -> Mixing.of(chains.stream()
                        .flatMap(chain -> Stream.of(0, half)
                                .map(from -> Arrays.stream(chain, from, from + half)
                                        .mapToDouble(point -> point[i])
                                        .toArray()))
                        .toList()))
                .toList();
        List<double[]> rows = IntStream.range(0, draws)
                .mapToObj(n -> packer.rounded(chains.get(n % chains.size())[n / chains.size()]))
                .toList();
        return new Posterior(names, packer.rounded(best), rows, mixing, share, drawn.unsettled());
    }

    /** Of the n-th value, at a level between 0 and 1. */
    public double quantile(int n, double level) {
        return new Quantiles(rows.stream().mapToDouble(row -> row[n]).toArray()).at(level);
    }

    /** The worst of each diagnostic. */
    public Mixing worst() {
        return new Mixing(
                mixing.stream().mapToDouble(Mixing::rHat).max().orElseThrow(),
                mixing.stream().mapToDouble(Mixing::effective).min().orElseThrow());
    }

    Optional<Message> warning() {
        if (unsettled.isPresent()) {
            return Optional.of(Message.sentences(
                    Message.of("fit.approximate"),
                    unsettled.getAsInt() > 0 ? Message.of("fit.cutShort", unsettled.getAsInt()) : Message.NONE));
        }
        List<String> poor = IntStream.range(0, names.size())
                .filter(n -> mixing.get(n).isPoor())
                .mapToObj(n -> names.get(n).name())
                .toList();
        return poor.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of(
                        "fit.poorMixing",
                        Text.few(poor, MOST_NAMED),
                        Numeral.rounded(worst().rHat(), 3),
                        Math.floor(worst().effective())));
    }
}
