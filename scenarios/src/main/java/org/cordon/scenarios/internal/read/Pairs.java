package org.cordon.scenarios.internal.read;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cordon.regions.Message;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Links;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Geography;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;

/** Reads {@code between}: which places an entry of {@code mobility} joins, in both directions. */
final class Pairs {
    private Pairs() {}

    /** Empty for all pairs. */
    static Optional<List<Link>> read(Node node, Geography geography) {
        Node between = node.get("between");
        if (between.isList()) {
            boolean onePair = between.items().stream().allMatch(Node::isText);
            List<Node> pairs = onePair ? List.of(between) : between.items();
            return Optional.of(pairs.stream()
                    .flatMap(pair -> pair(geography, pair).stream())
                    .distinct()
                    .toList());
        }
        String rule = between.choice("all", "neighbours", "islands");
        if (node.has("hub") && !rule.equals("islands")) {
            throw node.get("hub").error(Message.of("mobility.hub"));
        }
        return rule.equals("all") ? Optional.empty() : Optional.of(byBorders(rule, node, geography));
    }

    private static List<Link> byBorders(String rule, Node node, Geography geography) {
        Graph<Integer, DefaultEdge> borders =
                geography.borders(node.get("between").where());
        if (rule.equals("neighbours")) {
            return borders.edgeSet().stream()
                    .flatMap(edge -> Links.bothWays(borders.getEdgeSource(edge), borders.getEdgeTarget(edge)).stream())
                    .toList();
        }
        int hub = node.has("hub")
                ? one(geography, node.get("hub"))
                : Collections.max(
                        borders.vertexSet(),
                        Comparator.comparingDouble(
                                place -> geography.territory().place(place).population()));
        Set<Integer> mainland = new ConnectivityInspector<>(borders).connectedSetOf(hub);
        return borders.vertexSet().stream()
                .filter(place -> !mainland.contains(place))
                .flatMap(island -> Links.bothWays(hub, island).stream())
                .toList();
    }

    private static List<Link> pair(Geography geography, Node pair) {
        if (pair.items().size() != 2
                || one(geography, pair.items().get(0))
                        == one(geography, pair.items().get(1))) {
            throw pair.error(Message.of("mobility.pair"));
        }
        return Links.bothWays(
                one(geography, pair.items().get(0)), one(geography, pair.items().get(1)));
    }

    private static int one(Geography geography, Node label) {
        int[] places = geography.places(label.text(), label.where());
        if (places.length > 1) {
            throw label.error(Message.of("mobility.severalPlaces", label.text()));
        }
        return places[0];
    }
}
