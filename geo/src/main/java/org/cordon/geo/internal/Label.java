package org.cordon.geo.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cordon.regions.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * A place's name on a map: inside its own shape, or under its disc, and over no other name.
 *
 * @param box the room that it takes, with its lines centred in it
 */
public record Label(int place, List<String> lines, int size, Envelope box) {
    /** From one line to the next, in sizes. */
    public static final double LEADING = 1.15;

    private static final int MOST_PLACES = 150;
    private static final int[] SIZES = {15, 13, 11, 9};

    /** So few discs have room between them for names that can be read on a small map. */
    private static final int FEW_DISCS = 25;

    private static final int DISC_SIZE = 19;

    /** So many positions across a shape, and as many down it, are tried. */
    private static final int GRID = 24;

    /** The height of the baseline of the n-th line. */
    public double baseline(int line) {
        return box.getMinY() + size * (line * LEADING + 0.9);
    }

    /** The names that fit. A map with insets has none. */
    public static List<Label> on(Atlas atlas, List<Place> places) {
        List<Label> labels = new ArrayList<>();
        if (atlas.insets().isEmpty() && atlas.patches().size() <= MOST_PLACES) {
            for (Atlas.Patch patch : atlas.patches()) {
                Predicate<Envelope> isFree = box -> labels.stream().noneMatch(other -> other.box.intersects(box));
                String name = places.get(patch.place()).name();
                (atlas.discs()
                                ? under(patch, name, places.size() <= FEW_DISCS ? DISC_SIZE : SIZES[1], atlas, isFree)
                                        .or(() -> under(patch, name, SIZES[1], atlas, isFree))
                                : inside(patch, name, isFree))
                        .ifPresent(labels::add);
            }
        }
        return labels;
    }

    private static Optional<Label> inside(Atlas.Patch patch, String name, Predicate<Envelope> isFree) {
        Geometry shape = Shapes.largestPart(patch.shape());
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(shape);
        List<Coordinate> centres = centres(shape);
        for (int size : SIZES) {
            for (List<String> lines : layouts(name)) {
                for (Coordinate centre : centres) {
                    Envelope box = box(lines, size, centre);
                    if (shape.getEnvelopeInternal().covers(box)
                            && isFree.test(box)
                            && prepared.covers(Shapes.FACTORY.toGeometry(box))) {
                        return Optional.of(new Label(patch.place(), lines, size, box));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Label> under(
            Atlas.Patch disc, String name, int size, Atlas atlas, Predicate<Envelope> isFree) {
        Envelope around = disc.shape().getEnvelopeInternal();
        Envelope box = box(List.of(name), size, new Coordinate(around.centre().x, around.getMaxY() + size));
        box.translate(Math.max(0, -box.getMinX()) - Math.max(0, box.getMaxX() - atlas.width()), 0);
        Geometry room = Shapes.FACTORY.toGeometry(box);
        boolean fits = isFree.test(box)
                && atlas.patches().stream().noneMatch(other -> other.shape().intersects(room));
        return fits ? Optional.of(new Label(disc.place(), List.of(name), size, box)) : Optional.empty();
    }

    /** From the shape's centroid outward. */
    private static List<Coordinate> centres(Geometry shape) {
        Envelope extent = shape.getEnvelopeInternal();
        Coordinate middle = shape.getCentroid().getCoordinate();
        List<Coordinate> centres = new ArrayList<>(List.of(middle));
        for (int across = 1; across < GRID; across++) {
            for (int down = 1; down < GRID; down++) {
                centres.add(new Coordinate(
                        extent.getMinX() + extent.getWidth() * across / GRID,
                        extent.getMinY() + extent.getHeight() * down / GRID));
            }
        }
        centres.sort(Comparator.comparingDouble(middle::distance));
        return centres;
    }

    /** On one line, on two, and on one for each word. */
    private static List<List<String>> layouts(String name) {
        List<String> words = List.of(name.split("(?<=[-/ ])", -1));
        List<List<String>> layouts = new ArrayList<>(List.of(List.of(name)));
        IntStream.range(1, words.size())
                .mapToObj(cut -> List.of(
                        String.join("", words.subList(0, cut)).strip(),
                        String.join("", words.subList(cut, words.size())).strip()))
                .min(Comparator.comparingDouble(Label::width))
                .ifPresent(layouts::add);
        if (words.size() == 3) {
            layouts.add(words.stream().map(String::strip).toList());
        }
        return layouts;
    }

    private static Envelope box(List<String> lines, int size, Coordinate centre) {
        Envelope box = new Envelope(centre);
        box.expandBy(size * width(lines) / 2 + 1, size * lines.size() * LEADING / 2);
        return box;
    }

    /** In sizes, for the widest of the usual sans-serif fonts, so that no font is needed to lay a map out. */
    private static double width(List<String> lines) {
        return lines.stream()
                .mapToDouble(line -> line.codePoints().mapToDouble(Label::width).sum())
                .max()
                .orElse(0);
    }

    private static double width(int letter) {
        if (letter >= 0x1100 || "mwMW".indexOf(letter) >= 0) {
            return 1;
        }
        if ("fijlrtI.,'’-/ ".indexOf(letter) >= 0) {
            return 0.39;
        }
        return Character.isUpperCase(letter) ? 0.76 : 0.64;
    }
}
