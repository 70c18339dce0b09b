package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.MapData;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.page.Words;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Unit;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.show.Sentences;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.show.Timeline;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of one run, for a reader who has not seen the scenario. */
public final class RunReport {
    private static final Map<String, String> MEANINGS = Map.of(
            "attack",
                    "Places are coloured by their attack rate: the share of the people now there who have been infected.",
            "tension",
                    "Places are coloured by their tension: the beds that patients need, over the beds that there are.");

    private final Trajectory run;
    private final Plan plan;
    private final Territory territory;
    private final ModelFile.Roles roles;
    private final Report report;
    private final boolean mapped;

    private final Unit unit;

    private RunReport(Trajectory run) {
        this.run = run;
        plan = run.plan();
        territory = plan.shown().territory();
        roles = plan.modelFile().roles();
        report = new Report("Simulation", plan.title(), Assumptions.scope(plan));
        mapped = report.useMaps(plan.shown());
        unit = plan.unit();
    }

    public static Report of(RunResult result, List<Message> warnings) {
        Trajectory run = result.run();
        RunReport page = new RunReport(run);
        page.report
                .add(Block.figures(page.headlines()), Assumptions.caveat(run.plan()))
                .warn(warnings);
        run.zoning().ifPresent(page::zones);
        page.curves();
        if (run.plan().groups().isPresent()) {
            GroupSection.addTo(page.report, run);
        }
        page.network();
        ModelSection.addTo(page.report, result);
        Assumptions.addTo(page.report, run.plan());
        return page.report;
    }

    private List<String> headlines() {
        List<String> figures = new ArrayList<>();

        run.zoning()
                .filter(zoning -> !zoning.reference().isEmpty())
                .ifPresent(zoning -> figures.addAll(List.of(
                        zoning.agreeing() + " of " + zoning.reference().size(),
                        territory.level() + " agree with the reference map on red or not red")));
        if (!roles.infections().isEmpty()) {
            figures.addAll(List.of(
                    unit.format(Arrays.stream(run.total(roles.infections())).sum()),
                    unit.isShare() ? "newly infected during the run" : "new infections during the run"));
        }
        if (!roles.hospital().isEmpty()) {
            double[] beds = run.total(roles.hospital());
            int peak = Trajectory.peakDay(beds);
            figures.addAll(List.of(
                    unit.format(beds[peak]),
                    peak == beds.length - 1
                            ? "in hospital at the end, and still rising"
                            : "in hospital at the peak, on "
                                    + Format.date(plan.calendar().date(peak))));
        }
        if (!roles.deaths().isEmpty()) {
            figures.addAll(List.of(
                    unit.format(run.total(roles.deaths())[plan.calendar().days()]), "dead by the end"));
        }
        return figures;
    }

    private void zones(Zoning zoning) {
        String date = Format.date(plan.calendar().date(zoning.rule().day()));
        String simulated = "Simulated " + Words.of(zoning.rule().by(), plan.modelFile());
        report.add(Block.heading("The map on " + date));
        if (MEANINGS.containsKey(zoning.rule().by())) {
            report.add(Block.text(MEANINGS.get(zoning.rule().by())));
        }
        if (mapped) {
            List<Block> maps =
                    new ArrayList<>(List.of(Block.zoneMap(simulated, territory.size(), zoning.zones(), zoning.legend())
                            .with("values", zoning.values())
                            .with("percent", zoning.isShare())
                            .with("marked", zoning.differing())));
            zoning.rule()
                    .reference()
                    .ifPresent(reference -> maps.add(Block.zoneMap(
                                    reference.title(), territory.size(), reference.zones(), zoning.referenceLegend())
                            .with("marked", zoning.differing())));
            report.add(Block.row(maps));
        }
        if (!zoning.reference().isEmpty()) {
            report.add(Block.text(Sentences.agreement(zoning)));
        }
        Map<Integer, String> reasons = zoning.reasons();
        List<String> header = new ArrayList<>(List.of("Place", simulated, "Zone"));
        header.addAll(zoning.reference().isEmpty() ? List.of() : List.of("Reference", "Why they differ"));
        report.add(Block.table(
                header,
                IntStream.range(0, territory.size())
                        .boxed()
                        .sorted(Comparator.comparing((Integer place) -> !reasons.containsKey(place))
                                .thenComparingDouble(place -> -zoning.values()[place]))
                        .limit(RunFiles.MOST_PLACES)
                        .map(place -> List.of(
                                        territory.place(place).name(),
                                        zoning.format(zoning.values()[place]),
                                        zoning.zone(place).label(),
                                        zoning.referenceLabel(place),
                                        reasons.getOrDefault(place, ""))
                                .subList(0, header.size()))
                        .toList()));
    }

