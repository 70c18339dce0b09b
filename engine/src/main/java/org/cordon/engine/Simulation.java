package org.cordon.engine;

import java.util.Objects;

/**
 * One run, which its caller advances and changes. It begins at time 0 with everyone in the first compartment, default
 * parameters and no one using the links. A change holds from the current time on. Not thread-safe.
 *
 * <p>Where the network has groups, whatever is set for each place or link may be set for each group of each, place after
 * place or link after link. What is read for a place is over all its groups.
 */
public interface Simulation {
    /** Days since the start. */
    double time();

    /** Sets a parameter, with one value for each place. */
    void set(String parameter, double[] values);

    /** Sets, for each travel link, the share of its origin that leaves per day. */
    void setTravel(double[] rates);

    /** Sets, for each commuting link, the share of all its residents' time that is spent at the other end. */
    void setCommuting(double[] shares);

    /** Moves people between two compartments of a place; at most those who are there. */
    void move(int place, String from, String to, double people);

    /** The same within one group. Without a group, they are taken from each in proportion to its population. */
    default void move(int place, int group, String from, String to, double people) {
        Objects.checkIndex(group, 1);
        move(place, from, to, people);
    }

    /**
     * Sets how many people of each group, by column, one person of each group, by row, meets: one matrix, or one for each
     * place. Until then, everyone in a place mixes alike.
     */
    default void setContacts(double[][]... matrices) {
        throw new IllegalArgumentException("Contacts need a network with groups");
    }

    /** Lets everyone in a place mix alike, but for a factor on each pair of groups: one matrix, or one for each place. */
    default void setMixing(double[][]... factors) {
        throw new IllegalArgumentException("Mixing needs a network with groups");
    }

    /** One value for each group, place after place. An indicator has none where the group is empty. */
    default double[] readGroups(String column) {
        return read(column);
    }

    /** Copies those values into {@code into}, from {@code offset} on. */
    default void readGroups(String column, double[] into, int offset) {
        read(column, into, offset);
    }

    /**
     * Integrates up to the given time.
     *
     * @throws SolverException if a flow is not finite, empties a compartment below zero or changes too abruptly
     */
    void advanceTo(double time);

    /**
     * Copies one value for each place into {@code into}, from {@code offset} on.
     *
     * @param column a compartment, an indicator, or a recorded flow, which gives its total over the last day begun
     */
    void read(String column, double[] into, int offset);

    /** One value for each place; see {@link #read(String, double[], int)}. */
    double[] read(String column);

    /** The sum over all places of a compartment or a recorded flow. */
    double total(String column);

    /** People who have left one place and not yet reached the next. */
    double travelling();

    Statistics statistics();

    /** The work done so far: accepted steps, rejected steps, and evaluations of the flows over the whole network. */
    record Statistics(long steps, long rejected, long evaluations) {}
}
