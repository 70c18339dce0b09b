package org.cordon.scenarios.internal.study;

/** Hears how far long work has come. It may be called from several threads. */
public interface Progress {
    Progress NONE = (what, done, total) -> {};

    void report(String what, long done, long total);
}
