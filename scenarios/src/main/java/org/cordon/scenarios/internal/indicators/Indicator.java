package org.cordon.scenarios.internal.indicators;

import java.time.LocalDate;
import org.cordon.scenarios.internal.text.Format;

/** The four indicators, with the levels that France used from 28 May 2020. */
public enum Indicator {
    INCIDENCE("incidence", "Positive tests per 100,000 people over 7 days", 10, 50, false),
    POSITIVITY("positivity", "Share of tests positive over 7 days", 0.05, 0.10, true),
    TENSION("tension", "Intensive care patients over the usual beds", 0.4, 0.6, true),
    R("R", "Effective R over 7 days", 1, 1.5, false);

    private static final LocalDate TENSION_LOWERED = LocalDate.of(2020, 5, 28);

    public final String column;
    public final String title;
    public final boolean isShare;
    private final double orange;
    private final double red;

    Indicator(String column, String title, double orange, double red, boolean isShare) {
        this.column = column;
        this.title = title;
        this.orange = orange;
        this.red = red;
        this.isShare = isShare;
    }

    /** In France, tension had higher levels at first. */
    Levels usual(boolean french, LocalDate date) {
        return this == TENSION && french && date.isBefore(TENSION_LOWERED)
                ? new Levels(0.6, 0.8)
                : new Levels(orange, red);
    }

    public String format(double value) {
        return isShare ? Format.percent(value) : Format.brief(value);
    }
}
