package org.cordon.scenarios.internal.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.plan.Plan;

/**
 * One observed series, by day.
 *
 * @param target the name of its observations, with its group if it has one
 * @param parts the series of its source that it adds up
 * @param counts whether it counts events, and is no level
 * @param values NaN on a day without one
 * @param lengths the days that each value covers
 */
public record Track(
        String target, String code, String name, int[] parts, boolean counts, double[] values, int[] lengths) {
    /** Each series of a source that has values and last, if several can be added, their sum. */
    public static List<Track> of(Source source, Plan plan) {
        List<Track> series = bySeries(source, plan);
        List<Track> tracks = new ArrayList<>(Arrays.stream(source.seriesOf())
                .distinct()
                .mapToObj(series::get)
                .toList());
        if (tracks.size() > 1 && plan.structure().areCounts(source.matches())) {
            tracks.add(sum(source.name(), tracks));
        }
        return tracks;
    }

    /** One for each series of a source, even if it has no value. */
    public static List<Track> bySeries(Source source, Plan plan) {
        int days = Arrays.stream(source.days()).max().orElse(0) + 1;
        double[][] curves = source.curves(days - 1);
        boolean counts = plan.model().flows().containsAll(source.matches());
        boolean byGroup = source.groupLabels().size() > 1;
        return IntStream.range(0, curves.length)
                .mapToObj(s -> new Track(
                        source.name() + (byGroup ? " " + source.groups().get(s).label() : ""),
                        source.series().get(s).code(),
                        source.series().get(s).name(),
                        new int[] {s},
                        counts,
                        curves[s],
                        IntStream.range(0, days)
                                .map(day -> source.periods().length(s, day))
                                .toArray()))
                .toList();
    }

    /** It has a value on each day on which all its parts end a period that began together. */
    private static Track sum(String target, List<Track> parts) {
        Track first = parts.get(0);
        double[] sums = new double[first.values.length];
        int[] lengths = new int[sums.length];
        for (int day = 0; day < sums.length; day++) {
            for (Track part : parts) {
                lengths[day] = Math.max(lengths[day], part.lengths[day]);
            }
            for (Track part : parts) {
                sums[day] += part.over(day, lengths[day]);
            }
        }
        return new Track(
                target,
                Territory.ALL,
                Message.of("predict.allPlaces").toString(),
                parts.stream().mapToInt(part -> part.parts[0]).toArray(),
                first.counts,
                sums,
                lengths);
    }

    /** Its name, in the reader's language if it is a sum of places. */
    public Message label() {
        return parts.length > 1 ? Message.of("predict.allPlaces") : Message.plain(name);
    }

    /** A day's value, over the days that it covers. */
    public double perDay(int day) {
        return Double.isNaN(on(day)) ? Double.NaN : values[day] / Math.max(1, lengths[day]);
    }

    public double on(int day) {
        return day >= 0 && day < values.length ? values[day] : Double.NaN;
    }

    /** The events of so many days through one, or a level on that day. NaN unless whole periods cover exactly those. */
    public double over(int last, int days) {
        if (!counts) {
            return on(last);
        }
        double sum = 0;
        int day = last;
        while (day > last - days && !Double.isNaN(on(day))) {
            sum += values[day];
            day -= lengths[day];
        }
        return day == last - days ? sum : Double.NaN;
    }
}
