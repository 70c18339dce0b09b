package org.cordon.engine.internal.step;

import org.jspecify.annotations.Nullable;

/** The arrays of some consecutive places. Banks that matter only within a step are shared with the thread's other tiles. */
final class Tile {
    final double[][] banks;

    /** The index of its first place in the network. */
    final int first;

    /** How many of its places are real, the rest being padding. */
    final int places;

    /** The scalars of the loop that is running on it. */
    final double[] scalars;

    final double[] clock = new double[1];

    /** The largest error of the step just tried, which is NaN if any is, and the place that has it. */
    double error;

    int worstPlace;

    Tile(Kernel kernel, int first, int places, @Nullable Tile sharedWith) {
        this.first = first;
        this.places = places;
        scalars = new double[Tableau.DEGREE * kernel.shape.tableau().times()];
        banks = new double[Bank.SLOPES + kernel.shape.tableau().nodes().length][];
        for (int bank = 0; bank < banks.length; bank++) {
            boolean passing = bank == Bank.STAGE || bank == Bank.ARRIVALS || bank > Bank.SLOPES;
            banks[bank] = passing && sharedWith != null
                    ? sharedWith.banks[bank]
                    : new double[rows(kernel, bank) * kernel.width];
        }
    }

    private static int rows(Kernel kernel, int bank) {
        return switch (bank) {
            case Bank.STATE, Bank.NEXT -> kernel.variables;
            case Bank.STAGE -> kernel.compartments;
            case Bank.PARAMETERS -> kernel.delayedRow + 1;
            case Bank.STEADY -> kernel.slopes.rows();
            case Bank.ARRIVALS -> kernel.shape.tableau().times() * kernel.variables;
            case Bank.PREVALENCE -> kernel.couplingRows();
            case Bank.RESULTS ->
                1 + kernel.indicatorNames.size() + kernel.equations.pooled().size();
            default -> bank < Bank.LAST_SLOPES ? 0 : kernel.variables + kernel.travellers.length;
        };
    }

    /** The slopes of inner stages come too, since a stride is walked along them. */
    void copy(Tile other) {
        for (int bank = Bank.STATE; bank < banks.length; bank++) {
            if (bank == Bank.STATE || bank == Bank.PARAMETERS || bank == Bank.STEADY || bank >= Bank.LAST_SLOPES) {
                System.arraycopy(other.banks[bank], 0, banks[bank], 0, banks[bank].length);
            }
        }
    }

    /** Makes the end of the step just tried the start of the next. */
    void accept() {
        swap(Bank.STATE, Bank.NEXT);
        acceptSlopes();
    }

    void acceptSlopes() {
        swap(Bank.SLOPES, Bank.LAST_SLOPES);
    }

    private void swap(int one, int other) {
        double[] kept = banks[one];
        banks[one] = banks[other];
        banks[other] = kept;
    }
}