    private void curves() {
        report.add(Block.heading("The epidemic over time"));
        if (territory.size() == 1) {
            report.add(Block.row(charts(-1)));
            return;
        }
        List<Block.Choice> options = new ArrayList<>();
        List<String> spark =
                roles.infections().isEmpty() ? plan.model().compartments().subList(0, 1) : roles.infections();
        double everyone = Arrays.stream(plan.sizes()).sum();
        options.add(Block.option(
                "All " + territory.level(), scaled(run.total(spark), everyone), List.of(Block.row(charts(-1)))));
        double[] sizes = plan.shownSizes();
        Arrays.stream(run.kept())
                .forEach(place -> options.add(Block.option(
                        territory.place(place).name(),
                        scaled(run.series(spark, place), sizes[place]),
                        List.of(Block.row(charts(place))))));
        report.add(
                Block.choice("Place", options),
                Block.text("Pick a place above; its small curve is "
                        + (roles.infections().isEmpty() ? Words.of(spark.get(0), plan.modelFile()) : "new infections")
                        + " per person, on one scale for all."
                        + " Pick a name in a legend to show or hide its curve."
                        + (run.kept().length < territory.size()
                                ? " Only the " + run.kept().length
                                        + " most populous places are here; series.csv has them all."
                                : "")));
    }

    /** For one place, or with −1 for all together. */
    private List<Block> charts(int place) {
        double size = place < 0 ? unit.everyone() : plan.shownSizes()[place];
        Function<String, double[]> series = column -> {
            double[] values = place < 0 ? run.total(column) : run.series(column, place);
            return plan.modelFile().isIndicator(column) ? values : unit.scale(values, size);
        };
        String where = territory.size() == 1
                ? ""
                : ": "
                        + (place < 0
                                ? "all " + territory.level()
                                : territory.place(place).name());
        List<String> compartments = plan.model().compartments();
        Chart people = Chart.daily("Compartments" + where, plan.calendar().start())
                .measures(plan, place)
                .percent(unit.isShare());
        for (String name : compartments) {
            boolean dwarfs = compartments.size() > 3
                    && (name.equals(compartments.get(0)) || name.equals("R") || name.equals("V"));
            people.line(Words.of(name, plan.modelFile()), series.apply(name), !dwarfs);
        }
        List<Block> charts = new ArrayList<>(List.of(people.block()));
        Optional<Zoning> zoning = run.zoning();
        String second = zoning.map(each -> each.rule().by())
                .orElse(plan.model().indicators().stream().findFirst().orElse(""));
        if (!second.isEmpty()) {
            Chart chart = Chart.daily(
                            Words.of(second, plan.modelFile()) + where,
                            plan.calendar().start())
                    .measures(plan, place)
                    .line(Words.of(second, plan.modelFile()), series.apply(second));
            zoning.filter(each -> each.rule().mean() || (place >= 0 && (!unit.isShare() || each.isShare())))
                    .ifPresent(each -> chart.level("orange", each.rule().orange())
                            .level("red", each.rule().red()));
            charts.add(chart.percent(Tables.isPercent(second, plan)).block());
        }
        return charts;
    }

    private void network() {
        List<double[]> links = MapData.links(plan);
        if (mapped && !links.isEmpty()) {
            List<Integer> seeded = plan.seeds().stream()
                    .map(seed -> plan.shownPlace(seed.place()))
                    .distinct()
                    .toList();
            report.add(
                    Block.heading("The network"),
                    Block.row(List.of(
                            Block.of("map")
                                    .with("title", "Links, wider where more people use them")
                                    .with("links", links)
                                    .with("origins", seeded.size() <= territory.size() / 2 ? seeded : List.of()),
                            Block.list(List.of(
                                    "Links: " + new Timeline(plan).links() + ".",
                                    "Drawn: the " + links.size() + " busiest pairs of places, before any measure.",
                                    "A star marks where the epidemic is seeded, unless that is in most places.")))));
        }
    }

    private static double[] scaled(double[] values, double size) {
        return Arrays.stream(values).map(value -> value / size).toArray();
    }
}
