package org.cordon.regions.internal.groups;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** People by year of age. Within each range that was given, they are spread evenly. */
public final class Pyramid {
    /** A range with no end is taken to reach this age, and to span at least so many years. */
    private static final int USUAL_END = 90;

    private static final int SHORTEST_LAST = 5;

    private final double[] people = new double[Ages.END];
    private final Set<Integer> limits = new HashSet<>(Set.of(Ages.END));

    public Pyramid(Map<Ages, Double> byRange) {
        byRange.forEach((ages, count) -> {
            int until = ages.until() == Ages.END
                    ? Math.min(Ages.END, Math.max(USUAL_END, ages.from() + SHORTEST_LAST))
                    : ages.until();
            IntStream.range(ages.from(), until).forEach(year -> people[year] += count / (until - ages.from()));
            limits.add(ages.from());
        });
    }

    /** Those who are in both ranges. */
    public double people(Ages one, Ages other) {
        double sum = 0;
        for (int year = Math.max(one.from(), other.from()); year < Math.min(one.until(), other.until()); year++) {
            sum += people[year];
        }
        return sum;
    }

    public double people(Ages ages) {
        return people(ages, ages);
    }

    /** Whether the people of each range were given, and not spread. */
    public boolean knows(List<Ages> ranges) {
        return ranges.stream().allMatch(ages -> limits.contains(ages.from()));
    }

    /** A matrix of contacts between other ranges: rows are averaged by population, and columns added. */
    public double[][] regroup(double[][] contacts, List<Ages> from, List<Ages> to) {
        double[][] common = from.stream()
                .map(fine ->
                        to.stream().mapToDouble(group -> weight(fine, group)).toArray())
                .toArray(double[][]::new);
        double[][] columns = new double[from.size()][to.size()];
        for (int other = 0; other < from.size(); other++) {
            double all = Arrays.stream(common[other]).sum();
            for (int b = 0; b < to.size(); b++) {
                for (int person = 0; person < from.size() && common[other][b] > 0; person++) {
                    columns[person][b] += contacts[person][other] * common[other][b] / all;
                }
            }
        }
        double[][] regrouped = new double[to.size()][to.size()];
        for (int a = 0; a < to.size(); a++) {
            int group = a;
            double all = Arrays.stream(common).mapToDouble(row -> row[group]).sum();
            for (int person = 0; person < from.size(); person++) {
                for (int b = 0; b < to.size() && common[person][a] > 0; b++) {
                    regrouped[a][b] += columns[person][b] * common[person][a] / all;
                }
            }
        }
        return regrouped;
    }

    /** Ages that nobody has still weigh a trifle, so that their contacts go to the group that they belong to. */
    private double weight(Ages one, Ages other) {
        return one.meets(other) ? Math.max(people(one, other), 1e-100) : 0;
    }
}
