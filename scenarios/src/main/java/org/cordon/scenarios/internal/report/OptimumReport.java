package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.optimise.BestPlan;
import org.cordon.scenarios.internal.optimise.Compliance;
import org.cordon.scenarios.internal.optimise.Frontier;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.page.Words;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.show.OptimumTables;
import org.cordon.scenarios.internal.show.PlanCalendar;
import org.cordon.scenarios.internal.text.Format;

/** The report of a best plan: its calendar and maps, how near it comes to each limit, and what other plans lose. */
public final class OptimumReport {

    private static final int MAPS = 3;
    private static final int MOST_LINES = 6;

    /** One that is offered as a cure is left to be copied. */
    private static final Pattern FIGURE = Pattern.compile("(?<!as in |[\\w.])(peak|peakAnywhere|final)\\.(\\w+)");

    private final BestPlan result;
    private final Plan plan;
    private final Report report;

    private OptimumReport(BestPlan result) {
        this.result = result;
        plan = result.plan();
        report = new Report("Best plan", plan.title(), Assumptions.scope(plan));
    }

    public static Report of(BestPlan result, List<Message> warnings) {
        OptimumReport page = new OptimumReport(result);
        page.report
                .add(Block.heading(page.plain(OptimumTables.verdict(result))), Assumptions.caveat(page.plan))
                .warn(warnings)
                .add(
                        page.table(OptimumTables.plans(result)),
                        Block.list(page.plain(OptimumTables.remarks(result))),
                        Block.heading("The plan"),
                        Block.table(OptimumTables.values(result)));
        PlanCalendar.of(result).forEach(page::calendar);
        page.limits();
        result.frontier().ifPresent(page::frontier);
        page.curves();
        Assumptions.addTo(page.report, page.plan);
        return page.report;
    }

    /** Puts the problem's figures into words, where the terminal has their names. */
    private String plain(String text) {
        return FIGURE.matcher(text)
                .replaceAll(figure -> Matcher.quoteReplacement(
                        figure.group().equals("peak.hospital")
                                ? "hospital peak"
                                : switch (figure.group(1)) {
                                            case "peak" -> "peak of ";
                                            case "peakAnywhere" -> "worst local peak of ";
                                            default -> "last value of ";
                                        }
                                        + Words.of(figure.group(2), plan.modelFile())));
    }

    private List<String> plain(List<String> texts) {
        return texts.stream().map(this::plain).toList();
    }

    private Block table(List<List<String>> rows) {
        return Block.table(rows.stream().map(this::plain).toList());
    }

    private void calendar(PlanCalendar calendar) {
        int[] weeks = calendar.weeks();
        for (List<PlanCalendar.Row> rows : List.of(calendar.byPlace(), calendar.byGroup())) {
            if (!rows.isEmpty()) {
                report.add(Block.of("calendar")
                        .with("title", calendar.title() + ", by week")
                        .with("percent", calendar.isPercent())
                        .with(
                                "weeks",
                                Arrays.stream(weeks, 0, weeks.length - 1)
                                        .mapToObj(plan.calendar()::date)
                                        .toList())
                        .with(
                                "rows",
                                rows.stream()
                                        .map(row -> new PlanCalendar.Row(row.label(), Block.round(row.values())))
                                        .toList()));
            }
        }
        if (!calendar.isUniform() && report.useMaps(plan.geography())) {
            int count = Math.min(MAPS, weeks.length - 1);
            int[] edges = IntStream.rangeClosed(0, count)
                    .map(n -> weeks[n * (weeks.length - 1) / count])
                    .toArray();
            List<double[]> maps = IntStream.range(0, count)
                    .mapToObj(n -> calendar.map(edges[n], edges[n + 1]))
                    .toList();
            double most = maps.stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            report.add(Block.row(IntStream.range(0, count)
                            .mapToObj(n -> Block.valueMap(
                                            plan.calendar().date(edges[n]) + " to "
                                                    + plan.calendar().date(edges[n + 1] - 1),
                                            maps.get(n))
                                    .with("percent", calendar.isPercent())
                                    .with("most", most))
                            .toList())
                    .with("narrow", true));
        }
    }

    private void limits() {
        List<Compliance> limits = result.best().assessment().limits();
        if (!limits.isEmpty()) {
            report.add(Block.heading("The limits"), table(OptimumTables.limits(result)));
        }
        for (int n = 0; n < limits.size(); n++) {
            if (limits.get(n).day().isPresent()) {
                int limit = n;
                report.add(Block.row(charts(
                        limits.get(n), result.late().map(late -> late.limits().get(limit)))));
            }
        }
    }

