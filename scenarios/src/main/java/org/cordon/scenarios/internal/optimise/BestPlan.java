package org.cordon.scenarios.internal.optimise;

import java.util.List;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Problem;

/**
 * The result of {@code optimise}.
 *
 * @param global whether the search was by evolution, or else by gradients
 * @param agreeing the starts that came within 1% of the best
 * @param uniform the best plan that is the same in all places, if the decisions let them differ
 * @param late the best plan with its measures a week later
 */
public record BestPlan(
        Problem problem,
        SearchStudy.Options options,
        Choice best,
        boolean global,
        int agreeing,
        boolean converged,
        Optional<Choice> uniform,
        Optional<Assessment> late,
        Optional<Frontier> frontier,
        List<Message> cautions) {

    public Plan plan() {
        return best.assessment().plan();
    }

    public boolean isFeasible() {
        return best.assessment().isFeasible();
    }
}
