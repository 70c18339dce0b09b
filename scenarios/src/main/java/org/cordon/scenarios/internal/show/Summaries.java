package org.cordon.scenarios.internal.show;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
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
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ReferenceMap;
import org.cordon.scenarios.internal.plan.Unit;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.reproduction.Reproduction;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.sweep.Swept;
import org.cordon.scenarios.internal.text.Format;

/** What each command prints of its result, as lines of text. */
public final class Summaries {
    private static final int MOST_NAMED = 12;
    private static final int MOST_RUNS = 16;
    private static final int MOST_HYPOTHESES = 8;
    private static final int MOST_PLACES = 18;

    private Summaries() {}

    public static List<String> of(RunResult result) {
        Trajectory run = result.run();
        Plan plan = run.plan();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "peak", "on", "on " + plan.calendar().end()));
        for (String name :
                plan.model().compartments().stream().limit(MOST_NAMED).toList()) {
            double[] total = run.total(name);
            int peak = Trajectory.peakDay(total);
            rows.add(List.of(
                    name,
                    plan.unit().format(total[peak]),
                    plan.calendar().text(peak),
                    plan.unit().format(total[total.length - 1])));
        }
        List<String> lines = titled(plan.title(), rows);
        if (plan.groups().isPresent()) {
            lines.add("");
            lines.addAll(Tables.lines(GroupTables.of(run)));
        }
        result.r0()
                .ifPresent(r0 -> lines.add("R0 is " + Format.brief(r0) + ", and the herd threshold "
                        + Format.percent(Reproduction.herdThreshold(r0)) + "."));
        result.exact().ifPresent(exact -> lines.add(Sentences.methodError(result)));
        run.zoning().ifPresent(zoning -> lines.addAll(zones(zoning)));
        return lines;
    }

    public static List<String> of(Compared compared) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "",
                "infections",
                "deaths",
                "hospital peak",
                "on",
                "days over capacity",
                "person-days under measures",
                "cost"));
        for (Outcome each : compared.outcomes()) {
            Unit unit = each.plan().unit();
            rows.add(List.of(
                    compared.name(each),
                    unit.format(each.infections()),
                    unit.format(each.deaths()),
                    unit.format(each.hospitalPeak()),
                    each.hospitalPeakDate().map(LocalDate::toString).orElse(""),
                    Format.brief(each.daysOverCapacity()),
                    unit.isShare()
                            ? Format.brief(each.personDays() / unit.everyone()) + " each"
                            : Format.brief(each.personDays()),
                    Format.brief(each.cost())));
        }
        List<String> lines = titled("From " + compared.from(), rows);
        lines.addAll(ComparisonTables.lines(compared));
        return lines;
    }

    public static List<String> of(Swept swept) {
        List<String> lines = Tables.lines(Tables.of(swept, MOST_RUNS, Figure::name));
        if (swept.study().size() > MOST_RUNS) {
            lines.add("  and " + (swept.study().size() - MOST_RUNS) + " more runs");
        }
        return lines;
    }

    public static List<String> of(Spread spread) {
        EnsembleStudy study = spread.study();
        return titled(
                study.plan().title() + ": quantiles of " + study.options().runs() + " runs",
                Tables.of(spread, Figure::name));
    }

    public static List<String> of(Ranking ranking) {
        List<String> lines = Tables.lines(Tables.of(ranking, MOST_HYPOTHESES));
        lines.add("");
        lines.add(ranking.verdict().english());
        return lines;
    }

    public static List<String> of(BestFit fit) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "%s: log-likelihood %.2f, reached by %d of %d starts",
                fit.plan().title(),
                fit.logLikelihood(),
                fit.agreeing(),
                fit.options().starts()));
        fit.laws().forEach(law -> lines.add(Sentences.law(law)));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "value", "95% interval", "")));
        fit.estimates().stream()
                .filter(each -> each.place().isEmpty() && each.week().isEmpty())
                .forEach(each -> rows.add(Tables.row(each.name(), each)));
        lines.addAll(rows.size() > 1 ? Tables.lines(rows) : List.of());
        fit.byWeek()
                .forEach((name, weeks) -> lines.add("  " + name + " by week: "
                        + Text.some(
                                weeks.stream()
                                        .filter(each -> each.place().isEmpty())
                                        .map(each -> Format.rounded(each.value(), 3))
                                        .toList(),
                                MOST_RUNS)));
        fit.posterior().ifPresent(posterior -> {
            lines.add("");
            List<List<String>> drawn = PosteriorTables.of(posterior, fit.estimates());
            lines.addAll(titled(PosteriorTables.title(posterior), drawn.size() > 1 ? drawn : List.of()));
        });
        lines.add("");
        lines.addAll(titled("Sum of absolute errors over the sum observed", Tables.errors(fit)));
        for (int source : GroupTables.sources(fit)) {
            lines.add("");
            lines.addAll(
                    titled("Shares of " + fit.used().sources().get(source).name(), GroupTables.shares(fit, source)));
        }
        return lines;
    }

    public static List<String> of(Extrapolation forecast, String method) {
        return titled(Sentences.smoothing(forecast, method), Tables.of(forecast));
    }

    public static List<String> of(IndicatorSeries indicators, int day) {
        List<List<String>> rows =
                Tables.of(indicators, day).stream().limit(1 + MOST_PLACES).toList();
        List<String> lines = titled("On " + indicators.calendar().date(day), rows);
        if (indicators.counted().size() > MOST_PLACES) {
            lines.add("  and " + (indicators.counted().size() - MOST_PLACES) + " more places");
        }
        Sentences.levels(indicators, day).ifPresent(lines::add);
        return lines;
    }

    /** A scenario before it is run. {@code studies} are more facts, each a label and a text. */
    public static List<String> check(Plan plan, List<List<String>> studies) {
        Timeline timeline = new Timeline(plan);
        Calendar calendar = plan.calendar();
        List<List<String>> facts = new ArrayList<>();
        facts.add(List.of(
                "Places",
                Format.brief(plan.territory().size()) + ", with a population of "
                        + Format.brief(plan.unit().everyone())));
        List<String> ofGroups = plan.groups().isPresent() ? GroupTables.facts(plan) : List.of();
        ofGroups.forEach(fact -> facts.add(List.of(fact.equals(ofGroups.get(0)) ? "Groups" : "", fact)));
        facts.add(List.of("Days", calendar.days() + ", from " + calendar.start() + " to " + calendar.end()));
        facts.add(List.of("Compartments", String.join(", ", plan.model().compartments())));
        facts.add(List.of("Links", timeline.links()));
        timeline.seeds().forEach(seed -> facts.add(List.of("Seed", seed)));
        plan.zones().flatMap(ZoneRule::reference).ifPresent(map -> facts.add(List.of("Reference", counts(map))));
        if (!timeline.costs().isEmpty()) {
            facts.add(List.of("Cost of a day", timeline.costs()));
        }
        facts.addAll(studies);
        List<String> lines = titled(plan.title() + ": valid", facts);
        lines.addAll(titled(
                "Parameters",
                plan.parameters().entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), timeline.parameter(entry.getKey(), entry.getValue())))
                        .toList()));
        lines.addAll(titled(
                "Timeline",
                timeline.periods().stream()
                        .map(period ->
                                List.of(period.from() + " to " + period.until(), period.measures(), period.values()))
                        .toList()));
        timeline.conditional().forEach(sentence -> lines.add("  " + sentence));
        return lines;
    }

    private static String counts(ReferenceMap map) {
        return map.title() + ": "
                + Arrays.stream(Zone.values())
                        .map(zone -> Collections.frequency(map.zones().values(), zone) + " " + zone.label())
                        .collect(Collectors.joining(", "));
    }

    private static List<String> zones(Zoning zoning) {
        Territory territory = zoning.plan().shown().territory();
        List<String> red = IntStream.range(0, territory.size())
                .boxed()
                .filter(place -> zoning.zone(place) == Zone.RED)
                .sorted(Comparator.comparingDouble(place -> -zoning.values()[place]))
                .map(place -> territory.place(place).name() + " " + zoning.format(zoning.values()[place]))
                .toList();
        List<String> lines = new ArrayList<>(List.of(""));
        lines.add("Red on " + zoning.plan().calendar().date(zoning.rule().day()) + ", by "
                + zoning.rule().by() + ": " + (red.isEmpty() ? "none" : Text.some(red, MOST_NAMED)));
        zoning.rule()
                .reference()
                .ifPresent(reference -> lines.add(reference.title() + ". " + Sentences.agreement(zoning)));
        zoning.reasons().entrySet().stream().limit(MOST_NAMED / 2).forEach(reason -> {
            int place = reason.getKey();
            lines.add("  " + territory.place(place).name() + " is " + zoning.referenceLabel(place) + " there and "
                    + zoning.zone(place).label() + " here. " + reason.getValue());
        });
        if (zoning.differing().size() > MOST_NAMED / 2) {
            lines.add("  The report lists all " + zoning.differing().size() + " that differ.");
        }
        return lines;
    }

    public static List<String> titled(String title, List<List<String>> rows) {
        List<String> lines = new ArrayList<>(List.of(title));
        lines.addAll(Tables.lines(rows));
        return lines;
    }
}
