package org.cordon.scenarios.internal.indicators;

import java.util.Optional;
import org.cordon.geo.internal.Zone;
import org.cordon.scenarios.internal.text.Format;

/** The four indicators that France followed in 2020, with the levels at which each turned orange and red. */
public enum Indicator {
    INCIDENCE("incidence", "Positive tests per 100,000 people over 7 days", 10, 50, false),
    POSITIVITY("positivity", "Share of tests positive over 7 days", 0.05, 0.10, true),
    TENSION("tension", "Intensive care patients over the usual beds", 0.6, 0.8, true),
    R("R", "Effective R over 7 days", 1, 1.5, false);

    public final String column;
    public final String title;
    public final double orange;
    public final double red;
    public final boolean isShare;

    Indicator(String column, String title, double orange, double red, boolean isShare) {
        this.column = column;
        this.title = title;
        this.orange = orange;
        this.red = red;
        this.isShare = isShare;
    }

    public Optional<Zone> level(double value) {
        return Double.isNaN(value)
                ? Optional.empty()
                : Optional.of(value >= red ? Zone.RED : value >= orange ? Zone.ORANGE : Zone.GREEN);
    }

    public String format(double value) {
        return isShare ? Format.percent(value) : Format.brief(value);
    }
}
