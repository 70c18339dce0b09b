package org.cordon.scenarios.internal.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.format.Items;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Words;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Role;
import org.cordon.scenarios.internal.plan.Unit;
import org.cordon.scenarios.internal.read.Document;

/** One plan as the page sets it beside others: its headline figures, its daily tolls, and its measures for the timeline. */
public final class PlanView {

    /**
     * The answer of {@code /api/plan}.
     *
     * @param byPlace infections and deaths, by place of the results
     * @param abilities what a new measure may act on, and what may trigger one
     */
    private record Content(
            Message title,
            Message description,
            LocalDate start,
            int days,
            Map<String, Double> figures,
            Map<String, double[]> byPlace,
            Map<String, double[]> tolls,
            List<String> codes,
            Optional<Double> everyone,
            List<Row> measures,
            Abilities abilities,
            List<Message> warnings) {}

    private record Abilities(
            Optional<String> transmission,
            List<String> groups,
            List<String> factors,
            boolean links,
            Optional<String> trigger,
            Optional<String> tension,
            boolean parents,
            boolean optimise) {}

    /**
     * One measure, or all the weekly copies of one, which cannot be edited.
     *
     * @param name empty if it has none
     * @param cuts for the weekly copies of a restriction that multiplies one value, each week's deepest cut
     * @param places of the results; none if it is everywhere, and likewise {@code groups}
     */
    private record Row(
            String name,
            int number,
            Message label,
            double from,
            double until,
            boolean restrictive,
            boolean weekly,
            List<Double> cuts,
            Optional<String> trigger,
            List<Integer> places,
            List<String> groups,
            List<Controls.Control> controls) {}

    private PlanView() {}

    public static Object of(Document document, Optional<LocalDate> date, Checkpoints checkpoints) {
        Plan plan = document.plan();
        int from = date.map(plan.calendar()::day).orElse(0);
        if (from < 0 || from >= plan.calendar().days()) {
            throw new InputException("date", 0, Message.of("view.dateOutsideRun", date.orElseThrow()));
        }
        List<String> columns = Stream.concat(
                        Outcome.columns(plan).stream(),
                        Words.tolls(plan.modelFile()).values().stream().flatMap(List::stream))
                .distinct()
                .toList();
        Outcome outcome = checkpoints.run(plan, columns, run -> new Outcome(plan, from, columns, run));
        Map<String, Double> figures = new LinkedHashMap<>();
        Outcome.FIGURES.forEach(name -> figures.put(name, outcome.figures()[figures.size()]));
        Map<String, double[]> tolls = new LinkedHashMap<>();
        Words.tolls(plan.modelFile())
                .forEach((name, parts) ->
                        tolls.put(name, Block.round(outcome.run().total(parts))));
        return new Content(
                plan.labels().title(),
                plan.labels().description(),
                plan.calendar().start(),
                plan.calendar().days(),
                figures,
                Map.of("infections", outcome.infectionsByPlace(), "deaths", outcome.deathsByPlace()),
                tolls,
                plan.shown().territory().places().stream().map(Place::code).toList(),
                Optional.of(plan.unit()).filter(Unit::isShare).map(Unit::everyone),
                rows(document),
                abilities(document),
                outcome.run().warnings());
    }

    private static Abilities abilities(Document document) {
        Plan plan = document.plan();
        return new Abilities(
                plan.structure().transmission(),
                plan.groups().isPresent() ? plan.groups().names().labels() : List.of(),
                plan.groups().isPresent() ? plan.groups().factors() : List.of(),
                !plan.outline().routes().isEmpty(),
                plan.structure().admissionRate().or(plan.modelFile().roles()::tension),
                plan.modelFile().roles().tension(),
                plan.territory().grouping().isPresent(),
                document.root().has("optimise"));
    }

    /** A fit's weekly values are left out. */
    private static List<Row> rows(Document document) {
        Plan plan = document.plan();
        Map<String, Row> rows = new LinkedHashMap<>();
        for (int item = 0; item < plan.measures().size(); item++) {
            Measure measure = plan.measures().get(item);
            String label = measure.family();
            boolean weekly = measure.role().kind() == Role.Kind.WEEK_OF_MEASURE;
            if (measure.isFittedWeek() || measure.isNowhere()) {
                continue;
            }
            String key = weekly ? label : "#" + item;
            List<Double> cuts =
                    new ArrayList<>(rows.containsKey(key) ? rows.get(key).cuts() : List.of());
            if (weekly && measure.restrictive() && measure.multiply().size() == 1) {
                cuts.add(cut(measure, plan));
            }
            rows.put(
                    key,
                    new Row(
                            Items.nameOf(document.root().get("measures").items().get(item)),
                            item + 1,
                            plan.labels().measure(label),
                            rows.containsKey(key) ? rows.get(key).from() : measure.from(),
                            measure.until(),
                            measure.restrictive(),
                            weekly,
                            cuts,
                            measure.trigger().map(Measure.Trigger::by),
                            measure.isEverywhere()
                                    ? List.of()
                                    : Arrays.stream(Groups.indices(measure.places()))
                                            .map(plan::shownPlace)
                                            .distinct()
                                            .boxed()
                                            .toList(),
                            measure.isForEveryGroup()
                                    ? List.of()
                                    : Arrays.stream(Groups.indices(measure.groups()))
                                            .mapToObj(plan.groups()::label)
                                            .toList(),
                            weekly ? List.of() : Controls.valuesOf(plan, item)));
        }
        return List.copyOf(rows.values());
    }

    /** The deepest in any place or group that it covers. */
    private static double cut(Measure measure, Plan plan) {
        double[] factors = measure.multiply().values().iterator().next();
        int groups = plan.groups().size();
        return IntStream.range(0, factors.length)
                .filter(cell -> measure.places()[cell / groups] && measure.groups()[cell % groups])
                .mapToDouble(cell -> 1 - factors[cell])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
