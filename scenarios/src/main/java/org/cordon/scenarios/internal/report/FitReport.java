package org.cordon.scenarios.internal.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.Place;
import org.cordon.regions.internal.series.Series;
import org.cordon.scenarios.internal.fit.Baselines;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.fit.Estimate;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.show.GroupTables;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.PosteriorTables;
import org.cordon.scenarios.internal.show.Sentences;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of a fit: what was estimated, and how near the model comes. */
public final class FitReport {
    private FitReport() {}

    public static Report of(BestFit fit) {
        Plan plan = fit.plan();
        Optional<LocalDate> until = fit.options().until();
        Report report = new Report(Message.of("label.fit"), plan.labels().title(), Assumptions.scope(plan));

        report.add(
                        Block.figures(List.of(
                                Numeral.brief(fit.used().size()),
                                Message.of("word.observationsFitted"),
                                Numeral.brief(fit.estimates().size()),
                                Message.of("word.valuesEstimated"),
                                Numeral.fixed(fit.logLikelihood(), 1),
                                Message.of("word.logLikelihood"),
                                Phrases.outOf(fit.agreeing(), fit.options().starts()),
                                Message.of("word.startsReachedOptimum"))),
                        Block.note(until.map(date -> Message.of("report.fittedUntil", date))
                                .orElse(Message.of("report.allFitted"))))
                .warn(fit.warnings())
                .add(
                        Block.heading(Message.of("label.modelAndObservations")),
                        Block.text(Message.of("report.figureSumAbsoluteErrors")),
                        Block.table(Tables.errors(fit)),
                        charts(fit),
                        byPlace(fit));
        for (int source : GroupTables.sources(fit)) {
            report.add(
                    Block.heading(GroupTables.sharesTitle(fit, source)), Block.table(GroupTables.shares(fit, source)));
        }
        report.add(
                Block.heading(Message.of("label.estimates")),
                Block.table(Tables.estimates(header(Message.of("label.name")), fit)));
        Map<String, List<List<?>>> own = fit.estimates().stream()
                .filter(each -> each.place().isPresent() && each.week().isEmpty())
                .collect(Collectors.groupingBy(
                        each -> each.quantity().name(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                each -> Tables.row(each.place().orElseThrow().name(), each), Collectors.toList())));
        if (!own.isEmpty()) {
            report.add(
                    Block.text(Message.of("report.valuePlaceOrGroup")),
                    Block.choice(
                            Message.of("label.estimate"),
                            own.entrySet().stream()
                                    .map(name -> Block.option(
                                            name.getKey(),
                                            Block.table(header(Message.of("label.for")), name.getValue())))
                                    .toList()));
        }
        fit.byWeek()
                .forEach((name, weeks) ->
                        report.add(Block.heading(Message.of("summary.byWeek", name)), weekly(plan, name, weeks)));
        fit.posterior()
                .ifPresent(posterior -> report.add(
                        Block.heading(Message.of("label.thePosterior")),
                        Block.text(Phrases.sentence(PosteriorTables.title(posterior))),
                        Block.table(PosteriorTables.of(posterior, fit.estimates()))));
        fit.laws().forEach(law -> report.add(Block.text(Sentences.law(law, plan.labels()))));
        Assumptions.addTo(report, plan);
        return report;
    }

    private static List<Message> header(Message first) {
        return List.of(first, Message.of("label.value"), Tables.interval(0.95), Message.of("label.remark"));
    }

    private static Block charts(BestFit fit) {
        int last = fit.lastDay();
        List<Source> sources = fit.used().sources();
        double[][][] observed = new double[sources.size()][][];
        for (int n = 0; n < observed.length; n++) {
            double[][] curves = sources.get(n).curves(last);
            Source held = fit.later().sources().get(n);
            IntStream.range(0, held.days().length)
                    .forEach(i -> curves[held.seriesOf()[i]][held.days()[i]] = held.values()[i]);
            observed[n] = curves;
        }
        List<Baselines> baselines =
                IntStream.range(0, sources.size()).mapToObj(fit::baselines).toList();
        return EvidenceCharts.of(fit.plan(), sources, observed, (chart, source, pick) -> {
            chart.line(Message.of("word.model"), pick.apply(fit.curves()[source]));
            fit.options()
                    .until()
                    .ifPresent(date -> chart.span(
                                    Message.of("word.predicted"),
                                    fit.plan().calendar().day(date),
                                    last)
                            .dashed(
                                    Message.of("word.noChange"),
                                    pick.apply(baselines.get(source).noChange()))
                            .line(
                                    Message.of("word.recentTrend"),
                                    pick.apply(baselines.get(source).trend()),
                                    false));
        });
    }

    private static Block byPlace(BestFit fit) {
        List<Object> header = new ArrayList<>(List.of(Message.of("label.place")));
        Map<String, Map<Object, Object>> cells = new LinkedHashMap<>();
        for (int n = 0; n < fit.curves().length; n++) {
            Source source = fit.used().sources().get(n);
            Object label = Phrases.capital(fit.plan().labels().observation(source.name()));
            Map<Object, Source> uses = new LinkedHashMap<>(Map.of(label, source));
            if (fit.options().until().isPresent()) {
                uses.put(
                        Phrases.commas(label, Message.of("word.predicted")),
                        fit.later().sources().get(n));
            }
            double[][] curves = fit.curves()[n];
            uses.forEach((title, part) -> {
                header.add(title);
                source.series().stream()
                        .map(Series::name)
                        .distinct()
                        .limit(RunFiles.MOST_PLACES)
                        .forEach(place -> cells.computeIfAbsent(
                                        place, name -> new HashMap<>(Map.of(Message.of("label.place"), name)))
                                .put(
                                        title,
                                        Numeral.percent(part.error(
                                                curves,
                                                series -> source.series()
                                                        .get(series)
                                                        .name()
                                                        .equals(place)))));
            });
        }
        return cells.size() == 1
                ? Block.row(List.of())
                : Block.table(
                        header,
                        cells.values().stream()
                                .map(row -> header.stream()
                                        .map(title -> row.getOrDefault(title, ""))
                                        .toList())
                                .toList());
    }

    private static Block weekly(Plan plan, String name, List<Estimate> estimates) {
        Map<Object, List<Estimate>> byPlace = estimates.stream()
                .collect(Collectors.groupingBy(
                        each -> each.place().<Object>map(Place::name).orElse(Message.of("label.theCommonCourse")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<Object, List<Block>> charts = new LinkedHashMap<>();
        byPlace.forEach((place, weeks) -> {
            Function<ToDoubleFunction<Estimate>, double[]> daily =
                    part -> IntStream.range(0, plan.calendar().days())
                            .mapToDouble(day -> part.applyAsDouble(weeks.get(day / 7)))
                            .toArray();
            charts.put(
                    place,
                    List.of(Chart.daily(
                                    Message.of("report.withInterval", name, Numeral.percent(0.95)),
                                    plan.calendar().start())
                            .band(
                                    Message.of("word.fitted"),
                                    daily.apply(Estimate::value),
                                    daily.apply(Estimate::low),
                                    daily.apply(Estimate::high))
                            .block()));
        });
        return Block.byPlace(charts);
    }
}
