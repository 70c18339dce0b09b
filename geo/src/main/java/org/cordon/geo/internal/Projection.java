package org.cordon.geo.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.operation.MathTransformProvider;
import org.geotools.referencing.operation.projection.EquidistantCylindrical;
import org.geotools.referencing.operation.projection.LambertAzimuthalEqualArea;
import org.geotools.referencing.operation.projection.LambertConformal2SP;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/** GeoTools projections on the GRS 80 ellipsoid, built from their parameters: the EPSG database takes seconds to open. */
record Projection(MathTransform transform) {
    /** Beyond this many degrees from the centre, an azimuthal map is too distorted. */
    private static final double WIDEST_AZIMUTHAL = 70;

    /** EPSG:2154, the official projection of mainland France. */
    static Projection lambert93() {
        return of(
                new Conic(),
                Map.of(
                        "central_meridian",
                        3.0,
                        "latitude_of_origin",
                        46.5,
                        "standard_parallel_1",
                        49.0,
                        "standard_parallel_2",
                        44.0,
                        "false_easting",
                        700_000.0,
                        "false_northing",
                        6_600_000.0));
    }

    /** Equal-area and centred on the shapes, even across the date line; for the whole world, plate carrée. */
    static Projection around(Collection<Geometry> shapes) {
        List<Coordinate> corners = shapes.stream()
                .flatMap(shape -> Stream.of(shape.getEnvelope().getCoordinates()))
                .toList();
        double east = Math.toDegrees(Math.atan2(
                corners.stream().mapToDouble(c -> Math.sin(Math.toRadians(c.x))).sum(),
                corners.stream().mapToDouble(c -> Math.cos(Math.toRadians(c.x))).sum()));
        double north = corners.stream().mapToDouble(c -> c.y).average().orElse(0);
        boolean compact = corners.stream()
                .allMatch(c -> Math.abs(c.y - north) < WIDEST_AZIMUTHAL
                        && Math.abs(Math.IEEEremainder(c.x - east, 360)) < 1.5 * WIDEST_AZIMUTHAL);
        return compact
                ? of(new Azimuthal(), Map.of("latitude_of_center", north, "longitude_of_center", east))
                : of(new Flat(), Map.of());
    }

    Geometry apply(Geometry degrees) {
        try {
            return JTS.transform(
                    transform instanceof LambertAzimuthalEqualArea ? wrapped(degrees) : degrees, transform);
        } catch (TransformException e) {
            throw new IllegalStateException("Cannot project " + degrees.getEnvelopeInternal(), e);
        }
    }

    /** A territory across the date line has longitudes beyond 180°, of which GeoTools would complain on the error stream. */
    private static Geometry wrapped(Geometry degrees) {
        Geometry copy = degrees.copy();
        copy.apply((CoordinateFilter) point -> point.x = Math.IEEEremainder(point.x, 360));
        return copy;
    }

    private static <P extends MathTransformProvider & Factory> Projection of(P provider, Map<String, Double> values) {
        ParameterValueGroup parameters = provider.getParameters().createValue();
        parameters.parameter("semi_major").setValue(6_378_137.0);
        parameters.parameter("semi_minor").setValue(6_356_752.314140356);
        values.forEach((name, value) -> parameters.parameter(name).setValue(value.doubleValue()));
        try {
            return new Projection(provider.create(parameters));
        } catch (FactoryException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Opens a provider's protected method, which spares loading the registry of all providers. */
    private interface Factory {
        MathTransform create(ParameterValueGroup parameters) throws FactoryException;
    }

    @SuppressWarnings("serial")
    private static final class Conic extends LambertConformal2SP.Provider implements Factory {
        @Override
        public MathTransform create(ParameterValueGroup parameters) {
            return createMathTransform(parameters);
        }
    }

    @SuppressWarnings("serial")
    private static final class Azimuthal extends LambertAzimuthalEqualArea.Provider implements Factory {
        @Override
        public MathTransform create(ParameterValueGroup parameters) {
            return createMathTransform(parameters);
        }
    }

    @SuppressWarnings("serial")
    private static final class Flat extends EquidistantCylindrical.Provider implements Factory {
        @Override
        public MathTransform create(ParameterValueGroup parameters) throws FactoryException {
            return createMathTransform(parameters);
        }
    }
}
