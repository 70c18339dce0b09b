package org.cordon.scenarios.internal.question;

import java.util.List;
import org.cordon.scenarios.internal.plan.Plan;

/** A scenario's observations, with the plan that also warns of what was left out of them. */
public record Observed(Plan plan, List<Source> sources) {}
