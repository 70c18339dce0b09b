package org.cordon.scenarios.internal.job;

import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Workers;

/** A service that does a study's runs on other machines. The cluster jar has one. */
public interface Cluster {
    Runner runner(Job job, Workers driver);
}
