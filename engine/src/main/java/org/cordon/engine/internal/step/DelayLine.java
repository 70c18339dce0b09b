package org.cordon.engine.internal.step;

/** Delayed links: they record departures and give them back as arrivals. */
interface DelayLine {
    /** Sets the rates of all the network's travel links. They apply to departures from now on. */
    void setRates(double[] rates);

    /** Records, or records again, the step being tried, from the polynomials of departures per unit rate. */
    void record(StepLoops method, double start, double end, double[] departures);

    History history();

    /** Makes the last recorded step final. */
    void accept();

    /**
     * Adds to {@link Bank#ARRIVALS} who arrives between the start of the step and each of its stage times. A delay
     * shorter than the step reads the step's own record.
     *
     * @param empty whether the bank counts as zero, whatever it holds
     * @return whether it still does
     */
    boolean deliver(StepLoops method, Tile tile, double start, double end, boolean empty);
}
