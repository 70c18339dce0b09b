package org.cordon.scenarios.internal.question;

import java.util.List;
import org.cordon.scenarios.internal.plan.Plan;

/** What a fit is asked: which values make these observations most likely. */
public record Estimation(Plan plan, List<Source> sources, List<Unknown> unknowns, List<ObservedLinks> laws) {}
