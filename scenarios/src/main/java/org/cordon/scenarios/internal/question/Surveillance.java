package org.cordon.scenarios.internal.question;

import java.util.Map;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.series.Series;
import org.cordon.scenarios.internal.plan.Calendar;

/**
 * Counts of tests and of hospital patients, for some places.
 *
 * @param series by Cordon's name for their column, then by place
 * @param beds for each place, the usual intensive care beds that its patients are set against, or NaN
 * @param calendar from their first day to their last
 */
public record Surveillance(
        Territory territory,
        boolean french,
        Map<String, Map<Integer, Series>> series,
        double[] beds,
        Calendar calendar) {
    public static final String POSITIVES = "P";
    public static final String TESTS = "T";
    public static final String INTENSIVE_CARE = "rea";
    public static final String ADMISSIONS = "incid_hosp";
}
