package org.cordon.scenarios.internal.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Links;
import org.cordon.scenarios.internal.format.Node;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;

/** Reads {@code between}: which places an entry of {@code mobility} joins, in both directions. */
final class Pairs {
    private Pairs() {}

    static List<Link> read(Node node, Geography geography) {
        Node between = node.get("between");
        if (between.isList()) {
            boolean onePair = between.items().stream().allMatch(Node::isText);
            return (onePair ? List.of(between) : between.items())
                    .stream()
                            .flatMap(pair -> pair(geography, pair).stream())
                            .distinct()
                            .toList();
        }
        if (!between.isPresent() && !node.has("gravity") && !node.has("radiation")) {
            throw node.error("Say where the links come from, with 'between', 'gravity', 'radiation' or 'file'.");
        }
        String rule = between.choice("all", "neighbours", "islands");
        if (node.has("hub") && !rule.equals("islands")) {
            throw node.get("hub").error("'hub' needs between: islands. Remove it.");
        }
        if (rule.equals("all")) {
            if (node.has("within")) {
                MobilityReader.requirePositions(geography.territory(), node);
            }
            return Links.within(
                    geography.territory(), node.get("within").nonNegative(Double.POSITIVE_INFINITY), node.where());
        }
        Graph<Integer, DefaultEdge> borders = geography.borders(between);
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
            throw pair.error("Each item of 'between' is two different places, such as [Paris, Mayotte].");
        }
        return Links.bothWays(
                one(geography, pair.items().get(0)), one(geography, pair.items().get(1)));
    }

    private static int one(Geography geography, Node label) {
        int[] places = geography.places(label.text(), label.where());
        if (places.length > 1) {
            throw label.error(Text.quote(label.text()) + " covers several places. Name one of them.");
        }
        return places[0];
    }
}
