package org.cordon.geo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cordon.regions.internal.Territory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The boundary of each place of a territory, in degrees of longitude and latitude. */
public record Shapes(List<Geometry> geometries) {
    static final GeometryFactory FACTORY = new GeometryFactory();

    public Shapes {
        geometries = List.copyOf(geometries);
    }

    /** The boundaries of the larger places. */
    public Shapes dissolve(Territory.Grouping grouping) {
        return new Shapes(IntStream.range(0, grouping.parents().size())
                .mapToObj(parent -> Arrays.stream(grouping.members(parent))
                        .mapToObj(geometries::get)
                        .toList())
                .map(parts -> parts.isEmpty() ? FACTORY.createPolygon() : OverlayNGRobust.union(parts))
                .toList());
    }

    /** The territory, with the centres of these shapes for the places that have no position. */
    public Territory position(Territory territory) {
        IntFunction<Coordinate> centre =
                i -> geometries.get(i).isEmpty() ? new Coordinate(Double.NaN, Double.NaN) : centre(geometries.get(i));
        return territory.positioned(i -> centre.apply(i).y, i -> centre.apply(i).x);
    }

    /** The centroid of the largest part, so that a distant island does not pull it out to sea. */
    static Coordinate centre(Geometry shape) {
        return largestPart(shape).getCentroid().getCoordinate();
    }

    static Geometry largestPart(Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .max(Comparator.comparingDouble(Geometry::getArea))
                .orElse(shape);
    }

    /** The outer ring and the holes of each part. */
    static List<List<Coordinate[]>> polygons(Geometry shape) {
        List<List<Coordinate[]>> polygons = new ArrayList<>();
        for (int n = 0; n < shape.getNumGeometries(); n++) {
            if (shape.getGeometryN(n) instanceof Polygon polygon && !polygon.isEmpty()) {
                List<Coordinate[]> rings = new ArrayList<>();
                rings.add(polygon.getExteriorRing().getCoordinates());
                IntStream.range(0, polygon.getNumInteriorRing())
                        .forEach(
                                hole -> rings.add(polygon.getInteriorRingN(hole).getCoordinates()));
                polygons.add(rings);
            }
        }
        return polygons;
    }
}