    private List<Block> charts(Compliance limit, Optional<Compliance> late) {
        Goal goal = limit.limit().goal();
        String subject = goal.name().substring(goal.name().indexOf('.') + 1);
        Function<String, Chart> blank = title -> Chart.daily(
                        Words.of(subject, plan.modelFile()) + title,
                        plan.calendar().date(goal.first()))
                .level("limit", limit.limit().bound())
                .most(2 * Math.max(limit.limit().bound(), limit.value()));
        Chart highest = blank.apply(goal.areas().size() > 1 ? ", wherever it is highest" : "");
        highest.fan(
                limit.drawn().isPresent() ? "the plan, with 5% to 95% of the draws" : "the plan",
                highest(limit),
                limit.drawn()
                        .map(drawn -> List.of(drawn.quantile(0.05), drawn.quantile(0.95)))
                        .orElse(List.of()));
        late.ifPresent(other -> highest.dashed("a week late", highest(other)));
        if (goal.areas().size() == 1) {
            return List.of(highest.block());
        }
        Chart byPlace = blank.apply(" in the places nearest to the limit");
        IntStream.range(0, goal.areas().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        area -> -Arrays.stream(curve(limit, area)).sum()))
                .limit(MOST_LINES)
                .forEach(area -> byPlace.line(goal.areas().get(area).name(), curve(limit, area)));
        return List.of(highest.block(), byPlace.block());
    }

    private static double[] curve(Compliance limit, int area) {
        int length = limit.limit().goal().termsPerArea();
        return Arrays.copyOfRange(limit.terms(), area * length, (area + 1) * length);
    }

    private static double[] highest(Compliance limit) {
        double[] highest = curve(limit, 0);
        IntStream.range(0, limit.terms().length)
                .forEach(n -> highest[n % highest.length] = Math.max(highest[n % highest.length], limit.terms()[n]));
        return highest;
    }

    private void frontier(Frontier frontier) {
        if (frontier.plans().isEmpty()) {
            return;
        }
        String objective = plain(result.problem().objective().name());
        String other = plain(frontier.other().name());
        List<Block.Dot> curve = frontier.plans().stream()
                .map(each -> new Block.Dot("best plan", each.assessment().objective(), frontier.other(each)))
                .toList();
        report.add(
                Block.heading(Format.capitalised(objective) + " against " + other),
                Block.row(List.of(
                        Block.of("scatter")
                                .with("title", "Lower left is better on both counts")
                                .with("xLabel", Format.capitalised(objective))
                                .with("yLabel", Format.capitalised(other))
                                .with("curve", curve)
                                .with(
                                        "points",
                                        Stream.concat(
                                                        curve.stream().limit(1),
                                                        frontier.scenarios().stream()
                                                                .map(mark -> new Block.Dot(
                                                                        mark.title(), mark.objective(), mark.other())))
                                                .toList()),
                        table(OptimumTables.frontier(result, frontier)))),
                Block.text(
                        "Each plan on the line keeps the limits. A named scenario need not, and has its own assumptions and costs."));
    }

    private void curves() {
        Map<String, Plan> plans = new LinkedHashMap<>(Map.of("the plan", plan));
        result.late().ifPresent(late -> plans.put("a week late", late.plan()));
        result.uniform()
                .ifPresent(uniform ->
                        plans.put("the same everywhere", uniform.assessment().plan()));
        Map<String, Trajectory> runs = new LinkedHashMap<>();
        plans.forEach((label, each) -> runs.put(label, Trajectory.of(each)));
        ModelFile.Roles roles = plan.modelFile().roles();
        List<Block> charts = new ArrayList<>();
        for (Map.Entry<String, List<String>> series : List.of(
                Map.entry("New infections per day", roles.infections()),
                Map.entry("People in hospital", roles.hospital()))) {
            if (!series.getValue().isEmpty()) {
                Chart chart = Chart.daily(series.getKey(), plan.calendar().start())
                        .percent(plan.unit().isShare());
                runs.forEach((label, run) -> chart.line(label, plan.unit().scale(run.total(series.getValue()))));
                charts.add(chart.block());
            }
        }
        report.add(Block.heading("Over time"), Block.row(charts));
    }
}
