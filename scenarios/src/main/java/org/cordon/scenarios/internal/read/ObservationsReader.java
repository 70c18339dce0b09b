package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.groups.GroupColumn;
import org.cordon.regions.internal.groups.GroupNames;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.series.Series;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.question.Noise;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.question.Periods;
import org.cordon.scenarios.internal.question.Source;

/** Reads {@code observations}. */
public final class ObservationsReader {
    /** One value of one series, which covers so many days. */
    private record Point(int series, int day, int length, double value) {}

    private final Node node;
    private final Plan plan;
    private final Inputs inputs;

    private ObservationsReader(Node node, Plan plan, Inputs inputs) {
        this.node = node;
        this.plan = plan;
        this.inputs = inputs;
    }

    public static Observed read(Document document) {
        Inputs inputs = document.inputs();
        List<Source> sources = read(document, inputs);
        return new Observed(document.plan().noting(inputs.warnings()), sources);
    }

    /** Whether the scenario has observations, and all their files can be found. */
    public static boolean areAvailable(Document document) {
        List<Node> files = files(document);
        return !files.isEmpty() && files.stream().allMatch(ObservationsReader::exists);
    }

    /** Whether its observations are a bundled scenario's, whose files do not ship with Cordon and were not found. */
    public static boolean areShippedWithoutTheirFiles(Document document) {
        List<Node> files = files(document);
        return !files.isEmpty() && files.stream().allMatch(file -> file.finder().isBundled() && !exists(file));
    }

    /** With a cut-off, as if the files ended the day before it. An entry with nothing until then is left out. */
    static List<Source> read(Document document, Inputs inputs) {
        Optional<LocalDate> cutOff = inputs.window().cutOff();
        Plan plan = document.plan();
        List<Source> sources = new ArrayList<>();
        for (Node node : document.root().get("observations").items()) {
            node.allow(Inputs.seriesKeysAnd(
                    "name",
                    "column",
                    "wide",
                    "shift",
                    "by",
                    "groups",
                    "matches",
                    "reported",
                    "noise",
                    "dispersion",
                    "from",
                    "until"));
            int from = day(document, node.get("from"), 0);
            int until = day(document, node.get("until"), Integer.MAX_VALUE);
            if (cutOff.isPresent()) {
                Table known = DailyTable.before(table(node, inputs), cutOff.get());
                Optional<Source> source = known.rows().isEmpty()
                        ? Optional.empty()
                        : new ObservationsReader(node, plan, inputs).source(known, from, until);
                source.ifPresent(sources::add);
                continue;
            }
            List<?> key = List.of(
                    node,
                    from,
                    until,
                    plan.geography(),
                    plan.calendar(),
                    plan.model(),
                    plan.groups().names(),
                    plan.outline().equalSizes());
            sources.add(inputs.once(
                    Source.class,
                    key,
                    own -> new ObservationsReader(node, plan, own)
                            .source(table(node, own), from, until)
                            .orElseThrow(() -> node.error(Message.of(
                                    "observations.outsideRun",
                                    node.get("column").text(),
                                    plan.calendar().start(),
                                    plan.calendar().end())))));
        }
        if (sources.stream().map(Source::name).distinct().count() < sources.size()) {
            throw plan.where("observations").error(Message.of("observations.twins"));
        }
        return sources;
    }

    private static Table table(Node node, Inputs inputs) {
        double shift = node.has("shift") ? node.get("shift").number() : 0;
        if (shift < 0 || shift > Limits.DAYS || shift != Math.rint(shift)) {
            throw node.get("shift").expected(Message.of("scenario.wholeDays"));
        }
        return shift == 0 ? inputs.table(node) : DailyTable.shifted(inputs.table(node), (int) shift);
    }

    private static List<Node> files(Document document) {
        return document.root().get("observations").items().stream()
                .map(node -> node.get("file"))
                .toList();
    }

    private static boolean exists(Node file) {
        return file.finder().find(file.text(), file.where()).isPresent();
    }

    private static int day(Document document, Node date, int otherwise) {
        return date.isPresent()
                ? (int) Math.floor(document.plan().schedule().time(new DateReader(document.root()).read(date, true)))
                : otherwise;
    }

