package org.cordon.engine.internal.code;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Where a square matrix has entries, in compressed rows. For vectors of several places, the rows of a block are merged:
 * each source of the block has one weight per lane, zero where there is no link.
 */
public final class Sparsity {
    private final int places;
    private final int[] targets;
    private final int[] sources;
    private @Nullable Sparsity transposed;
    private final Map<Integer, Blocks> byLength = new ConcurrentHashMap<>();

    /** Takes the padded number of places and the position of each entry. Entries may repeat, and then add up. */
    public Sparsity(int places, int[] targets, int[] sources) {
        this.places = places;
        this.targets = targets;
        this.sources = sources;
    }

    /**
     * The compressed form for one vector length.
     *
     * @param slots for each entry, where its weight goes
     */
    record Blocks(int length, int[] starts, int[] sources, int[] slots) {}

    /** With the same entries in the same order, each the other way round. */
    public synchronized Sparsity transposed() {
        if (transposed == null) {
            transposed = new Sparsity(places, sources, targets);
        }
        return transposed;
    }

    int places() {
        return places;
    }

    int entries() {
        return sources.length;
    }

    Blocks blocks(int length) {
        return byLength.computeIfAbsent(length, this::compress);
    }

    private Blocks compress(int length) {
        long[] keys = new long[sources.length];
        Arrays.setAll(keys, e -> (long) (targets[e] / length) * places + sources[e]);
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] starts = new int[places / length + 1];
        int distinct = 0;
        for (long key : sorted) {
            if (distinct == 0 || key != sorted[distinct - 1]) {
                sorted[distinct++] = key;
                starts[(int) (key / places) + 1]++;
            }
        }
        for (int block = 1; block < starts.length; block++) {
            starts[block] += starts[block - 1];
        }
        int[] from = new int[distinct];
        Arrays.setAll(from, k -> (int) (sorted[k] % places));
        int[] slots = new int[keys.length];
        Arrays.setAll(slots, e -> Arrays.binarySearch(sorted, 0, from.length, keys[e]) * length + targets[e] % length);
        return new Blocks(length, starts, from, slots);
    }
}
