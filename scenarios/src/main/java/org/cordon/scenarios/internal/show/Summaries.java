package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.ensemble.EnsembleStudy;
import org.cordon.scenarios.internal.ensemble.Spread;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ReferenceMap;
import org.cordon.scenarios.internal.plan.StructureText;
import org.cordon.scenarios.internal.plan.Unit;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.sweep.Swept;

/** What each command prints of its result. */
public final class Summaries {
    private static final int MOST_NAMED = 12;
    private static final int MOST_RUNS = 16;
    private static final int MOST_HYPOTHESES = 8;
    private static final int MOST_PLACES = 18;

    private Summaries() {}

    public static Summary of(RunResult result) {
        Trajectory run = result.run();
        Plan plan = run.plan();
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(
                "",
                Message.of("word.peak"),
                Message.of("word.on"),
                Message.of("word.onDate", plan.calendar().end())));
        for (String name :
                plan.model().compartments().stream().limit(MOST_NAMED).toList()) {
            double[] total = run.total(name);
            int peak = Trajectory.peakDay(total);
            rows.add(List.of(
                    name,
                    plan.unit().numeral(total[peak]),
                    plan.calendar().date(peak),
                    plan.unit().numeral(total[total.length - 1])));
        }
        Summary summary = Summary.titled(plan.labels().title(), rows);
        if (plan.groups().isPresent()) {
            summary.blank().table(GroupTables.of(run));
        }
        result.r0()
                .ifPresent(r0 -> summary.line(result.herdThreshold()
                        .map(share -> Message.of("summary.r0", r0, Numeral.percent(share)))
                        .orElse(Message.of("reproduction.betweenHosts", r0))));
        result.exact().ifPresent(exact -> summary.line(Sentences.methodError(result)));
        run.zoning().ifPresent(zoning -> addZones(summary, zoning));
        return summary;
    }

    public static Summary of(Compared compared) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(
                "",
                Message.of("word.infections"),
                Message.of("word.deaths"),
                Message.of("word.hospitalPeak"),
                Message.of("word.on"),
                Message.of("word.daysOverCapacity"),
                Message.of("word.personDaysUnder"),
                Message.of("word.cost")));
        for (Outcome each : compared.outcomes()) {
            Unit unit = each.plan().unit();
            rows.add(List.of(
                    compared.name(each),
                    unit.numeral(each.infections()),
                    unit.numeral(each.deaths()),
                    unit.numeral(each.hospitalPeak()),
                    each.hospitalPeakDate().<Object>map(date -> date).orElse(""),
                    Numeral.brief(each.daysOverCapacity()),
                    unit.isShare()
                            ? Message.of("summary.each", each.personDays() / unit.everyone())
                            : Numeral.brief(each.personDays()),
                    Numeral.brief(each.cost())));
        }
        return ComparisonTables.addTo(Summary.titled(Message.of("summary.from", compared.from()), rows), compared);
    }

    public static Summary of(Swept swept) {
        Summary summary = new Summary().table(Tables.of(swept, MOST_RUNS, Figure::name));
        int more = swept.study().size() - MOST_RUNS;
        return more > 0 ? summary.indented(Message.of("summary.moreRuns", more)) : summary;
    }

    public static Summary of(Spread spread) {
        EnsembleStudy study = spread.study();
        return Summary.titled(
                Message.of(
                        "summary.quantiles",
                        study.plan().labels().title(),
                        study.options().runs()),
                Tables.of(spread, Figure::name));
    }

    public static Summary of(Ranking ranking) {
        return new Summary().table(Tables.of(ranking, MOST_HYPOTHESES)).blank().line(ranking.verdict());
    }

    public static Summary of(BestFit fit) {
        Labels labels = fit.plan().labels();
        Summary summary = new Summary()
                .line(Message.of(
                        "summary.fit",
                        labels.title(),
                        Numeral.plain(fit.logLikelihood(), 2),
                        fit.agreeing(),
                        fit.options().starts()));
        fit.laws().forEach(law -> summary.line(Sentences.law(law, labels)));
        summary.table(
                unlessEmpty(Tables.estimates(List.of("", Message.of("word.value"), Tables.interval(0.95), ""), fit)));
        fit.byWeek()
                .forEach((name, weeks) -> summary.indented(Phrases.labelled(
                        Message.of("summary.byWeek", name),
                        Text.few(
                                weeks.stream()
                                        .filter(each -> each.place().isEmpty())
                                        .map(each -> Numeral.rounded(each.value(), 3))
                                        .toList(),
                                MOST_RUNS))));
        fit.posterior()
                .ifPresent(posterior -> summary.blank()
                        .line(PosteriorTables.title(posterior))
                        .table(unlessEmpty(PosteriorTables.of(posterior, fit.estimates()))));
        summary.blank().line(Message.of("summary.errors")).table(Tables.errors(fit));
        for (int source : GroupTables.sources(fit)) {
            summary.blank().line(GroupTables.sharesTitle(fit, source)).table(GroupTables.shares(fit, source));
        }
        return summary;
    }

    private static List<List<?>> unlessEmpty(List<List<?>> table) {
        return table.size() > 1 ? table : List.of();
    }

    public static Summary of(Extrapolation forecast, String method) {
        return Summary.titled(Sentences.smoothing(forecast, method), Tables.of(forecast));
    }

    public static Summary of(IndicatorSeries indicators, int day) {
        Summary summary = Summary.titled(
                Message.of("label.onDate", indicators.calendar().date(day)),
                Tables.of(indicators, day).stream().limit(1 + MOST_PLACES).toList());
        if (indicators.counted().size() > MOST_PLACES) {
            summary.indented(
                    Message.of("summary.morePlaces", indicators.counted().size() - MOST_PLACES));
        }
        Sentences.levels(indicators, day).ifPresent(summary::line);
        return summary;
    }

    /** A scenario before it is run. {@code studies} are more facts, each a label and a text. */
    public static Summary check(Plan plan, List<? extends List<?>> studies) {
        Timeline timeline = new Timeline(plan);
        Calendar calendar = plan.calendar();
        List<List<?>> facts = new ArrayList<>();
        facts.add(List.of(
                Message.of("label.places"),
                Message.of(
                        "summary.population",
                        Numeral.brief(plan.territory().size()),
                        plan.unit().everyone())));
        List<Message> ofGroups = plan.groups().isPresent() ? GroupTables.facts(plan) : List.of();
        ofGroups.forEach(
                fact -> facts.add(List.of(fact.equals(ofGroups.get(0)) ? Message.of("label.groups") : "", fact)));
        facts.add(List.of(
                Message.of("label.days"),
                Message.of("summary.fromTo", calendar.days(), calendar.start(), calendar.end())));
        facts.add(List.of(
                Message.of("label.compartments"), String.join(", ", plan.model().compartments())));
        facts.add(List.of(Message.of("label.links"), timeline.links()));
        timeline.seeds().forEach(seed -> facts.add(List.of(Message.of("label.seed"), seed)));
        plan.zones()
                .flatMap(ZoneRule::reference)
                .ifPresent(map -> facts.add(List.of(Message.of("label.reference"), counts(map))));
        timeline.costs().ifPresent(costs -> facts.add(List.of(Message.of("label.costOfDay"), costs)));
        facts.addAll(studies);
        Summary summary = Summary.titled(
                        Message.of("summary.valid", plan.labels().title()), facts)
                .line(Message.of("structure.title"));
        StructureText.of(plan).forEach(summary::indented);
        summary.line(Message.of("label.parameters"))
                .table(plan.parameters().entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), timeline.parameter(entry.getKey(), entry.getValue())))
                        .toList())
                .line(Message.of("label.timeline"))
                .table(timeline.periods().stream()
                        .map(period -> List.of(
                                Phrases.range(period.from(), period.until()), period.measures(), period.values()))
                        .toList());
        timeline.conditional().forEach(summary::indented);
        return summary;
    }

    private static Message counts(ReferenceMap map) {
        return Phrases.labelled(
                map.title(),
                Arrays.stream(Zone.values())
                        .map(zone -> Message.of(
                                "summary.inZone",
                                Collections.frequency(map.zones().values(), zone),
                                Zoning.name(zone)))
                        .toList());
    }

    private static void addZones(Summary summary, Zoning zoning) {
        Plan plan = zoning.plan();
        Territory territory = plan.shown().territory();
        List<Message> red = IntStream.range(0, territory.size())
                .boxed()
                .filter(place -> zoning.zone(place) == Zone.RED)
                .sorted(Comparator.comparingDouble(place -> -zoning.values()[place]))
                .map(place -> Phrases.spaced(territory.place(place).name(), zoning.numeral(zoning.values()[place])))
                .toList();
        summary.blank()
                .line(Message.of(
                        "summary.red",
                        plan.calendar().date(zoning.rule().day()),
                        Phrases.column(zoning.rule().by(), plan),
                        red.isEmpty() ? Message.of("word.none") : Text.few(red, MOST_NAMED)));
        zoning.rule()
                .reference()
                .ifPresent(reference -> summary.line(
                        Message.sentences(Phrases.sentence(reference.title()), Sentences.agreement(zoning))));
        zoning.explanations().entrySet().stream().limit(MOST_NAMED / 2).forEach(reason -> {
            int place = reason.getKey();
            summary.indented(Message.of(
                    "summary.differs",
                    territory.place(place).name(),
                    Phrases.reference(zoning, place),
                    Zoning.name(zoning.zone(place)),
                    reason.getValue()));
        });
        if (zoning.differing().size() > MOST_NAMED / 2) {
            summary.indented(
                    Message.of("summary.allDiffering", zoning.differing().size()));
        }
    }
}
