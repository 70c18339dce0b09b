package org.cordon.scenarios.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cordon.scenarios.internal.format.Items;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Role;
import org.cordon.scenarios.internal.plan.Rule;
import org.cordon.scenarios.internal.read.Document;

/** The text of the measures that a study has added or replaced. Their dates and values are written like any other. */
final class MeasuresText {
    private MeasuresText() {}

    /** The scenario with an entry for each measure of a plan, in the same order. */
    static Node arranged(Document document, Plan variant) {
        List<Rule> given = document.plan().outline().rules();
        List<Rule> rules = variant.outline().rules();
        Node root = document.root();
        for (Rule lender : newLenders(given, rules)) {
            root = Items.redirected(root, given.get(lender.entry()).name(), lender.name());
        }
        List<Node> measures = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.entry() == Rule.NEW) {
                measures.add(fittedWeek(root.withEntries(Map.of()), variant, measures.size()));
            } else {
                Node own = root.get("measures").items().get(rule.entry());
                measures.add(rule.equals(given.get(rule.entry())) ? own : replacing(own.without("whenFitted"), rule));
            }
        }
        return root.with("measures", root.withItems(measures));
    }

    /** Less the measures that the study replaced, unless something still takes a date or a value from them. */
    static Node pruned(Node root, Plan given, Plan variant) {
        List<String> idle = newLenders(
                        given.outline().rules(), variant.outline().rules())
                .stream()
                .map(Rule::name)
                .filter(name -> !Items.refers(without(root, List.of(name)), name))
                .toList();
        return idle.isEmpty() ? root : without(root, idle);
    }

    private static Node without(Node root, List<String> names) {
        return root.with(
                "measures",
                root.withItems(root.get("measures").items().stream()
                        .filter(measure -> !names.contains(Items.nameOf(measure)))
                        .toList()));
    }

    private static List<Rule> newLenders(List<Rule> given, List<Rule> rules) {
        return rules.stream()
                .filter(rule -> rule.role().equals(Role.LENDER) && !given.contains(rule))
                .toList();
    }

    private static Node replacing(Node own, Rule rule) {
        return rule.role().equals(Role.LENDER)
                ? Items.lender(own, rule.name())
                : own.with("name", own.withText(rule.name()))
                        .with("weekOf", own.withText(rule.role().whole()));
    }

    private static Node fittedWeek(Node blank, Plan plan, int item) {
        Measure week = plan.measures().get(item);
        Node set = blank;
        for (String parameter : week.set().keySet()) {
            set = set.with(parameter, blank.withText("0"));
        }
        Node begun = blank.with("name", blank.withText(week.name()))
                .with("fittedWeek", blank.withText("true"))
                .with("from", blank.withText(plan.calendar().text(week.from())));
        return (Double.isFinite(week.until())
                        ? begun.with("until", blank.withText(plan.calendar().text(week.until())))
                        : begun)
                .with("restrictive", blank.withText("false"))
                .with("set", set);
    }
}