    /** Empty if no value falls within those days of the run. */
    private Optional<Source> source(Table file, int from, int until) {
        Table table = node.get("wide").flag(false)
                ? DailyTable.lengthened(file, node.get("column").text())
                : file;
        List<String> matches = node.get("matches").items().stream()
                .map(item -> item.among(
                        Message.of("scenario.column"), plan.modelFile().columns()))
                .toList();
        if (matches.isEmpty()) {
            throw node.error(Message.of("observations.noMatches"));
        }
        Noise noise = noise();
        String column = node.get("column").text();
        Map<Scope.Among, List<DailyTable>> parts = byGroup(table);
        DailyTable daily = parts.values().iterator().next().get(0);
        boolean byParent = node.get("by").choice("place", "parent").equals("parent");
        boolean placesAdded = byParent || daily.isSummed();
        if ((placesAdded || parts.values().stream().anyMatch(tables -> tables.size() > 1))
                && !plan.structure().areCounts(matches)) {
            throw node.error(
                    placesAdded ? Message.of("observations.placesAdded") : Message.of("observations.agesAdded"));
        }
        Timing timing = Inputs.timing(node);
        List<Series> series = new ArrayList<>();
        List<Scope.Among> groups = new ArrayList<>();
        parts.forEach((among, tables) -> {
            List<Series> read = new Columns(tables.get(0).table(), column).sum(tables, timing.tally(), inputs::warn);
            List<Series> own = byParent
                    ? byParent(
                            read,
                            lack -> inputs.warn(Message.of("columns.inColumn", Columns.header(table, column), lack)
                                    .at(table.atHeader().file(), 0)))
                    : read;
            series.addAll(own);
            groups.addAll(Collections.nCopies(own.size(), among));
        });
        Calendar calendar = plan.calendar();
        boolean flows = plan.model().flows().containsAll(matches);
        Tally tally = series.isEmpty() || (!flows && !node.has("counts"))
                ? timing.tally()
                : series.get(0).tally();
        requireAgreement(tally, matches);
        int shift = (tally.isCount() ? 1 : 0) - timing.lag();
        // A flow has no total on day 0.
        int first = Collections.disjoint(matches, plan.model().flows()) ? 0 : 1;
        int last = Math.min(calendar.days(), until - 1);
        List<Point> points = points(series, flows && tally.isCount());
        points.removeIf(point -> point.day() < Math.max(0, from)
                || point.day() > last
                || point.day() + shift - (long) point.length() + 1 < first
                || point.day() + shift > calendar.days());
        Columns.flaws(
                        table,
                        column,
                        series.stream()
                                .map(each -> each.between(calendar.date(Math.max(0, from)), calendar.date(last)))
                                .toList(),
                        flows)
                .forEach(inputs::warn);
        int all = points.size();
        if (points.removeIf(point -> point.value() < 0 && noise != Noise.LEAST_SQUARES)) {
            inputs.warn(Message.of("observations.negative", all - points.size(), column)
                    .at(table.atHeader().file(), 0));
        }
        if (points.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Source(
                node.get("name").text(column),
                matches,
                node.has("reported") ? node.get("reported").positive() : 1,
                noise,
                node.has("dispersion")
                        ? OptionalDouble.of(node.get("dispersion").positive())
                        : OptionalDouble.empty(),
                series,
                groups,
                periods(points, shift),
                daily.matching(),
                points.stream().mapToInt(Point::series).toArray(),
                points.stream().mapToInt(Point::day).toArray(),
                points.stream().mapToDouble(Point::value).toArray()));
    }

    /** The rows of each group that the table tells apart, or else all of them, for everyone or for the entry's {@code groups}. */
    private Map<Scope.Among, List<DailyTable>> byGroup(Table table) {
        GroupNames names = plan.groups().names();
        int[] chosen = node.get("groups").items().stream()
                .flatMapToInt(label -> Arrays.stream(names.require(label.text(), label.where())))
                .distinct()
                .sorted()
                .toArray();
        List<GroupColumn.Part> split = plan.groups().isPresent() ? GroupColumn.split(table, names) : List.of();
        if (split.isEmpty()) {
            return Map.of(
                    new Scope.Among(names.describe(chosen), chosen),
                    List.of(new DailyTable(table, plan.territory(), inputs::warn)));
        }
        if (chosen.length > 0) {
            throw node.get("groups").error(Message.of("observations.groupsTwice"));
        }
        // Each part would say the same of its own rows.
        Set<List<?>> said = new HashSet<>();
        Consumer<Message> once = warning -> Optional.of(warning)
                .filter(first -> said.add(withoutNumbers(first)))
                .ifPresent(inputs::warn);
        Map<Scope.Among, List<DailyTable>> parts = new LinkedHashMap<>();
        split.forEach(part -> parts.put(
                new Scope.Among(names.describe(part.groups()), part.groups()),
                part.tables().stream()
                        .map(rows -> new DailyTable(rows, plan.territory(), once))
                        .toList()));
        return parts;
    }

