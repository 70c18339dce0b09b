package org.cordon.scenarios.internal.study;

/** Many runs, each a pure function of its number, so that any thread or machine can do any of them at any time. */
public interface Study {
    int size();

    /** The numbers that the study needs of one run. */
    double[] run(int index);
}
