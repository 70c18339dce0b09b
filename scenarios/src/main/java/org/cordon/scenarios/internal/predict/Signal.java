package org.cordon.scenarios.internal.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Track;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the observations, filtered.
 *
 * @param unit what turns a value into people, or into a number as large if it counts none
 * @param states by track and day
 */
record Signal(Source source, List<Track> tracks, double unit, Filter.@Nullable State[][] states) {
    /** The largest of values that count nobody is treated like so many people. */
    private static final double USUAL_PEAK = 1e4;

    private static final int LAST_DAYS = 3;
    private static final int MOST_NAMED = 6;

    static Signal of(Source source, Plan plan, int lastDay) {
        List<Track> tracks = Track.of(source, plan);
        double peak = Arrays.stream(source.values()).max().orElseThrow();
        boolean people = !plan.unit().isShare() && plan.structure().areCounts(source.matches());
        double unit = people || !(peak > 0) ? 1 : USUAL_PEAK / peak;
        return new Signal(
                source,
                tracks,
                unit,
                tracks.stream().map(track -> Filter.of(track, unit, lastDay)).toArray(Filter.State[][]::new));
    }

    boolean counts() {
        return tracks.get(0).counts();
    }

    /** The track for all places together, or else that one itself. */
    int whole(int track) {
        return tracks.get(tracks.size() - 1).parts().length > 1 ? tracks.size() - 1 : track;
    }

    /** Names the places whose last days are far above what the filter makes of them, since it takes a sudden take-off for backlogs. */
    Optional<Message> outrun(int day) {
        List<Message> names = IntStream.range(0, tracks.size())
                .filter(track -> IntStream.rangeClosed(day - LAST_DAYS + 1, day)
                        .allMatch(each -> state(track, each)
                                .filter(state ->
                                        unit * tracks.get(track).perDay(each) > 2 * Math.exp(state.level()) + 2)
                                .isPresent()))
                .mapToObj(track -> tracks.get(track).label())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("predict.outrun", source.name(), Text.few(names, MOST_NAMED)));
    }

    Optional<Filter.State> state(int track, int day) {
        return day < 0 ? Optional.empty() : Optional.ofNullable(states[track][day]);
    }
}