    private static List<?> withoutNumbers(Message warning) {
        return List.of(
                warning.key(),
                warning.arguments().stream()
                        .filter(each -> !(each instanceof Number || each instanceof Numeral))
                        .toList());
    }

    /** A parent's sum covers those of its places that the file has. A series that spans several parents stays as it is. */
    private List<Series> byParent(List<Series> series, Consumer<Message> lacking) {
        Territory.Grouping grouping = plan.territory()
                .grouping()
                .orElseThrow(() -> node.get("by").error(Message.of("observations.noParents")));
        Map<Integer, List<Series>> members = new TreeMap<>();
        List<Series> wider = new ArrayList<>();
        for (Series each : series) {
            int[] parents = Arrays.stream(each.places())
                    .map(place -> grouping.parentOf()[place])
                    .distinct()
                    .toArray();
            (parents.length == 1 ? members.computeIfAbsent(parents[0], parent -> new ArrayList<>()) : wider).add(each);
        }
        List<Series> sums = new ArrayList<>();
        members.forEach((index, parts) -> {
            Place parent = grouping.parents().place(index);
            int[] places = parts.stream()
                    .flatMapToInt(part -> Arrays.stream(part.places()))
                    .sorted()
                    .toArray();
            Optional<Series> whole = parts.stream()
                    .filter(part -> part.places().length == grouping.members(index).length)
                    .findFirst();
            sums.add(whole.map(own -> new Series(parent.code(), parent.name(), own.places(), own.tally(), own.values()))
                    .orElseGet(() -> Series.sum(parent.code(), parent.name(), places, parts, lacking)));
        });
        sums.addAll(wider);
        return sums;
    }

    private Noise noise() {
        Noise noise = node.get("noise").choice(Noise.class);
        if (node.has("dispersion") && noise != Noise.NEGATIVE_BINOMIAL) {
            throw node.get("dispersion").error(Message.of("observations.dispersion"));
        }
        if (noise != Noise.LEAST_SQUARES && plan.outline().equalSizes()) {
            throw node.error(Message.of("observations.equalSizes"));
        }
        return noise;
    }

    /** Events go with flows and levels with the rest. A running total may also go with a compartment that nobody leaves. */
    private void requireAgreement(Tally tally, List<String> matches) {
        List<String> flows = plan.model().flows();
        boolean none = Collections.disjoint(matches, flows);
        if (tally.isCount() && !flows.containsAll(matches) && !(none && tally == Tally.CUMULATIVE)) {
            throw node.error(Message.of("observations.needsFlows", flows));
        }
        if (tally == Tally.LEVEL && !none) {
            throw node.error(Message.of("observations.flowIsNoLevel"));
        }
    }

    private List<Point> points(List<Series> series, boolean events) {
        List<Point> points = new ArrayList<>();
        for (int n = 0; n < series.size(); n++) {
            int index = n;
            if (events) {
                series.get(n)
                        .withoutSlips()
                        .counts()
                        .forEach(count -> points.add(
                                new Point(index, plan.calendar().day(count.last()), count.days(), count.value())));
            } else {
                series.get(n)
                        .withoutSlips()
                        .values()
                        .forEach((date, value) ->
                                points.add(new Point(index, plan.calendar().day(date), 1, value)));
            }
        }
        return points;
    }

    private static Periods periods(List<Point> points, int shift) {
        int usual = points.stream().mapToInt(Point::length).sorted().toArray()[points.size() / 2];
        return new Periods(
                shift,
                usual,
                points.stream()
                        .filter(point -> point.length() != usual)
                        .collect(Collectors.toMap(point -> List.of(point.series(), point.day()), Point::length)));
    }
}
