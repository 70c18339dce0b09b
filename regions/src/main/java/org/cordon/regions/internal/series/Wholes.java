package org.cordon.regions.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.cordon.regions.Message;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;

/** Finds the series that are totals of others in the same table, when no territory tells. */
public final class Wholes {
    /** How near a total comes to the sum of its parts, as a share of itself. */
    private static final double EXACT = 0.01;

    /** One that exceeds the sum of the others by less than this share may hold cases of no known place. */
    private static final double NEAR = 0.15;

    private Wholes() {}

    /** The series less their totals. Each one left out, or in doubt, is said. */
    public static List<Series> leaveOut(List<Series> all, Consumer<Message> warnings) {
        List<Series> parts = new ArrayList<>(all);
        List<String> wholes = new ArrayList<>();
        boolean hasDepartments = all.stream()
                .anyMatch(series -> isNamed(France.departments(), series) && !isNamed(France.regions(), series));
        for (Series series : all) {
            boolean isRegion =
                    hasDepartments && isNamed(France.regions(), series) && !isNamed(France.departments(), series);
            if (parts.size() > 1 && (Text.isEveryone(series.name()) || isRegion)) {
                parts.remove(series);
                wholes.add(series.name());
            }
        }
        Series largest = Collections.max(parts, Comparator.comparingDouble(Wholes::total));
        List<Series> others =
                parts.stream().filter(series -> !series.equals(largest)).toList();
        boolean isFrance = Text.key(largest.name()).equals("france")
                && others.stream()
                        .allMatch(series -> isNamed(France.regions(), series) || isNamed(France.departments(), series));
        DoubleSummaryStatistics excess = excess(largest, others);
        if (!others.isEmpty() && (isFrance || (others.size() > 1 && isWithin(excess, -EXACT, EXACT)))) {
            parts.remove(largest);
            wholes.add(largest.name());
        } else if (others.size() > 1 && isWithin(excess, -EXACT, NEAR)) {
            warnings.accept(Message.of("series.mayBeTotal", largest.name()));
        }
        if (!wholes.isEmpty()) {
            warnings.accept(Message.of("series.leftOutWholes", Text.few(wholes, 6)));
        }
        return parts;
    }

    private static boolean isNamed(Territory territory, Series series) {
        int place = territory.gazetteer().find(series.name());
        return place >= 0 && Text.key(territory.place(place).name()).equals(Text.key(series.name()));
    }

    private static double total(Series series) {
        return series.values().values().stream().mapToDouble(value -> value).sum();
    }

    /** By how much of itself a series exceeds the sum of others, on the days when all have a value and it is not 0. */
    private static DoubleSummaryStatistics excess(Series whole, List<Series> parts) {
        return whole.values().entrySet().stream()
                .filter(row -> row.getValue() > 0)
                .mapToDouble(row -> 1
                        - parts.stream()
                                        .mapToDouble(part -> part.values().getOrDefault(row.getKey(), Double.NaN))
                                        .sum()
                                / row.getValue())
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private static boolean isWithin(DoubleSummaryStatistics excess, double low, double high) {
        return excess.getCount() > 0 && excess.getMin() >= low && excess.getMax() <= high;
    }
}
