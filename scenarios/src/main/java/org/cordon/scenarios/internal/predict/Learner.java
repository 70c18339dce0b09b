package org.cordon.scenarios.internal.predict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.question.Track;

/** Predicts one signal week after week, and learns from each prediction once its weeks are known. */
final class Learner {
    /** Weeks further ahead use the lesson of the last. */
    static final int WEEKS = 6;

    /** A series says nothing of its growth until it is so many days old, nor leads another once silent for so many. */
    static final int YOUNGEST = 14;

    private static final int MOST_SILENCE = 10;

    private final Signal signal;

    /** The counts that see people sooner, the nearest first. */
    private final List<Signal> leaders;

    private final List<OnlineRidge> ridges =
            Stream.generate(OnlineRidge::new).limit(WEEKS).toList();

    /** From each of the last weeks, the latest first: by track, if it had begun. */
    private final List<Map<Integer, Projection>> past = new ArrayList<>();

    Learner(Signal signal, List<Signal> all, Chain chain) {
        this.signal = signal;
        leaders = all.stream()
                .filter(other -> other.counts()
                        && chain.isPassing(other.source())
                        && chain.depth(other.source()) < chain.depth(signal.source()))
                .sorted(Comparator.comparingDouble(other -> -chain.depth(other.source())))
                .toList();
    }

    /** The one that it would be led by on a day. */
    Optional<Signal> leader(int day) {
        return leaders.stream()
                .filter(other -> other.state(other.tracks().size() - 1, day)
                        .filter(Learner::canLead)
                        .isPresent())
                .findFirst();
    }

    /** To be called every seventh day, with the model's curves by track: as {@link Leads} has them. */
    Map<Integer, Projection> project(int day, double[][] free, double[][] planned) {
        for (int week = 0; week < WEEKS; week++) {
            ridges.get(week).age();
            if (week < past.size()) {
                learn(past.get(week), 7 * (week + 1), ridges.get(week));
            }
        }
        List<OnlineRidge.Lesson> lessons =
                ridges.stream().map(OnlineRidge::lesson).toList();
        Map<Integer, Projection> projections = new TreeMap<>();
        for (int n = 0; n < signal.tracks().size(); n++) {
            int track = n;
            signal.state(track, day)
                    .ifPresent(state -> projections.put(
                            track,
                            new Projection(
                                    day,
                                    new Leads(
                                            state,
                                            signal.counts(),
                                            signs(track, day, state),
                                            free[track],
                                            planned[track]),
                                    isWhole(track),
                                    lessons)));
        }
        past.add(0, projections);
        past.subList(Math.min(WEEKS, past.size()), past.size()).clear();
        return projections;
    }

    private boolean isWhole(int track) {
        return signal.tracks().size() == 1 || signal.tracks().get(track).parts().length > 1;
    }

    private void learn(Map<Integer, Projection> projections, int ahead, OnlineRidge into) {
        long places =
                projections.keySet().stream().filter(track -> !isWhole(track)).count();
        projections.forEach((n, projection) -> {
            Track track = signal.tracks().get(n);
            // Weekly rows may end on another day.
            OptionalInt known = IntStream.range(0, 7)
                    .map(back -> ahead - back)
                    .filter(days -> track.over(projection.origin() + days, 7) >= 0)
                    .findFirst();
            if (known.isPresent() && projection.leads().state().age() >= YOUNGEST) {
                into.learn(
                        projection,
                        known.getAsInt(),
                        signal.unit() * track.over(projection.origin() + known.getAsInt(), 7),
                        isWhole(n) ? 1 : 1.0 / (double) places);
            }
        });
    }

    private double[] signs(int track, int day, Filter.State state) {
        int whole =
                signal.state(signal.whole(track), day).filter(Learner::canLead).isPresent()
                        ? signal.whole(track)
                        : track;
        double growth = growth(track, day);
        double lead = leader(day).map(leader -> lead(leader, track, whole, day)).orElse(0.0);
        return new double[] {
            growth,
            growth(whole, day) - growth,
            turn(track, day),
            turn(whole, day),
            lead,
            Math.min(3, state.height()) - 1
        };
    }

    /** In the same place if the leader has it, and otherwise between all places of each. */
    private double lead(Signal leader, int track, int whole, int day) {
        Track own = signal.tracks().get(track);
        List<Track> theirs = leader.tracks();
        int[] same = IntStream.range(0, theirs.size())
                .filter(n -> theirs.get(n).code().equals(own.code())
                        && leader.state(n, day).filter(Learner::canLead).isPresent())
                .toArray();
        boolean local = same.length == 1;
        return 7
                        * leader.state(local ? same[0] : theirs.size() - 1, day)
                                .orElseThrow()
                                .growth()
                - growth(local ? track : whole, day);
    }

    private double growth(int track, int day) {
        return 7 * signal.state(track, day).map(Filter.State::growth).orElse(0.0);
    }

    private double turn(int track, int day) {
        return signal.state(track, day - 7).filter(state -> state.age() >= 7).isPresent()
                ? growth(track, day) - growth(track, day - 7)
                : 0;
    }

    private static boolean canLead(Filter.State state) {
        return state.age() >= YOUNGEST && state.silence() <= MOST_SILENCE;
    }
}
