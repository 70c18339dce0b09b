package org.cordon.viewer.internal.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.scenarios.internal.plan.ModelFile;

/** A model's columns in plain words, and those that make up its daily tolls. */
final class Words {

    private static final Map<String, String> USUAL =
            Map.of("attack", "share who have been infected", "weeklyAdmissions", "admissions a week per 100,000");

    private Words() {}

    /** By column. A model's own meanings come first. */
    static Map<String, String> meanings(ModelFile model) {
        Map<String, String> meanings = new LinkedHashMap<>();
        model.columns().forEach(name -> meanings.put(name, USUAL.getOrDefault(name, name)));
        model.roles().tension().ifPresent(name -> meanings.put(name, "hospital tension: patients over beds"));
        model.model()
                .compartments()
                .forEach(name -> meanings.put(name, model.meaning(name).isEmpty() ? name : model.meaning(name)));
        model.flows()
                .forEach(flow -> meanings.put(
                        flow.name(), meanings.get(flow.from()) + " → " + meanings.get(flow.to()) + ", per day"));
        meanings.replaceAll((name, usual) -> model.meaning(name).isEmpty() ? usual : model.meaning(name));
        return meanings;
    }

    /** Those that the model has of infections, admissions and deaths, which are flows, and of the people in hospital. */
    static Map<String, List<String>> tolls(ModelFile model) {
        Map<String, List<String>> tolls = new LinkedHashMap<>();
        tolls.put("infections", model.roles().infections());
        tolls.put("admissions", into(model, model.roles().hospital()));
        tolls.put("deaths", into(model, model.roles().deaths()));
        tolls.put("hospital", model.roles().hospital());
        tolls.values().removeIf(List::isEmpty);
        return tolls;
    }

    private static List<String> into(ModelFile model, List<String> compartments) {
        return model.flows().stream()
                .filter(flow -> compartments.contains(flow.to()) && !compartments.contains(flow.from()))
                .map(ModelFile.Flow::name)
                .toList();
    }
}
