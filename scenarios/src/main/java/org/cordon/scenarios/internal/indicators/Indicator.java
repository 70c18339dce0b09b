package org.cordon.scenarios.internal.indicators;

import java.time.LocalDate;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;

/** The four indicators, with the levels that France used from 28 May 2020. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Indicator {
    INCIDENCE("incidence", Message.of("indicators.incidence"), 10, 50, false),
    POSITIVITY("positivity", Message.of("indicators.positivity"), 0.05, 0.10, true),
    TENSION("tension", Message.of("indicators.tension"), 0.4, 0.6, true),
    R("R", Message.of("indicators.r"), 1, 1.5, false);

    private static final LocalDate TENSION_LOWERED = LocalDate.of(2020, 5, 28);

    public final String column;
    public final Message title;
    public final boolean isShare;
    private final double orange;
    private final double red;

    Indicator(String column, Message title, double orange, double red, boolean isShare) {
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

    public Numeral numeral(double value) {
        return isShare ? Numeral.percent(value) : Numeral.brief(value);
    }
}
