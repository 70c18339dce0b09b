package org.cordon.scenarios.internal.origin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.evidence.ObservationModel;

/**
 * What a search for the origin can and cannot tell.
 *
 * @param tried how many hypotheses were
 * @param best the name of the first
 * @param found a sentence on what is established, or {@link Message#NONE}
 * @param open the places or hypotheses that the evidence leaves open, the likeliest first
 */
record Verdict(int tried, Message best, Message found, List<Message> open, Doubt doubt) {
    private static final int MOST_NAMED = 6;
    /** The error beyond which a run misses the observations, as a share of their sum. */
    private static final double POOR = 0.4;

    /** How those that are left open stand to each other. */
    enum Doubt {
        CLOSE,
        /** The first is more probable than all the others together. */
        LEANING,
        TIED_ON_THE_MAP
    }

    Message message() {
        if (tried == 1) {
            return Message.of("origin.onlyHypothesis", best);
        }
        if (open.isEmpty()) {
            return found;
        }
        Message named = Text.few(open, MOST_NAMED);
        if (!found.equals(Message.NONE)) {
            return Message.sentences(found, Message.of("origin.besideThat", named));
        }
        return switch (doubt) {
            case CLOSE -> Message.of("origin.cannotSeparate", named);
            case LEANING ->
                Message.of("origin.likeliest", open.get(0), Text.few(open.subList(1, open.size()), MOST_NAMED));
            case TIED_ON_THE_MAP -> Message.of("origin.mapTies", named);
        };
    }

    /** The error of a run on the source that it fits best, if even that is poor. Takes its curves by source, series and day. */
    static Optional<Numeral> misfit(ObservationModel observations, double[][][] curves) {
        double error = Arrays.stream(ClosestRun.errors(observations, curves))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return error > POOR ? Optional.of(Numeral.percent(error)) : Optional.empty();
    }
}
