package org.cordon.scenarios.internal.write;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.ensemble.EnsembleStudy;
import org.cordon.scenarios.internal.ensemble.Sensitivity;
import org.cordon.scenarios.internal.ensemble.Spread;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.cordon.scenarios.internal.sweep.Swept;

/** Writes the tables of comparisons, sweeps, ensembles and origin searches. */
public final class StudyFiles {
    private static final List<String> COMPARISON = List.of(
            "scenario",
            "title",
            "infections",
            "deaths",
            "hospitalPeak",
            "hospitalPeakDate",
            "daysOverCapacity",
            "daysOverCapacityAnywhere",
            "personDays",
            "travelOnlyPersonDays",
            "infectionsChange",
            "deathsChange",
            "hospitalPeakChange",
            "personDaysChange",
            "cost",
            "costChange");

    private StudyFiles() {}

    /** The columns of a table of runs. The cost takes a longer name beside a parameter that is called the same. */
    public static List<String> columns(List<Quantity> varied, List<Figure> figures) {
        List<String> names = new ArrayList<>(varied.stream().map(Quantity::name).toList());
        for (Figure figure : figures) {
            boolean taken = figure.kind() == Figure.Kind.COST && names.contains(figure.name());
            names.add(taken ? "measures.cost" : figure.name());
        }
        return names;
    }

    public static void write(Compared compared, Destination folder) {
        Outcome first = compared.baseline();
        folder.writeCsv("comparison.csv", COMPARISON, csv -> {
            for (Outcome each : compared.outcomes()) {
                csv.row(
                        compared.name(each),
                        each.plan().title(),
                        each.infections(),
                        each.deaths(),
                        each.hospitalPeak(),
                        each.hospitalPeakDate().map(LocalDate::toString).orElse(""),
                        each.daysOverCapacity(),
                        each.daysOverCapacityAnywhere(),
                        each.personDays(),
                        each.travelOnlyPersonDays(),
                        each.infections() - first.infections(),
                        each.deaths() - first.deaths(),
                        each.hospitalPeak() - first.hospitalPeak(),
                        each.personDays() - first.personDays(),
                        each.cost(),
                        each.cost() - first.cost());
            }
        });
        if (compared.differences().isPresent()) {
            folder.writeCsv(
                    "differences.csv",
                    List.of("scenario", "figure", "difference", "q05", "q95"),
                    csv -> compared.intervals()
                            .forEach(each -> csv.row(
                                    compared.name(each.outcome()),
                                    each.figure(),
                                    each.difference(),
                                    each.interval().low(),
                                    each.interval().high())));
        }
        if (compared.outcomes().stream().anyMatch(each -> each.plan().groups().isPresent())) {
            folder.writeCsv(
                    "comparison-groups.csv",
                    List.of("scenario", "group", "population", "infections", "deaths", "hospitalPeak"),
                    csv -> {
                        for (Outcome each : compared.outcomes()) {
                            each.groups()
                                    .forEach(group -> csv.row(
                                            compared.name(each),
                                            group.label(),
                                            group.population(),
                                            group.infections(),
                                            group.deaths(),
                                            group.hospitalPeak()));
                        }
                    });
        }
    }

    public static void write(Swept swept, Destination folder) {
        SweepStudy study = swept.study();
        List<Quantity> varied = study.quantities();
        folder.writeCsv("sweep.csv", columns(varied, study.figures()), csv -> {
            for (int run = 0; run < study.size(); run++) {
                csv.row(cells(varied, study.values(run)), swept.results().get(run));
            }
        });
    }

    public static void write(Spread spread, LargeTables tables) {
        Destination folder = tables.folder();
        EnsembleStudy study = spread.study();
        Plan plan = study.plan();
        List<Place> places = plan.shown().territory().places();
        DayTable.Label code = new DayTable.Label(
                "place", place -> place < places.size() ? places.get(place).code() : Territory.ALL);
        DayTable.Layout layout = new DayTable.Layout(
                plan.calendar(), study.width(), List.of(code), List.of("mean", "q05", "q25", "q50", "q75", "q95"));
        tables.write(
                "quantiles",
                layout.times("column", study.columns()),
                table -> spread.summarise(RunFiles.MOST_PLACES, table::write));
        writeRuns(study, IntStream.range(0, study.options().runs()), spread::figures, folder);
        if (plan.zones().isPresent()) {
            writeRed(plan, spread.redChance(), folder);
        }
        if (study.options().sensitivity()) {
            folder.writeCsv("sensitivity.csv", List.of("figure", "parameter", "first", "total"), csv -> {
                for (Figure figure : study.figures()) {
                    for (int factor = 0; factor < study.factors().size(); factor++) {
                        Sensitivity indices = spread.sensitivity(figure, factor);
                        csv.row(
                                figure.name(),
                                study.factors().get(factor).toString(),
                                indices.first(),
                                indices.total());
                    }
                }
            });
        }
    }

    private static void writeRed(Plan plan, double[] chances, Destination folder) {
        List<Place> places = plan.shown().territory().places();
        folder.writeCsv("red.csv", List.of("place", "name", "chance"), csv -> {
            for (int place = 0; place < places.size(); place++) {
                csv.row(places.get(place).code(), places.get(place).name(), chances[place]);
            }
        });
    }

    /** Writes {@code runs.csv} for some runs of an ensemble. */
    public static void writeRuns(
            EnsembleStudy study, IntStream runs, IntFunction<double[]> figures, Destination folder) {
        List<Quantity> drawn = study.quantities();
        folder.writeCsv(
                "runs.csv",
                List.of("run", columns(drawn, study.figures())),
                csv -> runs.forEach(run -> csv.row(run + 1, cells(drawn, study.draws(run)), figures.apply(run))));
    }

    private static List<Object> cells(List<Quantity> quantities, double[] values) {
        return IntStream.range(0, values.length)
                .mapToObj(n -> quantities.get(n).cell(values[n]))
                .toList();
    }
}
