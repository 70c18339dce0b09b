package org.cordon.benchmarks;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cordon.engine.Solver;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.study.Outcomes;
import org.cordon.scenarios.internal.study.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How time grows with places, days and runs, at default settings. Each run reads the totals of every day. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Scale {
    private static final int GRID_WIDTH = 50;

    /** {@code departments}, {@code communes}, or a number of places on a grid. */
    @Param("departments")
    public String territory;

    @Param("365")
    public int days;

    @Param(".")
    public String data;

    @Param("1")
    public int threads;

    private Plan plan;

    static void run(String data) throws Exception {
        int all = Workers.all().threads();
        double departments = time("departments", 365, data, all);
        Plan large = Benchmarks.load("examples/communes.yaml", data);
        System.out.printf(
                "departments: %.2f ms. %,d communes with %,d links, in a heap of 1 GiB, error %.1e%n",
                departments,
                large.territory().size(),
                large.traffic().mobility().travel().size(),
                error(large));
        for (int threads : IntStream.of(1, all).distinct().toArray()) {
            double communes = time("communes", 365, data, threads);
            System.out.printf(
                    "on %d thread(s): communes take %.0f ms, %.0f times as long; 10 times the places (1,000 and 10,000 on a grid) take %.1f times as long%n",
                    threads,
                    communes,
                    communes / departments,
                    time("10000", 365, data, threads) / time("1000", 365, data, threads));
        }
        System.out.printf(
                "10 times the days (departments): %.1f times the time%n",
                time("departments", 3650, data, all) / departments);
        System.out.printf(
                "10 times the runs (100 and 1,000, regions): %.1f times the time%n",
                Jmh.milliseconds(Sweeping.class, "sweep", Map.of("runs", 1000))
                        / Jmh.milliseconds(Sweeping.class, "sweep", Map.of("runs", 100)));
    }

    private static double time(String territory, int days, String data, int threads) throws Exception {
        return Jmh.milliseconds(
                Scale.class,
                "year",
                Map.of("territory", territory, "days", days, "data", data, "threads", threads),
                "-Xmx1g");
    }

    /** Over every place and compartment, each fifth day, against a tolerance of 1e-10. */
    private static double error(Plan plan) {
        List<List<double[]>> runs = List.of(new ArrayList<>(), new ArrayList<>());
        for (int n = 0; n < 2; n++) {
            List<double[]> kept = runs.get(n);
            new Run(plan, n == 0 ? plan.solver() : Solver.adaptive(1e-10), List.of())
                    .go((day, run) -> plan.model().compartments().stream()
                            .filter(name -> day % 5 == 0)
                            .map(run.simulation()::read)
                            .forEach(kept::add));
        }
        return IntStream.range(0, runs.get(0).size())
                .mapToDouble(
                        n -> PaperYear.error(runs.get(0).get(n), runs.get(1).get(n)))
                .max()
                .orElseThrow();
    }

    @Setup
    public void load() {
        String end = "end=" + LocalDate.of(2020, 2, 26).plusDays(days);
        plan = switch (territory) {
            case "departments" -> Benchmarks.load("paper-departments", data, end, "lockdown.until=", "zones=");
            case "communes" -> Benchmarks.load("examples/communes.yaml", data, end, "zones=");
            default -> grid(Integer.parseInt(territory), end);
        };
    }

    @Benchmark
    public double[] year() {
        Run run = new Run(plan, plan.solver().withThreads(threads), List.of());
        return Outcomes.of(plan, run, Figure.all(plan), (day, going) -> {});
    }

    private static Plan grid(int places, String end) {
        StringBuilder table = new StringBuilder("code,population\n");
        StringBuilder links = new StringBuilder("from,to\n");
        for (int place = 0; place < places; place++) {
            table.append(place).append(",1\n");
            links.append(place % GRID_WIDTH > 0 ? place + "," + (place - 1) + "\n" : "")
                    .append(place >= GRID_WIDTH ? place + "," + (place - GRID_WIDTH) + "\n" : "");
        }
        return Document.load(
                        "paper-regions",
                        new Folder.Memory(Map.of(
                                "places.csv",
                                table.toString().getBytes(StandardCharsets.UTF_8),
                                "links.csv",
                                links.toString().getBytes(StandardCharsets.UTF_8))),
                        List.of(),
                        List.of(
                                end,
                                "lockdown.until=",
                                "zones=",
                                "territory={places: places.csv}",
                                "seeds.place=0",
                                "mobility=[{file: links.csv, both: true, rate: 0.01, delay: 1}]"))
                .plan();
    }
}
