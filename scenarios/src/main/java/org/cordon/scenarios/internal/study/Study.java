package org.cordon.scenarios.internal.study;

/**
 * Many runs, each a pure function of its number, so that any thread or machine can do any of them at any time. So runs are not
 * packed side by side in vector lanes: they would share their steps, and a run's numbers would depend on its companions.
 */
public interface Study {
    int size();

    /** The numbers that the study needs of one run. */
    double[] run(int index);
}
