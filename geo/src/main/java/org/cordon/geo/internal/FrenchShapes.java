package org.cordon.geo.internal;

import java.util.List;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Gazetteer;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Lazy;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** Natural Earth's boundaries of the French departments, and the regions dissolved from them. See docs/data.md. */
public final class FrenchShapes {
    /** Real borders that are too short for Natural Earth's scale. */
    private static final List<List<String>> SHORT_BORDERS = List.of(List.of("54", "67"), List.of("83", "84"));

    private static final Lazy<Shapes> DEPARTMENTS = new Lazy<>(() -> GeoJsonReader.read(
            InputFile.resource(FrenchShapes.class, "departments.geojson"), France.departments(), warning -> {}));
    private static final Lazy<Shapes> REGIONS = new Lazy<>(() -> departments().dissolve(France.departmentsByRegion()));

    private FrenchShapes() {}

    public static Shapes departments() {
        return DEPARTMENTS.get();
    }

    public static Shapes regions() {
        return REGIONS.get();
    }

    public static Graph<Integer, DefaultEdge> departmentBorders() {
        Graph<Integer, DefaultEdge> borders = Borders.find(departments());
        Gazetteer codes = France.departments().gazetteer();
        SHORT_BORDERS.forEach(pair -> borders.addEdge(codes.find(pair.get(0)), codes.find(pair.get(1))));
        return borders;
    }
}
