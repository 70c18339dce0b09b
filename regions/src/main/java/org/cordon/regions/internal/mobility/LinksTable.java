package org.cordon.regions.internal.mobility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;

/** Reads links from a list with {@code from} and {@code to}, or from a matrix with origins down its first column. */
public final class LinksTable {
    /**
     * What the scenario says about the file.
     *
     * @param values {@code rate} or {@code people}: what the cells of a matrix hold; empty for a list
     * @param hasRate whether it gives the rate of a list without values, whose links then have rate 1
     * @param hasDelay whether it gives the delay of the links without one, whose delay is NaN
     * @param both whether a row stands for both directions
     * @param drop whether links to unknown places are left out, and not an error
     */
    public record Options(String values, boolean hasRate, boolean hasDelay, boolean both, boolean drop) {}

    /** {@code ends} are its places as the file writes them if {@code recode} changes one, and otherwise empty. */
    private record Entry(Row row, String from, String to, List<String> ends, double value, double delay) {}

    private record Key(long pair, List<String> recodedEnds) {}

    private final Table table;
    private final Options options;
    private final List<Entry> entries = new ArrayList<>();
    private final FileLevel level;
    private final boolean inPeople;

    /** Whether {@code recode} makes one place of several. */
    private final boolean merges;

    public LinksTable(Table table, Territory territory, Options options) {
        this.table = table;
        this.options = options;
        Collection<String> targets = table.options().recode().values();
        merges = new HashSet<>(targets).size() < targets.size();
        int from = options.values().isEmpty() ? table.find("from", "origin", "origine", "source") : 0;
        if (from < 0) {
            throw table.atHeader().error(Message.of("links.noFrom", String.join(", ", table.headers())));
        }
        inPeople = options.values().isEmpty() ? readList(from) : readMatrix();
        level = FileLevel.of(
                territory,
                table,
                entries.stream()
                        .flatMap(entry -> Stream.of(entry.from(), entry.to()))
                        .collect(Collectors.toSet()),
                table.headers().get(from));
        if (level.units() != territory && !level.isFiner()) {
            throw table.atHeader()
                    .error(Message.of("links.tooCoarse", level.units().levelName()));
        }
    }

    /** The places that {@link #links} joins, which may be smaller than the territory's. */
    public FileLevel level() {
        return level;
    }

    /** Whether it counts people, and does not give shares of each origin. */
    public boolean isInPeople() {
        return inPeople;
    }

    public List<Link> links(Consumer<Message> warnings) {
        Map<Key, Entry> seen = new HashMap<>(2 * entries.size());
        List<Link> links = new ArrayList<>();
        int unknown = 0;
        int missing = 0;
        for (Entry entry : entries) {
            int from = level.unit(entry.from());
            int to = level.unit(entry.to());
            if ((from < 0 && Text.isTotal(entry.from())) || (to < 0 && Text.isTotal(entry.to()))) {
                continue;
            }
            if (from < 0 || to < 0) {
                requireDropped(entry, from < 0 ? entry.from() : entry.to());
                unknown++;
            } else if (from != to) {
                missing += Double.isNaN(entry.value()) ? 1 : 0;
                add(entry, from, to, seen, links);
                if (options.both()) {
                    add(entry, to, from, seen, links);
                }
            }
        }
        if (unknown > 0) {
            warnings.accept(
                    Message.of("links.outside", unknown).at(table.atHeader().file(), 0));
        }
        if (missing > 0) {
            warnings.accept(
                    Message.of("links.noValue", missing).at(table.atHeader().file(), 0));
        }
        return links;
    }

    private void add(Entry entry, int from, int to, Map<Key, Entry> seen, List<Link> links) {
        if (entry.value() < 0 || entry.delay() < 0) {
            throw table.at(entry.row()).error(Message.of("links.negative"));
        }
        Link link = new Link(
                from, to, entry.value() / (inPeople ? level.units().place(from).population() : 1), entry.delay());
        if (!entry.ends().isEmpty() && !inPeople && merges) {
            throw table.at(entry.row()).error(Message.of("links.ratesMerged"));
        }
        boolean added = table.options().sum();
        Entry twin = Double.isNaN(entry.value())
                ? entry
                : added ? null : seen.putIfAbsent(new Key(link.pair(), entry.ends()), entry);
        if (twin == null && link.rate() > 0) {
            links.add(link);
        } else if (twin != null
                && (Double.compare(twin.value(), entry.value()) != 0
                        || Double.compare(twin.delay(), entry.delay()) != 0)) {
            throw table.at(entry.row())
                    .error(Message.of(
                            "links.twice", entry.from(), entry.to(), twin.row().line()));
        }
    }

    private void requireDropped(Entry entry, String unknown) {
        if (!options.drop()) {
            throw table.at(entry.row())
                    .error(level.units()
                            .gazetteer()
                            .ambiguity(unknown)
                            .orElse(Message.of(
                                    "links.unknownPlace", unknown, level.units().levelName())));
        }
    }

    private boolean readList(int from) {
        Limits.check(
                table.rows().size(),
                Limits.LINKS,
                Message.of("links.links"),
                table.atHeader(),
                Message.of("links.leaveOutSmallest"));
        int to = table.require("to", "destination", "target");
        boolean people = table.find("people") >= 0 && !table.options().columns().containsKey("rate");
        if (people && table.find("rate") >= 0 && !table.options().columns().containsKey("people")) {
            throw table.atHeader().error(Message.of("links.rateAndPeople"));
        }
        if (options.hasRate() && (people || table.find("rate") >= 0)) {
            throw table.atHeader().error(Message.of("links.rateTwice"));
        }
        double[] values = people
                ? table.counts(table.find("people"))
                : !options.hasRate()
                        ? table.numbers(table.require(table.find("rate") < 0 ? "people" : "rate"))
                        : new double[0];
        int delay = table.find("delay");
        double[] delays = table.numbers(delay);
        for (int n = 0; n < delays.length; n++) {
            Row row = table.rows().get(n);
            if (Double.isNaN(delays[n]) && !options.hasDelay() && delay >= 0) {
                throw table.at(row).error(Message.of("links.noDelay"));
            }
            entries.add(entry(row, row.get(from), row.get(to), values.length == 0 ? 1 : values[n], delays[n]));
        }
        return people;
    }

    private Entry entry(Row row, String from, String to, double value, double delay) {
        String origin = table.label(from);
        String destination = table.label(to);
        boolean recoded = !origin.equals(from) || !destination.equals(to);
        return new Entry(row, origin, destination, recoded ? List.of(from, to) : List.of(), value, delay);
    }

    private boolean readMatrix() {
        List<String> headers = table.headers();
        boolean people = options.values().equals("people");
        Limits.check(
                (long) table.rows().size() * headers.size(),
                Limits.LINKS,
                Message.of("links.links"),
                table.atHeader(),
                Message.of("links.listOnlyUsed"));
        for (int column = 1; column < headers.size(); column++) {
            double[] values = people ? table.counts(column) : table.numbers(column);
            for (int n = 0; n < values.length; n++) {
                if (!Double.isNaN(values[n]) || !headers.get(column).isEmpty()) {
                    entries.add(entry(
                            table.rows().get(n),
                            table.rows().get(n).get(0),
                            headers.get(column),
                            values[n],
                            Double.NaN));
                }
            }
        }
        return people;
    }
}
