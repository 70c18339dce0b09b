package org.cordon.geo.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.InputFile;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Natural Earth's boundaries of the French departments, and the regions dissolved from them. See docs/data.md. */
public final class FrenchShapes {

    private FrenchShapes() {}

    public static Prepared departments() {
        return Prepared.read(
                InputFile.resource(FrenchShapes.class, "departments.map").bytes());
    }

    public static Prepared regions() {
        return Prepared.read(
                InputFile.resource(FrenchShapes.class, "regions.map").bytes());
    }

    /** Those of the shapes, and two real ones that are too short for Natural Earth's scale. */
    public static Graph<Integer, DefaultEdge> departmentBorders() {
        return borders("department-borders.txt", France.departments());
    }

    public static Graph<Integer, DefaultEdge> regionBorders() {
        return borders("region-borders.txt", France.regions());
    }

    /** Listed, so that a study need not open the shapes. Each line has a code, then those of some neighbours. */
    private static Graph<Integer, DefaultEdge> borders(String file, Territory territory) {
        Graph<Integer, DefaultEdge> borders = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, territory.size()).forEach(borders::addVertex);
        InputFile.resource(FrenchShapes.class, file).text(warning -> {}).lines().forEach(line -> {
            int[] places = Stream.of(line.split(" "))
                    .mapToInt(territory.gazetteer()::find)
                    .toArray();
            Arrays.stream(places).skip(1).forEach(neighbour -> borders.addEdge(places[0], neighbour));
        });
        return borders;
    }
}
