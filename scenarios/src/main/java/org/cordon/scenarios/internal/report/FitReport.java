package org.cordon.scenarios.internal.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.cordon.scenarios.internal.show.PosteriorTables;
import org.cordon.scenarios.internal.show.Sentences;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of a fit: what was estimated, and how near the model comes. */
public final class FitReport {
    private FitReport() {}

    public static Report of(BestFit fit) {
        Plan plan = fit.plan();
        Optional<LocalDate> until = fit.options().until();
        Report report = new Report("Fit", plan.title(), Assumptions.scope(plan));

        report.add(
                        Block.figures(List.of(
                                Format.brief(fit.used().size()),
                                "observations fitted",
                                Format.brief(fit.estimates().size()),
                                "values estimated",
                                String.format(Locale.ROOT, "%,.1f", fit.logLikelihood()),
                                "log-likelihood",
                                fit.agreeing() + " of " + fit.options().starts(),
                                "starts reached this optimum")),
                        Block.note(
                                until.map(
                                                date -> "Curves before " + Format.date(date)
                                                        + " are fitted. From that day on they are predicted: the fit saw none of those observations.")
                                        .orElse(
                                                "Every curve here is fitted, not predicted. A close fit does not show that the model can forecast: test that with --until.")))
                .warn(fit.warnings())
                .add(
                        Block.heading("Model and observations"),
                        Block.text(
                                "Each figure is the sum of absolute errors over the sum observed, so lower is better."),
                        Block.table(Tables.errors(fit)),
                        charts(fit),
                        byPlace(fit));
        for (int source : GroupTables.sources(fit)) {
            report.add(
                    Block.heading(
                            "Shares of " + fit.used().sources().get(source).name()),
                    Block.table(GroupTables.shares(fit, source)));
        }
        report.add(
                Block.heading("Estimates"),
                Block.table(
                        List.of("Name", "Value", "95% interval", "Remark"),
                        fit.estimates().stream()
                                .filter(each ->
                                        each.place().isEmpty() && each.week().isEmpty())
                                .map(each -> Tables.row(each.name(), each))
                                .toList()));
        Map<String, List<List<String>>> own = fit.estimates().stream()
                .filter(each -> each.place().isPresent() && each.week().isEmpty())
                .collect(Collectors.groupingBy(
                        each -> each.quantity().name(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                each -> Tables.row(each.place().orElseThrow().name(), each), Collectors.toList())));
        if (!own.isEmpty()) {
            report.add(
                    Block.text("These have a value for each place or group, pulled toward the common one above."),
                    Block.choice(
                            "Estimate",
                            own.entrySet().stream()
                                    .map(name -> Block.option(
                                            name.getKey(),
                                            new double[0],
                                            List.of(Block.table(
                                                    List.of("For", "Value", "95% interval", "Remark"),
                                                    name.getValue()))))
                                    .toList()));
        }
        fit.byWeek().forEach((name, weeks) -> report.add(Block.heading(name + " by week"), weekly(plan, name, weeks)));
        fit.posterior()
                .ifPresent(posterior -> report.add(
                        Block.heading("The posterior"),
                        Block.text(PosteriorTables.title(posterior) + "."),
                        Block.table(PosteriorTables.of(posterior, fit.estimates()))));
        fit.laws().forEach(law -> report.add(Block.text(Sentences.law(law))));
        Assumptions.addTo(report, plan);
        return report;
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
            chart.line("model", pick.apply(fit.curves()[source]));
            fit.options()
                    .until()
                    .ifPresent(date -> chart.span(
                                    "predicted", fit.plan().calendar().day(date), last)
                            .dashed(
                                    "no change",
                                    pick.apply(baselines.get(source).noChange()))
                            .line(
                                    "recent trend",
                                    pick.apply(baselines.get(source).trend()),
                                    false));
        });
    }

    private static Block byPlace(BestFit fit) {
        List<String> header = new ArrayList<>(List.of("Place"));
        Map<String, Map<String, String>> cells = new LinkedHashMap<>();
        for (int n = 0; n < fit.curves().length; n++) {
            Source source = fit.used().sources().get(n);
            Map<String, Source> uses = new LinkedHashMap<>(Map.of(source.name(), source));
            if (fit.options().until().isPresent()) {
                uses.put(source.name() + ", predicted", fit.later().sources().get(n));
            }
            double[][] curves = fit.curves()[n];
            uses.forEach((title, part) -> {
                header.add(title);
                source.series().stream()
                        .map(Series::name)
                        .distinct()
                        .limit(RunFiles.MOST_PLACES)
                        .forEach(place -> cells.computeIfAbsent(place, name -> new HashMap<>(Map.of("Place", name)))
                                .put(
                                        title,
                                        Format.percent(part.error(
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
        Map<String, List<Estimate>> byPlace = estimates.stream()
                .collect(Collectors.groupingBy(
                        each -> each.place().map(Place::name).orElse("The common course"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Block.Choice> options = new ArrayList<>();
        List<Block> charts = new ArrayList<>();
        byPlace.forEach((place, weeks) -> {
            Function<ToDoubleFunction<Estimate>, double[]> daily =
                    part -> IntStream.range(0, plan.calendar().days())
                            .mapToDouble(day -> part.applyAsDouble(weeks.get(day / 7)))
                            .toArray();
            charts.add(Chart.daily(
                            name + ", with its 95% interval", plan.calendar().start())
                    .band(
                            "fitted",
                            daily.apply(Estimate::value),
                            daily.apply(Estimate::low),
                            daily.apply(Estimate::high))
                    .block());
            options.add(Block.option(place, new double[0], List.of(charts.get(charts.size() - 1))));
        });
        return charts.size() == 1 ? charts.get(0) : Block.choice("Place", options);
    }
}
