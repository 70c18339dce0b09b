package org.cordon.scenarios.internal.question;

import java.util.List;
import org.cordon.scenarios.internal.plan.Plan;

/** A scenario to draw on a frontier, with the frontier's two figures as its own model has them. */
public record Alternative(Plan plan, List<Goal> axes) {}
