package org.cordon.engine.internal.step;

/** The arrays that compiled loops read and write, by their index in a {@link Tile}. Each holds rows of places. */
final class Bank {
    /** The compartments, the day's total of each recorded flow, then the balance of the road. */
    static final int STATE = 1;

    /** The state at the end of the step being tried. */
    static final int NEXT = 2;

    /** The compartments at an inner stage. */
    static final int STAGE = 3;

    /** The parameters, the population, the rate of all departures, then that of the delayed ones. */
    static final int PARAMETERS = 4;

    /** What the flows need of the parameters, computed when these change. */
    static final int STEADY = 5;

    /** For each stage time, rows as in the state: who has arrived since the step began. */
    static final int ARRIVALS = 6;

    /** The compartments whose flows are wanted: another name for one of the first three banks. */
    static final int INPUT = 7;

    /** Where their slopes go: another name for one of the last banks. */
    static final int OUTPUT = 8;

    /** With commuting, the arguments of {@code prevalence}, and then its values. With groups, see {@link Couplings}. */
    static final int PREVALENCE = 9;

    /** The error of the step, then the indicators, then with groups those of whole places. */
    static final int RESULTS = 10;

    /** Polynomials in time, of departures or of arrivals. Its rows span the whole network. */
    static final int POLYNOMIALS = 11;

    /** The slopes at the end of the step. */
    static final int LAST_SLOPES = 12;

    /** First of one bank per other stage: the slopes of the state's rows, then the departures per unit rate. */
    static final int SLOPES = 13;

    private Bank() {}
}
