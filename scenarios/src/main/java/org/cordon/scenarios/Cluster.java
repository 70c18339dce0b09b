package org.cordon.scenarios;

import java.util.function.ObjIntConsumer;

/** A service that does a study's runs on other machines. The cluster jar has one. */
public interface Cluster {
    /** Does the runs numbered {@code from} and up, and hands over their results in order. */
    void run(Job job, int from, ObjIntConsumer<double[]> sink);
}
