package org.cordon.scenarios.internal.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.ModelStructure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.study.Figure;

/** A model's columns in plain words, and those that make up its daily tolls. The user's own names stay as they are. */
public final class Words {

    private Words() {}

    /** By column, as titles. A model's own meanings come first. */
    public static Map<String, Message> meanings(Plan plan) {
        ModelFile model = plan.modelFile();
        Map<String, Message> meanings = new LinkedHashMap<>();
        model.columns()
                .forEach(name -> meanings.put(
                        name, of(name, plan, Message.of("word.attackShare"), Message.of("word.weeklyAdmissionRate"))));
        model.roles().tension().ifPresent(name -> meanings.put(name, Message.of("word.hospitalTension")));
        meanings.replaceAll(
                (name, usual) -> Phrases.capital(plan.labels().meaning(name).orElse(usual)));
        model.flows().stream()
                .filter(flow -> plan.labels().meaning(flow.name()).isEmpty())
                .forEach(flow -> meanings.put(
                        flow.name(),
                        Message.of("word.flow", Phrases.capital(of(flow.from(), plan)), of(flow.to(), plan))));
        return meanings;
    }

    /** In a few words, or else by its name. */
    public static Message of(String column, Plan plan) {
        return column.equals(Figure.HOSPITAL) && !plan.modelFile().columns().contains(column)
                ? Message.of("word.inHospital")
                : of(column, plan, Message.of("word.attackRate"), Message.of("word.weeklyAdmissions"));
    }

    private static Message of(String column, Plan plan, Message attackRate, Message admissionRate) {
        ModelStructure structure = plan.structure();
        return plan.labels()
                .meaning(column)
                .or(() -> structure.attackRate().filter(column::equals).map(name -> attackRate))
                .or(() -> structure.admissionRate().filter(column::equals).map(name -> admissionRate))
                .orElse(plan.labels().name(Labels.Part.INDICATOR, column));
    }

    /** One of a study's figures. */
    public static Message of(Figure figure, Plan plan) {
        return figure.label(of(figure.subject(), plan));
    }

    /** Those that the model has of infections, admissions and deaths, which are flows, and of the people in hospital. */
    public static Map<String, List<String>> tolls(ModelFile model) {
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
