package org.cordon.scenarios.internal.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.study.Figure;

/** A model's columns in plain words, and those that make up its daily tolls. */
public final class Words {

    private static final Map<String, String> USUAL =
            Map.of("attack", "share who have been infected", "weeklyAdmissions", "admissions a week per 100,000");

    private static final Map<String, String> SHORT =
            Map.of("attack", "attack rate", "weeklyAdmissions", "weekly admissions", Figure.HOSPITAL, "in hospital");

    private static final Predicate<String> REWRITTEN =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\(s\\)").asPredicate();

    private Words() {}

    /** The user's own texts that {@code prose.js} would rewrite. */
    public static List<String> names(Plan plan) {
        return Stream.of(
                        Stream.of(plan.name(), plan.title(), plan.description()),
                        plan.territory().places().stream().map(Place::name),
                        plan.measures().stream().map(Measure::family))
                .flatMap(texts -> texts)
                .filter(REWRITTEN)
                .distinct()
                .toList();
    }

    /** By column. A model's own meanings come first. */
    public static Map<String, String> meanings(ModelFile model) {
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

    /** In a few words, or else by its name. */
    public static String of(String column, ModelFile model) {
        return model.meaning(column).isEmpty() ? SHORT.getOrDefault(column, column) : model.meaning(column);
    }

    /** Its name, as separate words. */
    public static String of(ModelFile.Flow flow) {
        return flow.name().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    }

    /** One of a study's figures. */
    public static String of(Figure figure, ModelFile model) {
        String subject = of(figure.subject(), model);
        return switch (figure.kind()) {
            case PEAK -> "At the peak: " + subject;
            case PEAK_DAY -> "Day of the peak: " + subject;
            case FINAL, FINAL_MEAN ->
                "At the end: " + subject + (figure.group().isEmpty() ? "" : " · " + figure.group());
            case RED -> "Red places";
            case AGREEING -> "Places that agree with the reference map";
            case COST -> "Cost of the measures, per person";
        };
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
