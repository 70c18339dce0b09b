package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML, and so JSON, into {@link Node}s. It works on the parser's events: no tag ever builds an object. */
public final class YamlReader {
    private static final int MOST_VALUES = 300_000;

    /** YAML allows these, and the parser does not. */
    private static final Pattern TABS_AFTER_A_SIGN = Pattern.compile("(?<=[:,-]) *\t[ \t]*|(?<=\\S) *\t[ \t]*(?=#)");

    /** What an anchor stands for, and how many values that is, so that aliases cannot multiply without bound. */
    private record Anchored(Node node, long size) {}

    private final IntFunction<Location> lines;
    private final Finder finder;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;

    private YamlReader(String text, IntFunction<Location> lines, Finder finder) {
        this.lines = lines;
        this.finder = finder;
        // JSON may be indented with tabs, which YAML forbids; it cannot have one inside a string.
        String yaml = text.stripLeading().startsWith("{")
                ? text.replace('\t', ' ')
                : TABS_AFTER_A_SIGN.matcher(text.replaceAll("(?m)[ \t]+$", "")).replaceAll(" ");
        // The parser fails on an emoji that straddles two of its buffers.
        events = new Parse(
                        LoadSettings.builder().setBufferSize(yaml.length() + 1).build())
                .parseString(yaml)
                .iterator();
    }

    public static Node read(InputFile file, Finder finder, Consumer<Message> warnings) {
        Limits.check(
                file.bytes().length,
                Limits.SCENARIO_BYTES,
                Message.of("yaml.bytes"),
                file.at(0),
                Message.of("yaml.useTables"));
        return new YamlReader(file.text(warnings), file::at, finder).document();
    }

    /** Reads a value given on the command line. */
    public static Node value(String text, Location where, Finder finder) {
        return new YamlReader(text, line -> where, finder).document();
    }

    private Node document() {
        try {
            events.next();
            if (events.next().getEventId() == Event.ID.StreamEnd) {
                return Node.absent("", lines.apply(0), finder);
            }
            Event first = events.next();
            Node root = node(first, "", at(first), 0);
            events.next();
            Event after = events.next();
            if (after.getEventId() != Event.ID.StreamEnd) {
                throw at(after).error(Message.of("yaml.secondDocument"));
            }
            return root;
        } catch (MarkedYamlEngineException e) {
            throw lines.apply(e.getProblemMark().map(Mark::getLine).orElse(-1) + 1)
                    .error(Message.of("yaml.invalid", String.valueOf(e.getProblem())));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw lines.apply(0).error(Message.of("yaml.notText", String.valueOf(e.getMessage())));
        }
    }

    private Node node(Event event, String key, Location where, int depth) {
        Limits.check(depth, Limits.NESTING, Message.of("yaml.nesting"), where, Message.of("yaml.openBracket"));
        Limits.check(++values, MOST_VALUES, Message.of("yaml.values"), where, Message.of("yaml.useTables"));
        if (event instanceof AliasEvent alias) {
            Anchored known = anchors.get(alias.getAlias().getValue());
            if (known == null) {
                throw where.error(Message.of("yaml.noAnchor", alias.getAlias().getValue()));
            }
            values += known.size();
            return known.node();
        }
        long before = values;
        Node blank = Node.absent(key, where, finder);
        Node node = event instanceof ScalarEvent scalar
                ? scalar.isPlain() && List.of("", "~", "null", "Null", "NULL").contains(scalar.getValue())
                        ? blank
                        : blank.withText(Text.trim(scalar.getValue()))
                : event.getEventId() == Event.ID.SequenceStart
                        ? blank.withItems(list(key, depth))
                        : blank.withEntries(map(depth));
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private List<Node> list(String key, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(node(event, key, at(event), depth + 1));
        }
        return items;
    }

    private Map<String, Node> map(int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            if (!(event instanceof ScalarEvent scalar)) {
                throw at(event).error(Message.of("yaml.plainKey"));
            }
            String key = Text.trim(scalar.getValue());
            if (key.equals("<<") && scalar.isPlain()) {
                merged.addAll(node(events.next(), key, at(event), depth + 1).items());
                continue;
            }
            Node twin = entries.put(key, node(events.next(), key, at(event), depth + 1));
            if (twin != null) {
                throw at(event).error(Message.of("yaml.twice", key, twin.where().line()));
            }
        }
        merged.forEach(other -> other.entries().forEach(entries::putIfAbsent));
        return entries;
    }

    private Location at(Event event) {
        return lines.apply(event.getStartMark().map(Mark::getLine).orElse(-1) + 1);
    }
}
