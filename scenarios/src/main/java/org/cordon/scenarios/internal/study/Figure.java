package org.cordon.scenarios.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.ModelStructure;
import org.cordon.scenarios.internal.plan.Plan;

/**
 * One number that a study keeps of each run.
 *
 * @param subject the compartment or indicator that it is of, {@link #HOSPITAL}, or empty
 * @param group the one that it is of, or empty for everyone
 */
public record Figure(Kind kind, String subject, String group) {
    public Figure(Kind kind, String subject) {
        this(kind, subject, "");
    }
    /** All the hospital's compartments together, if there are several. */
    public static final String HOSPITAL = "hospital";

    private static final int MOST_OF_THE_INFECTIOUS = 6;

    /** What is taken of the subject. */
    public enum Kind {
        PEAK("peak."),
        PEAK_DAY("peakDay."),
        FINAL("final."),
        /** An indicator over all places, on the last day. */
        FINAL_MEAN("final."),
        RED("red"),
        AGREEING("agreeing"),
        COST("cost");

        private final String prefix;

        Kind(String prefix) {
            this.prefix = prefix;
        }
    }

    /** Every figure of a scenario, in the order of the columns. */
    public static List<Figure> all(Plan plan) {
        List<String> counted = new ArrayList<>(plan.model().compartments());
        if (plan.modelFile().roles().hospital().size() > 1) {
            counted.add(HOSPITAL);
        }
        List<Figure> figures = new ArrayList<>();
        for (String name : counted) {
            Stream.of(Kind.PEAK, Kind.PEAK_DAY, Kind.FINAL).forEach(kind -> figures.add(new Figure(kind, name)));
        }
        plan.model().indicators().forEach(name -> figures.add(new Figure(Kind.FINAL_MEAN, name)));
        plan.zones().ifPresent(rule -> {
            figures.add(new Figure(Kind.RED, ""));
            rule.reference().ifPresent(map -> figures.add(new Figure(Kind.AGREEING, "")));
        });
        figures.add(new Figure(Kind.COST, ""));
        if (plan.groups().isPresent()) {
            List<String> groups = plan.groups().names().labels();
            plan.model()
                    .compartments()
                    .forEach(name -> groups.forEach(group -> figures.add(new Figure(Kind.FINAL, name, group))));
            plan.model()
                    .indicators()
                    .forEach(name -> groups.forEach(group -> figures.add(new Figure(Kind.FINAL_MEAN, name, group))));
        }
        return figures;
    }

    /** The few that say most. */
    public static List<Figure> headlines(Plan plan) {
        List<Figure> all =
                all(plan).stream().filter(figure -> figure.group.isEmpty()).toList();
        ModelStructure structure = plan.structure();
        List<String> hospital = structure.roles().hospital();
        List<Figure> usual = Stream.of(
                        structure.attackRate().stream().map(name -> new Figure(Kind.FINAL_MEAN, name)),
                        structure.infectious().stream()
                                .flatMap(
                                        name -> Stream.of(new Figure(Kind.PEAK, name), new Figure(Kind.PEAK_DAY, name)))
                                .limit(MOST_OF_THE_INFECTIOUS),
                        (hospital.size() > 1 ? List.of(HOSPITAL) : hospital)
                                .stream().map(name -> new Figure(Kind.PEAK, name)),
                        structure.roles().deaths().stream().map(name -> new Figure(Kind.FINAL, name)),
                        all.stream().filter(figure -> figure.kind == Kind.AGREEING))
                .flatMap(figures -> figures)
                .distinct()
                .toList();
        List<Figure> chosen = usual.size() >= 2 ? usual : all.subList(0, Math.min(all.size() - 1, 6));
        Stream<Figure> cost = plan.measures().isEmpty() ? Stream.empty() : Stream.of(new Figure(Kind.COST, ""));
        return Stream.concat(chosen.stream(), cost).toList();
    }

    public String name() {
        return kind.prefix + subject + (group.isEmpty() ? "" : "." + group);
    }

    /** In words, given those for its subject. */
    public Message label(Message ofSubject) {
        return switch (kind) {
            case PEAK -> Message.of("study.peak", ofSubject);
            case PEAK_DAY -> Message.of("study.peakDay", ofSubject);
            case FINAL, FINAL_MEAN ->
                Message.of(group.isEmpty() ? "study.final" : "study.finalOfGroup", ofSubject, group);
            case RED -> Message.of("study.red");
            case AGREEING -> Message.of("study.agreeing");
            case COST -> Message.of("study.cost");
        };
    }

    /** Whether it is a number of people, summed over all places. */
    public boolean countsPeople() {
        return kind == Kind.PEAK || kind == Kind.FINAL;
    }
}
