package org.cordon.scenarios.internal.question;

import java.util.List;
import java.util.Map;
import org.cordon.regions.internal.DailyTable;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.plan.Calendar;

/**
 * Santé publique France's counts for some places.
 *
 * @param series by the name of their column; those of intensive care are by region
 * @param calendar from their first day to their last
 */
public record Surveillance(Territory territory, Map<String, List<DailyTable.Series>> series, Calendar calendar) {}
