package org.cordon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cordon.scenarios.Backtest;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Scenario;

/** The scores of docs/prediction.md, and the time that a prediction takes. */
final class Forecasts {
    private Forecasts() {}

    static void run(String data) throws IOException, InterruptedException {
        Scenario france = Scenario.load("france-hospitals", Path.of(data));
        Backtest.Options hub = new Backtest.Options("cutoffs.csv").against(List.of("EuroCOVIDhub-ensemble-FR.csv"));
        Predicate<Backtest.Row> all = row -> row.location().equals("all");
        Predicate<Backtest.Row> mainland = row -> row.location().matches("[1-9]\\d");
        print("the hub's weeks", france.backtest(hub, new Execution()), "admissions", "EuroCOVIDhub-ensemble-FR", all);
        print(
                "without the cases",
                france.with(List.of("confirmed cases.remove=true")).backtest(hub, new Execution()),
                "admissions",
                "EuroCOVIDhub-ensemble-FR",
                all);
        print("13 regions", backtest(france, "2020-09-06:2023-01-29:7"), "admissions", "baseline", mainland);
        print(
                "French occupancy",
                backtest(Scenario.load("examples/france-occupancy.yaml", Path.of(data)), "2020-04-05:2020-10-11:7"),
                "in hospital",
                "baseline",
                mainland);
        print(
                "Italian occupancy",
                backtest(Scenario.load("examples/italy-occupancy.yaml", Path.of(data)), "2020-03-15:2021-12-05:7"),
                "in hospital",
                "baseline",
                all.negate());
        Release.build();
        List<String> whole = List.of("predict", "france-hospitals", "--data", data);
        System.out.println("run paper-regions against predict: "
                + Release.compare(3, side -> side == Release.Side.NOW ? whole : List.of("run", "paper-regions")));
        List<String> tenth = Stream.concat(whole.stream(), Stream.of("--until", "2020-07-08"))
                .toList();
        System.out.printf(
                "10 times the history takes %.1f times as long%n",
                Release.time(Release.Side.NOW, whole).seconds()
                        / Release.time(Release.Side.NOW, tenth).seconds());
    }

    private static Backtest backtest(Scenario scenario, String cutOffs) {
        return scenario.backtest(new Backtest.Options(cutOffs), new Execution());
    }

    private static void print(
            String title, Backtest backtest, String target, String rival, Predicate<Backtest.Row> chosen) {
        System.out.println(title + ", against " + rival);
        for (int horizon = 0; horizon < 4; horizon++) {
            int week = horizon;
            List<Backtest.Row> rows = backtest.rows().stream()
                    .filter(chosen)
                    .filter(row -> row.target().equals(target) && row.horizon() == week)
                    .toList();
            System.out.printf(
                    "  horizon %d: WIS ratio %.3f, error ratio %.3f, coverage %.1f%% and %.1f%%%n",
                    horizon,
                    mean(rows, "cordon", Backtest.Row::wis) / mean(rows, rival, Backtest.Row::wis),
                    mean(rows, "cordon", Backtest.Row::error) / mean(rows, rival, Backtest.Row::error),
                    100 * mean(rows, "cordon", Backtest.Row::coverage50),
                    100 * mean(rows, "cordon", Backtest.Row::coverage95));
        }
    }

    private static double mean(List<Backtest.Row> rows, String model, ToDoubleFunction<Backtest.Row> figure) {
        List<Backtest.Row> own =
                rows.stream().filter(row -> row.model().equals(model)).toList();
        return own.stream()
                        .mapToDouble(row -> row.forecasts() * figure.applyAsDouble(row))
                        .sum()
                / own.stream().mapToInt(Backtest.Row::forecasts).sum();
    }
}
