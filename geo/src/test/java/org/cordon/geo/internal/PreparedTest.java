package org.cordon.geo.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.input.InputFile;
import org.junit.jupiter.api.Test;

class PreparedTest {
    /** The maps that it makes are left in {@code geo/target}, to replace the bundled ones when their source or the layout changes. */
    @Test
    void theBundledMapsAreThoseOfTheirSource() throws IOException {
        Shapes departments = GeoJsonReader.read(
                InputFile.resource(PreparedTest.class, "departments.geojson"), France.departments(), warning -> {});
        Shapes regions = departments.dissolve(France.departmentsByRegion());
        Prepared ofDepartments = new Prepared(departments, Atlas.of(departments));
        Prepared ofRegions = new Prepared(regions, Atlas.of(regions));
        Files.write(Path.of("target", "departments.map"), ofDepartments.bytes());
        Files.write(Path.of("target", "regions.map"), ofRegions.bytes());

        assertSame(FrenchShapes.departments(), ofDepartments);
        assertSame(FrenchShapes.regions(), ofRegions);
    }

    private static void assertSame(Prepared bundled, Prepared made) {
        assertThat(bundled.shapes()).isEqualTo(made.shapes());
        assertThat(bundled.atlas().insets()).isEqualTo(made.atlas().insets());
        assertThat(List.of(bundled.atlas().width(), bundled.atlas().height()))
                .containsExactly(made.atlas().width(), made.atlas().height());
        assertThat(outlines(bundled)).isEqualTo(outlines(made));
    }

    private static List<String> outlines(Prepared map) {
        return map.atlas().patches().stream()
                .map(patch -> patch.place() + patch.path())
                .toList();
    }
}
