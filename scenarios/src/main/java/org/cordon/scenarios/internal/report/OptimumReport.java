package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.PlanCalendar;
import org.cordon.scenarios.internal.study.Figure;

/** The report of a best plan: its calendar and maps, how near it comes to each limit, and what other plans lose. */
public final class OptimumReport {

    private static final int MAPS = 3;
    private static final int MOST_LINES = 6;

    private final BestPlan result;
    private final Plan plan;
    private final Report report;
    private final OptimumTables tables;

    private OptimumReport(BestPlan result) {
        this.result = result;
        plan = result.plan();
        report = new Report(Message.of("label.bestPlan"), plan.labels().title(), Assumptions.scope(plan));
        tables = new OptimumTables(result, name -> figure(name, result.plan()));
    }

    public static Report of(BestPlan result) {
        OptimumReport page = new OptimumReport(result);
        OptimumTables tables = page.tables;
        page.report
                .add(Block.heading(tables.verdict()), Assumptions.caveat(page.plan))
                .warn(tables.warnings())
                .add(
                        Block.table(tables.plans()),
                        Block.list(tables.remarks()),
                        Block.heading(Message.of("label.thePlan")),
                        Block.table(tables.values()));
        PlanCalendar.of(result).forEach(page::calendar);
        page.limits();
        result.frontier().ifPresent(page::frontier);
        page.curves();
        Assumptions.addTo(page.report, page.plan);
        return page.report;
    }

    /** A figure of the problem in words, where the terminal has its name. A stock keeps the user's. */
    private static Object figure(String name, Plan plan) {
        int dot = name.indexOf('.') + 1;
        Message subject = Words.of(name.substring(dot), plan);
        return switch (dot == 0 ? name : name.substring(0, dot)) {
            case "cost" -> Message.of("word.cost");
            case "deaths" -> Message.of("word.deaths");
            case "infections" -> Message.of("word.infections");
            case "peak." ->
                name.equals("peak." + Figure.HOSPITAL)
                        ? Message.of("word.hospitalPeak")
                        : Message.of("bestPlan.peak", subject);
            case "peakAnywhere." -> Message.of("bestPlan.peakAnywhere", subject);
            case "final." -> Message.of("bestPlan.last", subject);
            default -> name;
        };
    }

    private void calendar(PlanCalendar calendar) {
        int[] weeks = calendar.weeks();
        for (List<PlanCalendar.Row> rows : List.of(calendar.byPlace(), calendar.byGroup())) {
            if (!rows.isEmpty()) {
                report.add(Block.of("calendar")
                        .with("title", Phrases.commas(calendar.title(), Message.of("word.byWeek")))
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
                                            Phrases.range(
                                                    plan.calendar().date(edges[n]),
                                                    plan.calendar().date(edges[n + 1] - 1)),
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
            report.add(Block.heading(Message.of("label.theLimits")), Block.table(tables.limits()));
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
        Object subject =
                Phrases.capital(Words.of(goal.name().substring(goal.name().indexOf('.') + 1), plan));
        Function<Object, Chart> blank =
                title -> Chart.daily(title, plan.calendar().date(goal.first()))
                        .level(Message.of("word.limit"), limit.limit().bound())
                        .most(2 * Math.max(limit.limit().bound(), limit.value()));
        Chart highest = blank.apply(goal.areas().size() > 1 ? Message.of("bestPlan.highest", subject) : subject);
        highest.fan(
                limit.drawn().isPresent() ? Message.of("report.planWithDraws") : Message.of("word.thePlan"),
                highest(limit),
                limit.drawn()
                        .map(drawn -> List.of(drawn.quantile(0.05), drawn.quantile(0.95)))
                        .orElse(List.of()));
        late.ifPresent(other -> highest.dashed(Message.of("word.aWeekLate"), highest(other)));
        if (goal.areas().size() == 1) {
            return List.of(highest.block());
        }
        Chart byPlace = blank.apply(Message.of("bestPlan.nearestPlaces", subject));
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
        Object objective = Phrases.capital(figure(result.problem().objective().name(), plan));
        Object other = figure(frontier.other().name(), plan);
        List<Block.Dot> curve = frontier.plans().stream()
                .map(each -> new Block.Dot(
                        Message.of("word.bestPlan"), each.assessment().objective(), frontier.other(each)))
                .toList();
        report.add(
                Block.heading(Message.of("bestPlan.against", objective, other)),
                Block.row(List.of(
                        Block.tradeOff(
                                        objective,
                                        Phrases.capital(other),
                                        Stream.concat(
                                                        curve.stream().limit(1),
                                                        frontier.scenarios().stream()
                                                                .map(mark -> new Block.Dot(
                                                                        mark.title(), mark.objective(), mark.other())))
                                                .toList())
                                .with("curve", curve),
                        Block.table(tables.frontier(frontier)))),
                Block.text(Message.of("report.planLineKeepsLimits")));
    }

    private void curves() {
        Map<Message, Plan> plans = new LinkedHashMap<>(Map.of(Message.of("word.thePlan"), plan));
        result.late().ifPresent(late -> plans.put(Message.of("word.aWeekLate"), late.plan()));
        result.uniform()
                .ifPresent(uniform -> plans.put(
                        Message.of("word.theSameEverywhere"),
                        uniform.assessment().plan()));
        Map<Message, Trajectory> runs = new LinkedHashMap<>();
        plans.forEach((label, each) -> runs.put(label, Trajectory.of(each)));
        ModelFile.Roles roles = plan.modelFile().roles();
        List<Block> charts = new ArrayList<>();
        for (Map.Entry<Message, List<String>> series : List.of(
                Map.entry(Message.of("label.newInfectionsPer"), roles.infections()),
                Map.entry(Message.of("label.peopleInHospital"), roles.hospital()))) {
            if (!series.getValue().isEmpty()) {
                Chart chart = Chart.daily(series.getKey(), plan.calendar().start())
                        .percent(plan.unit().isShare());
                runs.forEach((label, run) -> chart.line(label, plan.unit().scale(run.total(series.getValue()))));
                charts.add(chart.block());
            }
        }
        report.add(Block.heading(Message.of("label.overTime")), Block.row(charts));
    }
}
