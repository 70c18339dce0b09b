package org.cordon.scenarios.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cordon.scenarios.internal.plan.Contacts;
import org.cordon.scenarios.internal.plan.Plan;

/** The contacts in force. A measure scales each pair of groups once, by the smaller of their factors. */
final class Meetings {
    private final Plan plan;
    private final Optional<Contacts> contacts;
    private final int groups;
    private final List<String> names;

    Meetings(Plan plan) {
        this.plan = plan;
        contacts = plan.groups().contacts();
        groups = plan.groups().size();
        names = plan.groups().factors();
    }

    /**
     * A matrix for each place, or one for all. Where everyone mixes alike, it holds the factors alone.
     *
     * @param factors for a name, those of each measure that has any, by cell
     */
    double[][][] inForce(Function<String, List<double[]>> factors) {
        List<double[]> onAll = plan.isContacts(Contacts.ALL) ? factors.apply(Contacts.ALL) : List.of();
        List<List<double[]>> bySetting = contacts.stream()
                .flatMap(each -> each.settings().stream())
                .map(setting -> factors.apply(Contacts.factor(setting)))
                .toList();
        boolean usual = onAll.isEmpty() && bySetting.stream().allMatch(List::isEmpty);
        double[][][] matrices = new double
                [usual ? contacts.map(each -> each.matrices().length).orElse(1) : plan.sizes().length][groups][groups];
        for (int place = 0; place < matrices.length; place++) {
            for (int a = 0; a < groups; a++) {
                for (int b = 0; b < groups; b++) {
                    double met = contacts.isEmpty() ? 1 : 0;
                    for (int setting = 0; setting < bySetting.size(); setting++) {
                        met += contacts.orElseThrow().in(place, setting)[a][b]
                                * factor(bySetting.get(setting), place, a, b);
                    }
                    matrices[place][a][b] = met * factor(onAll, place, a, b);
                }
            }
        }
        return matrices;
    }

    /** Whether the people of a cell have any of the contacts that a name scales. */
    boolean concerns(String name, int cell) {
        int setting = names.indexOf(name) - 1;
        return setting < 0
                || Arrays.stream(contacts.orElseThrow().in(cell / groups, setting)[cell % groups])
                        .anyMatch(met -> met > 0);
    }

    private double factor(List<double[]> measures, int place, int a, int b) {
        double product = 1;
        for (double[] factors : measures) {
            double smaller = Conditions.smaller(factors[place * groups + a], factors[place * groups + b]);
            product *= Double.isNaN(smaller) ? 1 : smaller;
        }
        return product;
    }
}
