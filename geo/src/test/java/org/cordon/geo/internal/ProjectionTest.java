package org.cordon.geo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** With the test of Lambert-93, these load every part of GeoTools that Cordon needs. */
class ProjectionTest {
    private static final double RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438002290;

    private static Geometry projected(Envelope degrees) {
        Geometry shape = Shapes.FACTORY.toGeometry(degrees);
        return Projection.around(List.of(shape)).apply(shape);
    }

    /** A small cell of the ellipsoid has the area M N cos φ dφ dλ, where M and N are its radii of curvature. */
    @Test
    void aCountryKeepsItsArea() {
        double latitude = Math.toRadians(45);
        double squeeze = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
        double area =
                Math.pow(RADIUS * Math.toRadians(0.1) / squeeze, 2) * (1 - ECCENTRICITY_SQUARED) * Math.cos(latitude);

        assertThat(projected(new Envelope(9.95, 10.05, 44.95, 45.05)).getArea() / area)
                .isCloseTo(1, within(1e-5));
    }

    @Test
    void theDateLineChangesNothing() {
        assertThat(projected(new Envelope(179, 182, -17, -16))
                        .equalsExact(projected(new Envelope(9, 12, -17, -16)), 1e-3))
                .isTrue();
    }

    @Test
    void theWorldIsDrawnWithEqualDegrees() {
        Envelope metres = projected(new Envelope(-170, 170, -80, 80)).getEnvelopeInternal();

        assertThat(metres.getWidth()).isCloseTo(RADIUS * Math.toRadians(340), within(0.01));
        assertThat(metres.getHeight()).isCloseTo(RADIUS * Math.toRadians(160), within(0.01));
    }
}
