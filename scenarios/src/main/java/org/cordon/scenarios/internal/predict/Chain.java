package org.cordon.scenarios.internal.predict;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;

/** The order in which a model's compartments follow an infection. */
final class Chain {
    private final ModelFile file;

    /** By compartment, the fewest flows from being infected. The susceptible are in none. */
    private final Map<String, Integer> depths = new HashMap<>();

    private final List<ModelFile.Flow> infections;
    private final List<String> entries;

    Chain(Plan plan) {
        file = plan.modelFile();
        infections = file.flows().stream()
                .filter(flow -> file.roles().infections().contains(flow.name()))
                .toList();
        if (infections.isEmpty()) {
            throw plan.where("model").error(Message.of("predict.noInfections"));
        }
        List<String> absent = plan.structure().strains().stream()
                .filter(strain -> !plan.seededStrains().contains(strain))
                .flatMap(List::stream)
                .toList();
        List<String> all =
                infections.stream().map(ModelFile.Flow::to).distinct().toList();
        entries = absent.containsAll(all)
                ? all
                : all.stream().filter(name -> !absent.contains(name)).toList();
        List<String> susceptible = file.structure().susceptible();
        infections.forEach(flow -> depths.put(flow.to(), 0));
        for (int depth = 0; depth < file.model().compartments().size(); depth++) {
            for (ModelFile.Flow flow : file.flows()) {
                if (depths.getOrDefault(flow.from(), -1) == depth && !susceptible.contains(flow.to())) {
                    depths.putIfAbsent(flow.to(), depth + 1);
                }
            }
        }
    }

    String susceptible() {
        return file.structure().naive().stream()
                .findFirst()
                .orElse(infections.get(0).from());
    }

    /** The compartments that new cases enter, of the strains that the scenario has. */
    List<String> entries() {
        return entries;
    }

    /** How long after infection a source sees people, in compartments. A flow is between two. */
    double depth(Source source) {
        return source.matches().stream()
                .mapToDouble(column -> flow(column)
                        .map(flow -> depths.getOrDefault(flow.from(), -1) + 0.5)
                        .orElse((double) depths.getOrDefault(column, depths.size())))
                .min()
                .orElseThrow();
    }

    /** Whether those whom a source sees were lately infected, and will soon move on. */
    boolean isPassing(Source source) {
        return source.matches().stream()
                .allMatch(column -> flow(column)
                        .map(flow -> depths.containsKey(flow.to()))
                        .orElse(depths.containsKey(column)
                                && file.flows().stream()
                                        .anyMatch(
                                                flow -> flow.from().equals(column) && depths.containsKey(flow.to()))));
    }

    /** The compartments that people pass through until a source sees them, or while they are infectious. */
    List<String> leadingTo(Source source) {
        Set<String> before = new HashSet<>(file.structure().infected());
        source.matches()
                .forEach(column ->
                        before.add(flow(column).map(ModelFile.Flow::from).orElse(column)));
        before.retainAll(depths.keySet());
        for (int round = 0; round < depths.size(); round++) {
            file.flows().stream()
                    .filter(flow -> before.contains(flow.to()) && depths.containsKey(flow.from()))
                    .forEach(flow -> before.add(flow.from()));
        }
        return file.model().compartments().stream().filter(before::contains).toList();
    }

    Optional<String> transmission() {
        return file.structure().transmission();
    }

    private Optional<ModelFile.Flow> flow(String column) {
        return file.flows().stream().filter(flow -> flow.name().equals(column)).findFirst();
    }
}
