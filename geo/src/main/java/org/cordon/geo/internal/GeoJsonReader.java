package org.cordon.geo.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Gazetteer;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Reads the boundaries of a territory's places from a GeoJSON FeatureCollection, or from one Feature. */
public final class GeoJsonReader {
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .build())
            .build());

    private record Feature(Map<String, String> labels, Geometry shape) {}

    private GeoJsonReader() {}

    /** Features are matched to places by whichever property names the most of them. */
    public static Shapes read(InputFile file, Territory territory, Consumer<Message> warnings) {
        List<Feature> features = acrossTheDateLine(features(file, warnings));
        Gazetteer gazetteer = territory.gazetteer();
        String property = features.stream()
                .flatMap(feature -> feature.labels().keySet().stream())
                .distinct()
                .limit(200)
                .max(Comparator.comparingLong(key -> 2
                                * features.stream()
                                        .map(feature ->
                                                gazetteer.find(feature.labels().getOrDefault(key, "")))
                                        .filter(place -> place >= 0)
                                        .distinct()
                                        .count()
                        + (Text.key(key).matches("code|name|nom") ? 1 : 0)))
                .orElse("code");
        Map<Integer, List<Geometry>> parts = features.stream()
                .collect(Collectors.groupingBy(
                        feature -> gazetteer.find(feature.labels().getOrDefault(property, "")),
                        Collectors.mapping(Feature::shape, Collectors.toList())));
        List<Geometry> shapes = new ArrayList<>();
        List<Message> missing = new ArrayList<>();
        for (int place = 0; place < territory.size(); place++) {
            List<Geometry> own = parts.getOrDefault(place, List.of(Shapes.FACTORY.createPolygon()));
            if (!parts.containsKey(place)) {
                missing.add(Message.of(
                        "shapes.placeAndCode",
                        territory.place(place).name(),
                        territory.place(place).code()));
            }
            shapes.add(own.size() == 1 ? own.get(0) : OverlayNGRobust.union(own));
        }
        Message cure = Message.of("shapes.addFeature", property);
        if (2 * missing.size() > territory.size()) {
            throw file.at(0).error(Message.of("shapes.mostMissing", Text.few(missing, 3), cure));
        }
        if (!missing.isEmpty()) {
            warnings.accept(
                    Message.of("shapes.missing", Text.few(missing, 3), cure).at(file.name(), 0));
        }
        if (parts.containsKey(-1)) {
            warnings.accept(Message.of("shapes.unmatched", parts.get(-1).size()).at(file.name(), 0));
        }
        return new Shapes(shapes);
    }

    /** Moves what lies east of the date line on by 360°, if the territory is then much narrower. */
    private static List<Feature> acrossTheDateLine(List<Feature> features) {
        Envelope plain = new Envelope();
        features.forEach(feature -> plain.expandToInclude(feature.shape().getEnvelopeInternal()));
        if (plain.getWidth() <= 180) {
            return features;
        }
        List<Feature> moved = features.stream()
                .map(feature -> new Feature(feature.labels(), eastward(feature.shape())))
                .toList();
        Envelope extent = new Envelope();
        moved.forEach(feature -> extent.expandToInclude(feature.shape().getEnvelopeInternal()));
        return extent.getWidth() <= 180 ? moved : features;
    }

    private static Geometry eastward(Geometry shape) {
        return OverlayNGRobust.union(IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .map(part -> part.getEnvelopeInternal().getMaxX() < 0
                        ? AffineTransformation.translationInstance(360, 0).transform(part)
                        : part)
                .toList());
    }

    /** Holds one feature's tree at a time. */
    private static List<Feature> features(InputFile file, Consumer<Message> warnings) {
        List<Feature> features = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(file.text(warnings))) {
            parser.nextToken();
            ObjectNode rest = JSON.createObjectNode();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                if (parser.nextToken() != JsonToken.START_ARRAY || !key.equals("features")) {
                    rest.set(key, JSON.readTree(parser));
                    continue;
                }
                for (int count = 1; parser.nextToken() != JsonToken.END_ARRAY; count++) {
                    Location where = file.at(parser.currentLocation().getLineNr());
                    Limits.check(
                            count,
                            Limits.PLACES,
                            Message.of("shapes.features"),
                            where,
                            Message.of("shapes.keepTerritory"));
                    feature(JSON.readTree(parser), where).ifPresent(features::add);
                }
            }
            feature(rest, file.at(1)).ifPresent(features::add);
        } catch (JsonProcessingException e) {
            throw file.at(e.getLocation() == null ? 0 : e.getLocation().getLineNr())
                    .error(Message.of("shapes.notJson", Limits.NESTING, String.valueOf(e.getOriginalMessage())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (features.isEmpty()) {
            throw file.at(0).error(Message.of("shapes.noPolygons"));
        }
        return features;
    }

    private static Optional<Feature> feature(@Nullable JsonNode node, Location where) {
        if (node == null) {
            throw where.error(Message.of("shapes.cutShort"));
        }
        Geometry shape = shape(node.path("geometry"), where);
        return shape.isEmpty() ? Optional.empty() : Optional.of(new Feature(labels(node), shape));
    }

    private static Map<String, String> labels(JsonNode feature) {
        Map<String, String> labels = new LinkedHashMap<>();
        feature.path("properties")
                .properties()
                .forEach(property -> labels.put(
                        property.getKey(), Text.trim(property.getValue().asText())));
        if (feature.has("id")) {
            labels.put(
                    labels.containsKey("id") ? "the feature's id" : "id",
                    feature.path("id").asText());
        }
        return labels;
    }

    private static Geometry shape(JsonNode geometry, Location where) {
        List<Polygon> polygons = new ArrayList<>();
        collect(geometry, where, polygons);
        polygons.removeIf(Polygon::isEmpty);
        Geometry shape = Shapes.FACTORY.createMultiPolygon(polygons.toArray(new Polygon[0]));
        return shape.isValid() ? shape : GeometryFixer.fix(shape);
    }

    private static void collect(JsonNode geometry, Location where, List<Polygon> polygons) {
        switch (geometry.path("type").asText()) {
            case "Polygon" -> polygons.add(polygon(geometry.path("coordinates"), where));
            case "MultiPolygon" -> geometry.path("coordinates").forEach(rings -> polygons.add(polygon(rings, where)));
            default -> geometry.path("geometries").forEach(part -> collect(part, where, polygons));
        }
    }

    private static Polygon polygon(JsonNode rings, Location where) {
        if (rings.path(0).isEmpty()) {
            return Shapes.FACTORY.createPolygon();
        }
        LinearRing shell = ring(rings.path(0), where);
        return Shapes.FACTORY.createPolygon(
                shell,
                IntStream.range(1, rings.size())
                        .mapToObj(n -> ring(rings.path(n), where))
                        .toArray(LinearRing[]::new));
    }

    private static LinearRing ring(JsonNode positions, Location where) {
        List<Coordinate> points = new ArrayList<>();
        for (JsonNode position : positions) {
            if (!position.path(0).isNumber() || !position.path(1).isNumber()) {
                throw where.error(Message.of("shapes.badPosition"));
            }
            Coordinate point =
                    new Coordinate(position.path(0).asDouble(), position.path(1).asDouble());
            if (Math.abs(point.x) > 360 || Math.abs(point.y) > 90) {
                throw where.error(Message.of(
                        "shapes.projected",
                        position.path(0).toString(),
                        position.path(1).toString()));
            }
            points.add(point);
        }
        if (points.size() < 3) {
            throw where.error(Message.of("shapes.shortRing"));
        }
        if (!points.get(0).equals2D(points.get(points.size() - 1))) {
            points.add(points.get(0));
        }
        return Shapes.FACTORY.createLinearRing(points.toArray(new Coordinate[0]));
    }
}
