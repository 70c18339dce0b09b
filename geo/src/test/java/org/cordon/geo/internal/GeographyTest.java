package org.cordon.geo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.cordon.regions.Language;
import org.cordon.regions.Place;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.InputFile;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class GeographyTest {
    private static final Territory ABC = new Territory(
            "places",
            Stream.of("a", "b", "c").map(code -> new Place(code, code, 1)).toList(),
            Map.of(),
            null);

    private static String square(String code, double x, double y) {
        return "{\"properties\":{\"rank\":1,\"key\":\"%s\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%s,%s],[%s,%s],[%s,%s],[%s,%s]]]}}"
                .formatted(code, x, y, x + 1, y, x + 1, y + 1, x, y + 1);
    }

    private static Shapes read(String... features) {
        String json = "{\"features\":[\n" + String.join(",\n", features) + "]}";
        return GeoJsonReader.read(
                new InputFile("shapes.geojson", json.getBytes(StandardCharsets.UTF_8)), ABC, warning -> {});
    }

    @Test
    void franceHasItsKnownNumbersOfBorders() {
        assertThat(Borders.find(FrenchShapes.regions().shapes()).edgeSet()).hasSize(23);
        assertThat(FrenchShapes.departmentBorders().edgeSet()).hasSize(238);
    }

    @Test
    void theListedBordersAreThoseOfTheShapesAndTwoShortOnes() {
        assertThat(FrenchShapes.regionBorders().edgeSet())
                .hasToString(
                        Borders.find(FrenchShapes.regions().shapes()).edgeSet().toString());
        var found = Borders.find(FrenchShapes.departments().shapes());
        var codes = France.departments().gazetteer();
        found.addEdge(codes.find("54"), codes.find("67"));
        found.addEdge(codes.find("83"), codes.find("84"));
        assertThat(FrenchShapes.departmentBorders().edgeSet())
                .hasToString(found.edgeSet().toString());
    }

    @Test
    void theOfficialBoundariesGiveTheSameBordersAsTheEmbeddedOnes() {
        Path data = Path.of(System.getProperty("cordon.shared"), "data");
        assumeTrue(Files.isDirectory(data), "needs the shared data");
        Shapes regions = GeoJsonReader.read(
                InputFile.read(data.resolve("regions-avec-outre-mer.geojson")), France.regions(), w -> {});
        var departments = Borders.find(GeoJsonReader.read(
                InputFile.read(data.resolve("departements-avec-outre-mer.geojson")), France.departments(), w -> {}));
        var embedded = FrenchShapes.departmentBorders();
        assertThat(Borders.find(regions).edgeSet()).hasSize(23);
        assertThat(departments.edgeSet())
                .hasSize(238)
                .allMatch(edge ->
                        embedded.containsEdge(departments.getEdgeSource(edge), departments.getEdgeTarget(edge)));
    }

    @Test
    void aSmallGapIsABorderAndACornerIsNot() {
        var borders = Borders.find(read(square("a", 0, 0), square("b", 1.001, -0.5), square("c", -1, 1)));
        assertThat(borders.edgeSet()).hasSize(1);
        assertThat(borders.containsEdge(0, 1)).isTrue();
    }

    @Test
    void projectedCoordinatesAreRefusedWithTheCure() {
        assertThatThrownBy(() -> read(square("a", 0, 0), square("b", 700000, 6600000)))
                .hasMessageContainingAll("shapes.geojson, line 3", "projected", "EPSG:4326");
    }

    @Test
    void aPlaceWithoutAShapeIsNamed() {
        assertThatThrownBy(() -> read(square("a", 0, 0))).hasMessageContainingAll("No polygon for", "'c'");
    }

    @Test
    void lambert93PutsItsOriginWhereItIsDefinedAndKeepsScaleOnItsParallels() {
        Function<Coordinate, Coordinate> project = point ->
                Projection.lambert93().apply(Shapes.FACTORY.createPoint(point)).getCoordinate();
        assertThat(project.apply(new Coordinate(3, 46.5)).distance(new Coordinate(700_000, 6_600_000)))
                .isLessThan(0.001);
        double sine = Math.sin(Math.toRadians(49));
        double metres = Math.toRadians(0.01)
                * 6_378_137
                * Math.cos(Math.toRadians(49))
                / Math.sqrt(1 - 0.00669438 * sine * sine);
        assertThat(project.apply(new Coordinate(5, 49)).distance(project.apply(new Coordinate(5.01, 49))))
                .isCloseTo(metres, within(0.001));
    }

    @Test
    void franceHasInsetsAndStaysOnThePage() {
        assertThat(Atlas.of(FrenchShapes.regions().shapes()).insets()).hasSize(5);
        Atlas atlas = Atlas.of(FrenchShapes.departments().shapes());
        assertThat(atlas.insets()).extracting(Atlas.Inset::label).hasSize(6).contains("Mayotte", "Paris area");
        assertThat(atlas.patches())
                .hasSize(105)
                .allMatch(patch -> new Envelope(0, Atlas.WIDTH, 0, atlas.height())
                        .covers(patch.shape().getEnvelopeInternal()));
    }

    @Test
    void placesAcrossTheDateLineStayTogether() {
        Atlas atlas = Atlas.of(read(square("a", 178, -17), square("b", 179, -17), square("c", -180, -17)));
        assertThat(atlas.patches().stream().map(patch -> patch.centre().x).toList())
                .isSorted();
        assertThat(atlas.patches())
                .allMatch(patch -> patch.shape().getEnvelopeInternal().getWidth() > 150);
    }

    @Test
    void eachPlaceIsPaintedInItsZoneAndItsNameStaysText() throws IOException {
        Atlas atlas = Atlas.of(read(square("a", 0, 0), square("b", 1, 0), square("c", 2, 0)));
        List<Place> places = Stream.of("<script>", "b", "c")
                .map(name -> new Place("x", name, 1))
                .toList();
        ZoneMap map = new ZoneMap(
                atlas,
                places,
                "A & B",
                "",
                List.of(new ZoneMap.Panel("", Map.of(0, Zone.RED, 1, Zone.GREEN), Map.of())),
                Language.EN);
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        map.writeSvg(svg);
        assertThat(svg.toString(StandardCharsets.UTF_8))
                .contains("&lt;script&gt;</text>", "A &amp; B")
                .doesNotContain("<script>");
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        map.writePng(png);
        var image = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
        assertThat(Integer.toHexString(image.getRGB(225, 345)))
                .endsWith(Zone.RED.colour().substring(1));
        assertThat(Integer.toHexString(image.getRGB(582, 345)))
                .endsWith(Zone.GREEN.colour().substring(1));
    }
}
