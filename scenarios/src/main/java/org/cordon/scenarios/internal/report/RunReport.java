package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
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
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.Sentences;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.show.Timeline;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of one run, for a reader who has not seen the scenario. */
public final class RunReport {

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
        report = new Report(Message.of("label.simulation"), plan.labels().title(), Assumptions.scope(plan));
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

    private List<Object> headlines() {
        List<Object> figures = new ArrayList<>();

        run.zoning()
                .filter(zoning -> !zoning.reference().isEmpty())
                .ifPresent(zoning -> figures.addAll(List.of(
                        Phrases.outOf(zoning.agreeing(), zoning.reference().size()),
                        Message.of("report.agreeWithMap", territory.levelName()))));
        if (!roles.infections().isEmpty()) {
            figures.addAll(List.of(
                    unit.numeral(Arrays.stream(run.total(roles.infections())).sum()),
                    unit.isShare() ? Message.of("word.newlyInfectedDuring") : Message.of("word.newInfectionsDuring")));
        }
        if (!roles.hospital().isEmpty()) {
            double[] beds = run.total(roles.hospital());
            int peak = Trajectory.peakDay(beds);
            figures.addAll(List.of(
                    unit.numeral(beds[peak]),
                    peak == beds.length - 1
                            ? Message.of("report.hospitalAtEndStill")
                            : Message.of("report.hospitalPeak", plan.calendar().date(peak))));
        }
        if (!roles.deaths().isEmpty()) {
            figures.addAll(List.of(
                    unit.numeral(run.total(roles.deaths())[plan.calendar().days()]), Message.of("word.deadByEnd")));
        }
        return figures;
    }

    private void zones(Zoning zoning) {
        String by = zoning.rule().by();
        Message simulated = Message.of("report.simulated", Words.of(by, plan));
        report.add(Block.heading(
                Message.of("report.mapOn", plan.calendar().date(zoning.rule().day()))));
        if (plan.structure().attackRate().equals(Optional.of(by))) {
            report.add(Block.text(Message.of("report.placesColouredTheirAttack")));
        } else if (roles.tension().equals(Optional.of(by))) {
            report.add(Block.text(Message.of("report.placesColouredTheirTension")));
        }
        if (mapped) {
            List<Block> maps = new ArrayList<>(List.of(Block.zoneMap(simulated, zoning)));
            zoning.rule().reference().ifPresent(reference -> maps.add(Block.referenceMap(zoning)));
            maps.forEach(map -> map.with("marked", zoning.differing()));
            report.add(Block.row(maps));
        }
        if (!zoning.reference().isEmpty()) {
            report.add(Block.text(Sentences.agreement(zoning)));
        }
        Map<Integer, Message> reasons = zoning.explanations();
        List<Message> header = new ArrayList<>(List.of(Message.of("label.place"), simulated, Message.of("label.zone")));
        header.addAll(
                zoning.reference().isEmpty()
                        ? List.of()
                        : List.of(Message.of("label.reference"), Message.of("label.whyTheyDiffer")));
        report.add(Block.table(
                header,
                IntStream.range(0, territory.size())
                        .boxed()
                        .sorted(Comparator.comparing((Integer place) -> !reasons.containsKey(place))
                                .thenComparingDouble(place -> -zoning.values()[place]))
                        .limit(RunFiles.MOST_PLACES)
                        .map(place -> List.of(
                                        territory.place(place).name(),
                                        zoning.numeral(zoning.values()[place]),
                                        Zoning.name(zoning.zone(place)),
                                        Phrases.reference(zoning, place),
                                        reasons.getOrDefault(place, Message.NONE))
                                .subList(0, header.size()))
                        .toList()));
    }

    private void curves() {
        report.add(Block.heading(Message.of("label.epidemicOverTime")));
        if (territory.size() == 1) {
            report.add(Block.row(charts(-1)));
            return;
        }
        List<Block.Choice> options = new ArrayList<>();
        List<String> spark =
                roles.infections().isEmpty() ? plan.model().compartments().subList(0, 1) : roles.infections();
        double everyone = Arrays.stream(plan.sizes()).sum();
        options.add(Block.option(
                Phrases.capital(Phrases.everyPlace(territory)),
                scaled(run.total(spark), everyone),
                List.of(Block.row(charts(-1)))));
        double[] sizes = plan.shownSizes();
        Arrays.stream(run.kept())
                .forEach(place -> options.add(Block.option(
                        territory.place(place).name(),
                        scaled(run.series(spark, place), sizes[place]),
                        List.of(Block.row(charts(place))))));
        report.add(
                Block.choice(Message.of("label.place"), options),
                Block.text(Message.sentences(
                        Message.of(
                                "report.pickPlace",
                                roles.infections().isEmpty()
                                        ? Words.of(spark.get(0), plan)
                                        : Message.of("word.newInfections")),
                        run.kept().length < territory.size()
                                ? Message.of("report.mostPopulous", run.kept().length)
                                : Message.NONE)));
    }

    /** For one place, or with −1 for all together. */
    private List<Block> charts(int place) {
        double size = place < 0 ? unit.everyone() : plan.shownSizes()[place];
        Function<String, double[]> series = column -> {
            double[] values = place < 0 ? run.total(column) : run.series(column, place);
            return plan.structure().isCount(column) ? unit.scale(values, size) : values;
        };
        UnaryOperator<Object> here = title -> territory.size() == 1
                ? title
                : Phrases.labelled(
                        title,
                        place < 0
                                ? Phrases.everyPlace(territory)
                                : territory.place(place).name());
        List<String> compartments = plan.model().compartments();
        Chart people = Chart.daily(
                        here.apply(Message.of("label.compartments")),
                        plan.calendar().start())
                .measures(plan, place)
                .percent(unit.isShare());
        for (String name : compartments) {
            boolean dwarfs = compartments.size() > 3 && plan.structure().bulk().contains(name);
            people.line(Words.of(name, plan), series.apply(name), !dwarfs);
        }
        List<Block> charts = new ArrayList<>(List.of(people.block()));
        Optional<Zoning> zoning = run.zoning();
        String second = zoning.map(each -> each.rule().by())
                .orElse(plan.model().indicators().stream().findFirst().orElse(""));
        if (!second.isEmpty()) {
            Chart chart = Chart.daily(
                            here.apply(Phrases.capital(Words.of(second, plan))),
                            plan.calendar().start())
                    .measures(plan, place)
                    .line(Words.of(second, plan), series.apply(second));
            zoning.filter(each -> each.rule().mean() || (place >= 0 && (!unit.isShare() || each.isShare())))
                    .ifPresent(each -> chart.level(
                                    Zoning.name(Zone.ORANGE), each.rule().orange())
                            .level(Zoning.name(Zone.RED), each.rule().red()));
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
                    Block.heading(Message.of("label.theNetwork")),
                    Block.row(List.of(
                            Block.of("map")
                                    .with("title", Message.of("report.linksWiderWhereMore"))
                                    .with("links", links)
                                    .with("origins", seeded.size() <= territory.size() / 2 ? seeded : List.of()),
                            Block.list(List.of(
                                    Assumptions.links(new Timeline(plan)),
                                    Message.of("report.busiestPairs", links.size()),
                                    Message.of("report.starMarksWhereEpidemic"))))));
        }
    }

    private static double[] scaled(double[] values, double size) {
        return Arrays.stream(values).map(value -> value / size).toArray();
    }
}
