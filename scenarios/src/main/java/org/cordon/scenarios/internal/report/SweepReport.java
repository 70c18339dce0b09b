package org.cordon.scenarios.internal.report;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.page.Words;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Grid;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.cordon.scenarios.internal.sweep.Swept;
import org.cordon.scenarios.internal.text.Format;

/** The report of a sweep: curves for one value, heat maps for two. */
public final class SweepReport {
    private static final int MOST_CURVES = 12;
    /** More curves than this are shaded in order, and their long legend is shown once. */
    private static final int FEW_CURVES = 4;

    private static final int MOST_CELLS = 10_000;
    private static final int MOST_ROWS = 300;

    private SweepReport() {}

    public static Report of(Swept sweep) {
        Plan plan = sweep.study().plan();
        List<Grid.Axis> axes = sweep.study().axes();
        String varied = sweep.study().quantities().stream().map(Quantity::name).collect(Collectors.joining(" and "));
        Report report =
                new Report("Sweep", plan.title(), Format.brief(sweep.results().size()) + " runs, varying " + varied);
        report.add(Assumptions.caveat(plan)).warn(sweep.warnings());
        if (!axes.isEmpty() && axes.size() <= 2 && sweep.results().size() <= MOST_CELLS) {
            report.add(
                    Block.heading("Outcomes"),
                    Block.row(Figure.headlines(plan).stream()
                            .filter(figure -> figure.kind() != Figure.Kind.COST
                                    || Arrays.stream(sweep.column(figure))
                                                    .distinct()
                                                    .count()
                                            > 1)
                            .map(figure -> axes.size() == 1 ? against(sweep, figure) : heat(sweep, figure))
                            .toList()));
        }
        report.add(Block.heading("Curves"), curves(sweep));
        report.add(
                Block.heading("Runs"),
                Block.table(Tables.of(sweep, MOST_ROWS, figure -> Words.of(figure, plan.modelFile()))),
                Block.text("Figures are over all places. sweep.csv has every run and every compartment."));
        Assumptions.addTo(report, plan);
        return report;
    }

    private static Block against(Swept sweep, Figure figure) {
        Plan plan = sweep.study().plan();
        Grid.Axis axis = sweep.study().axes().get(0);
        double[] values = Tables.scale(figure, sweep.column(figure), plan);
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(run -> axis.values()[run]))
                .toList();
        double[] x = order.stream().mapToDouble(run -> axis.values()[run]).toArray();
        Block chart = Chart.over(
                        Words.of(figure, plan.modelFile()), axis.quantity().name(), x)
                .line(
                        figure.name(),
                        order.stream().mapToDouble(run -> values[run]).toArray())
                .percent(Tables.isPercent(figure, plan))
                .block();
        axis.quantity().dates().ifPresent(calendar -> chart.with("start", calendar.start()));
        return chart;
    }

    private static Block heat(Swept sweep, Figure figure) {
        Plan plan = sweep.study().plan();
        Grid.Axis x = sweep.study().axes().get(0);
        Grid.Axis y = sweep.study().axes().get(1);
        return Block.of("heat")
                .with("title", Words.of(figure, plan.modelFile()))
                .with("xLabel", x.quantity().name())
                .with("yLabel", y.quantity().name())
                .with("x", x.labels())
                .with("y", y.labels())
                .with("values", Tables.scale(figure, sweep.column(figure), plan))
                .with("percent", Tables.isPercent(figure, plan));
    }

    /** A few runs, evenly spread, are made again for their series. */
    private static Block curves(Swept sweep) {
        SweepStudy study = sweep.study();
        int count = Math.min(MOST_CURVES, study.size());
        Map<String, Trajectory> runs = new LinkedHashMap<>();
        for (int n = 0; n < count; n++) {
            int run = count == 1 ? 0 : (int) Math.round(n * (study.size() - 1.0) / (count - 1));
            runs.put(label(study, run), Trajectory.totals(study.variant(run)));
        }
        Plan plan = study.plan();
        Stream<String> columns = Stream.concat(plan.model().compartments().stream(), plan.model().indicators().stream())
                .limit(MOST_CURVES);
        if (count <= FEW_CURVES) {
            return Block.row(columns.map(column -> overlay(column, runs, plan)).toList());
        }
        return Block.choice(
                "Curves",
                columns.map(column -> Block.option(
                                Format.capitalised(Words.of(column, plan.modelFile())),
                                new double[0],
                                List.of(overlay(column, runs, plan).with("ordered", true))))
                        .toList());
    }

    private static String label(SweepStudy study, int run) {
        List<Quantity> varied = study.quantities();
        double[] values = study.values(run);
        return IntStream.range(0, values.length)
                .mapToObj(n -> varied.get(n).name() + " " + varied.get(n).text(values[n]))
                .collect(Collectors.joining(", "));
    }

    private static Block overlay(String column, Map<String, Trajectory> runs, Plan plan) {
        LocalDate start = Collections.max(
                runs.values().stream().map(run -> run.plan().calendar().start()).toList());
        Chart chart = Chart.daily(Words.of(column, plan.modelFile()), start).percent(Tables.isPercent(column, plan));
        runs.forEach((label, run) -> {
            double[] values = Arrays.stream(run.total(column))
                    .skip(run.plan().calendar().day(start))
                    .toArray();
            chart.line(
                    label,
                    plan.modelFile().isIndicator(column) ? values : plan.unit().scale(values));
        });
        return chart.block();
    }
}
