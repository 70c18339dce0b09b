package org.cordon.engine.internal.step;

/**
 * All that a run's caller has set, at one time. No array of it ever changes.
 *
 * @param parameters by tile, its {@link Bank#PARAMETERS}
 * @param contacts by place; empty if none were set
 * @param alike whether they scale contacts with anyone present
 */
record Settings(double[][] parameters, double[] travel, double[] commuting, double[][][] contacts, boolean alike) {}
