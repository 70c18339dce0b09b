package org.cordon.scenarios.internal.study;

import org.cordon.regions.Message;

/** Hears how far long work has come. It may be called from several threads. */
public interface Progress {
    Progress NONE = (what, done, total) -> {};

    void report(Message what, long done, long total);
}
