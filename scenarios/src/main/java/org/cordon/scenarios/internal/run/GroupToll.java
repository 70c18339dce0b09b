package org.cordon.scenarios.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;

/** What a run does to one group, over all places. What its model does not have is NaN. */
public record GroupToll(String label, double population, double infections, double deaths, double hospitalPeak) {
    /** From a day to the end. None if the plan has no groups. */
    public static List<GroupToll> of(Trajectory run, int from) {
        Plan plan = run.plan();
        ModelFile.Roles roles = plan.modelFile().roles();
        double[] people = plan.groups().isPresent() ? Rollup.toGroups(plan).parentSizes() : new double[0];
        List<GroupToll> tolls = new ArrayList<>();
        for (int group = 0; group < people.length; group++) {
            double[] dead = run.inGroup(roles.deaths(), group);
            tolls.add(new GroupToll(
                    plan.groups().label(group),
                    people[group],
                    roles.infections().isEmpty()
                            ? Double.NaN
                            : Arrays.stream(run.inGroup(roles.infections(), group))
                                    .skip(from + 1L)
                                    .sum(),
                    roles.deaths().isEmpty() ? Double.NaN : dead[dead.length - 1] - dead[from],
                    roles.hospital().isEmpty()
                            ? Double.NaN
                            : Arrays.stream(run.inGroup(roles.hospital(), group))
                                    .skip(from)
                                    .max()
                                    .orElseThrow()));
        }
        return tolls;
    }
}
