package org.cordon.scenarios.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.Simulation;
import org.cordon.engine.Solver;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.text.Hints;

/** What reports and summaries need of a run: totals, the series of some or all places, zones, and time under measures. */
public final class Trajectory {
    private static final long MOST_VALUES = 100_000_000;

    /** Receives each day's values, by column and then by place of the results. */
    public interface Sink {
        void accept(int day, double[][] values);
    }

    private final Plan plan;
    private final List<String> columns;
    private final int[] kept;

    /** By column, kept place and day. */
    private final double[][][] series;

    /** By column and day, with {@code travelling} last. */
    private final double[][] totals;

    /** By column, group and day, over all places. It has no groups if the plan has none. */
    private final double[][][] byGroup;

    private final double[][] peaks;
    private final int[][] peakDays;

    private final Burden burden;

    private double[][] last = {};
    private double[] zoneValues = {};

    private final Simulation.Statistics statistics;
    private final List<Message> warnings;

    /** Runs a scenario and keeps every place. */
    public static Trajectory of(Plan plan) {
        return new Trajectory(plan, Integer.MAX_VALUE, (day, values) -> {});
    }

    /** Runs a scenario, and gives its values by day, by column, and by group of each place of the results. */
    public static List<double[][]> everyCell(Plan plan) {
        List<String> columns = plan.modelFile().columns();
        long values = (long) columns.size()
                * plan.shownSizes().length
                * plan.groups().size()
                * plan.calendar().days();
        Limits.check(
                values,
                MOST_VALUES,
                Message.of("simulation.values"),
                plan.where("end"),
                Message.of("simulation.writeInstead"));
        List<double[][]> days = new ArrayList<>();
        new Run(plan, columns)
                .go((day, run) -> days.add(columns.stream().map(run::shownCells).toArray(double[][]::new)));
        return days;
    }

    /** Runs a scenario and keeps its totals alone. */
    public static Trajectory totals(Plan plan) {
        return new Trajectory(plan, 0, (day, values) -> {});
    }

    /** Runs a scenario and keeps the series of so many places, the most populous. The sink sees them all. */
    public Trajectory(Plan plan, int mostPlaces, Sink sink) {
        this(plan, plan.solver(), mostPlaces, sink, (day, run) -> {});
    }

    /** The same, with another solver and one more observer of the run. */
    public Trajectory(Plan plan, Solver solver, int mostPlaces, Sink sink, Run.Observer other) {
        this(plan, new Run(plan, solver, plan.modelFile().columns()), mostPlaces, sink, other);
    }

    /** The same, from a run that has every column and has not begun. */
    public Trajectory(Plan plan, Run going, int mostPlaces, Sink sink, Run.Observer other) {
        this(plan, going, plan.modelFile().columns(), mostPlaces, sink, other);
    }

    /** The same with some columns. Without them all, it keeps nothing by group. */
    public Trajectory(Plan plan, Run going, List<String> columns, int mostPlaces, Sink sink, Run.Observer other) {
        this.plan = plan;
        this.columns = columns;
        boolean grouped =
                plan.groups().isPresent() && columns.equals(plan.modelFile().columns());
        Territory shown = plan.shown().territory();
        int days = plan.calendar().days() + 1;
        kept = IntStream.range(0, shown.size())
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -shown.place(place).population()))
                .limit(mostPlaces)
                .mapToInt(place -> place)
                .sorted()
                .toArray();
        Limits.check(
                (long) columns.size() * (kept.length + 1) * days,
                MOST_VALUES,
                Message.of("simulation.values"),
                plan.where("end"),
                Message.of("simulation.shorten"));
        series = new double[columns.size()][kept.length][days];
        totals = new double[columns.size() + 1][days];
        byGroup = new double[columns.size()][grouped ? plan.groups().size() : 0][days];
        peaks = new double[columns.size()][shown.size()];
        peakDays = new int[columns.size()][shown.size()];

        burden = going.countBurden();
        going.go((day, run) -> {
            observe(day, run);
            sink.accept(day, last);
            other.observe(day, run);
        });
        statistics = going.simulation().statistics();
        warnings = Stream.concat(plan.warnings().stream(), going.warnings().stream())
                .toList();
    }

    private void observe(int day, Run run) {
        last = columns.stream().map(run::shown).toArray(double[][]::new);

        for (int c = 0; c < last.length; c++) {
            double[] values = last[c];
            totals[c][day] = run.total(columns.get(c), values);
            double[] groups = byGroup[c].length == 0 ? new double[0] : run.byGroup(columns.get(c));
            for (int group = 0; group < groups.length; group++) {
                byGroup[c][group][day] = groups[group];
            }
            for (int n = 0; n < kept.length; n++) {
                series[c][n][day] = values[kept[n]];
            }

            for (int place = 0; place < values.length; place++) {

                if (day == 0 || values[place] > peaks[c][place]) {
                    peaks[c][place] = values[place];
                    peakDays[c][place] = day;
                }
            }
        }
        totals[last.length][day] = run.simulation().travelling();
        if (plan.zones().filter(rule -> rule.day() == day).isPresent()) {
            zoneValues = run.zoneValues();
        }
    }

    /** The plan's, and those of the run. */
    public List<Message> warnings() {
        return warnings;
    }

    public Plan plan() {
        return plan;
    }

    public List<String> columns() {
        return columns;
    }

    /** The places whose series are kept, in order. */
    public int[] kept() {
        return kept;
    }

    public boolean keeps(int place) {
        return Arrays.binarySearch(kept, place) >= 0;
    }

    /** By day, for a place that is kept. */
    public double[] series(String column, int place) {
        return series[index(column)][Arrays.binarySearch(kept, place)];
    }

    /** By day, several columns together in a place that is kept. */
    public double[] series(List<String> parts, int place) {
        return sum(parts.stream().map(part -> series(part, place)).toList());
    }

    /** By day, over all places. */
    public double[] total(String column) {
        return totals[index(column)];
    }

    /** By day, several columns together over all places. */
    public double[] total(List<String> parts) {
        return sum(parts.stream().map(this::total).toList());
    }

    /** By day, several columns together in one group, over all places. */
    public double[] inGroup(List<String> parts, int group) {
        return sum(parts.stream().map(part -> byGroup[index(part)][group]).toList());
    }

    private double[] sum(List<double[]> parts) {
        double[] sums = new double[totals[0].length];
        parts.forEach(part -> Arrays.setAll(sums, day -> sums[day] + part[day]));
        return sums;
    }

    public double[] travelling() {
        return totals[columns.size()];
    }

    /** By place, on the last day. */
    public double[] last(String column) {
        return last[index(column)];
    }

    /** By place, the largest daily value. */
    public double[] peaks(String column) {
        return peaks[index(column)];
    }

    public int[] peakDays(String column) {
        return peakDays[index(column)];
    }

    public Burden burden() {
        return burden;
    }

    public Optional<Zoning> zoning() {
        return plan.zones().map(rule -> new Zoning(plan, rule, zoneValues));
    }

    public Simulation.Statistics statistics() {
        return statistics;
    }

    /** The first day on which a series is at its largest. */
    public static int peakDay(double[] byDay) {
        return IntStream.range(0, byDay.length).reduce(0, (best, day) -> byDay[day] > byDay[best] ? day : best);
    }

    private int index(String column) {
        if (!columns.contains(column)) {
            throw new IllegalArgumentException(Message.of("plan.unknownColumn", column, Hints.nearest(column, columns))
                    .toString());
        }
        return columns.indexOf(column);
    }
}
