package org.cordon.engine.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Suggests the valid name nearest to a misspelt one. */
public final class Spelling {
    public static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** A sentence that offers the nearest candidate, and all of them when they are few. */
    public static Fault suggestion(String typed, Collection<String> candidates) {
        if (candidates.isEmpty()) {
            return Fault.of("engine.noneDefined");
        }
        String nearest = nearest(typed, candidates);
        return candidates.size() <= MOST_LISTED
                ? Fault.of("engine.didYouMeanAmong", nearest, List.copyOf(candidates))
                : Fault.of("engine.didYouMean", nearest);
    }

    /** There must be a candidate. */
    public static String nearest(String typed, Collection<String> candidates) {
        String start = typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED));
        return Collections.min(candidates, Comparator.comparingInt(name -> distance(start, name)));
    }

    /** Edit distance in which a change of case costs least. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).map(j -> 3 * j).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0];
            row[0] += 3;
            for (int j = 0; j < b.length(); j++) {
                char x = a.charAt(i);
                char y = b.charAt(j);
                int change = x == y ? 0 : Character.toLowerCase(x) == Character.toLowerCase(y) ? 1 : 2;
                int best = Math.min(diagonal + change, Math.min(row[j], row[j + 1]) + 3);
                diagonal = row[j + 1];
                row[j + 1] = best;
            }
        }
        return row[b.length()];
    }
}
