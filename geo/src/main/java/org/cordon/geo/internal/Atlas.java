package org.cordon.geo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * A territory laid out on a page at most {@link #WIDTH} units wide, with y downward. Every map, drawn here or in a browser,
 * uses this one layout. France gets Lambert-93, with insets for the overseas places and for the Paris area.
 *
 * @param patches each place at least once; those in a magnified inset come again, last
 * @param discs whether the patches only stand for positions
 */
public record Atlas(double width, double height, List<Patch> patches, List<Inset> insets, boolean discs) {
    public static final int WIDTH = 720;

    private static final double TALLEST = 900;
    private static final double MARGIN = 8;
    private static final double DETAIL = 0.3;
    private static final double INSET = 88;
    private static final double INSET_PITCH = 106;
    private static final Envelope MAINLAND = new Envelope(-5.5, 10, 41, 51.5);
    private static final Envelope PARIS = new Envelope(2.1, 2.66, 48.66, 49.05);
    private static final String PARIS_LABEL = "Paris area";
    private static final List<Inset> OVERSEAS = List.of(
            new Inset("Guadeloupe", new Envelope(-62, -60.9, 15.7, 16.7)),
            new Inset("Martinique", new Envelope(-61.4, -60.7, 14.3, 15)),
            new Inset("Guyane", new Envelope(-55, -51, 2, 6)),
            new Inset("La Réunion", new Envelope(55, 56, -21.5, -20.7)),
            new Inset("Mayotte", new Envelope(44.9, 45.4, -13.1, -12.5)));

    /** A place on the page. */
    public record Patch(int place, Geometry shape) {
        public Coordinate centre() {
            return Shapes.centre(shape);
        }

        /** As the {@code d} attribute of an SVG path. */
        public String path() {
            StringBuilder path = new StringBuilder();
            Shapes.polygons(shape).stream().flatMap(List::stream).forEach(ring -> {
                for (int n = 0; n < ring.length - 1; n++) {
                    path.append(n == 0 ? 'M' : ' ')
                            .append(Math.round(ring[n].x * 10) / 10.0)
                            .append(' ')
                            .append(Math.round(ring[n].y * 10) / 10.0);
                }
                path.append('Z');
            });
            return path.toString();
        }
    }

    /** A labelled frame. */
    public record Inset(String label, Envelope box) {
        /** What to show: the overseas places have the same name in every language. */
        public Message name() {
            return label.equals(PARIS_LABEL) ? Message.of("shapes.parisArea") : Message.plain(label);
        }
    }

    public static Atlas of(Shapes shapes) {
        List<Patch> all = IntStream.range(0, shapes.geometries().size())
                .mapToObj(i -> new Patch(i, shapes.geometries().get(i)))
                .filter(patch -> !patch.shape().isEmpty())
                .toList();
        List<Patch> mainland = centredIn(MAINLAND, all);
        int overseas = OVERSEAS.stream()
                .mapToInt(area -> centredIn(area.box(), all).size())
                .sum();
        if (overseas > 0 && !mainland.isEmpty() && mainland.size() + overseas == all.size()) {
            return french(all, mainland);
        }
        List<Patch> projected = project(all, around(all));
        Envelope extent = extent(projected);
        double scale = Math.min(
                (WIDTH - 2 * MARGIN) / Math.max(1, extent.getWidth()),
                (TALLEST - 2 * MARGIN) / Math.max(1, extent.getHeight()));
        double width = Math.ceil(scale * Math.max(1, extent.getWidth()) + 2 * MARGIN);
        double height = Math.ceil(scale * Math.max(1, extent.getHeight()) + 2 * MARGIN);
        return new Atlas(
                width,
                height,
                fit(projected, new Envelope(MARGIN, width - MARGIN, MARGIN, height - MARGIN)),
                List.of(),
                false);
    }

    /** For places with positions and no boundaries: discs whose areas grow with their populations. */
    public static Atlas ofDiscs(Territory territory) {
        List<Patch> points = of(new Shapes(IntStream.range(0, territory.size())
                        .<Geometry>mapToObj(i -> Shapes.FACTORY.createPoint(
                                new Coordinate(territory.longitude(i), territory.latitude(i))))
                        .toList()))
                .patches();
        double largest = Arrays.stream(territory.populations()).max().orElse(1);
        double radius = Math.min(36, 180 / Math.sqrt(territory.size()));
        Envelope extent = extent(points);
        double height = Math.ceil(Math.max(240, Math.min(WIDTH, extent.getHeight())));
        return new Atlas(
                WIDTH,
                height + 24,
                fit(points, new Envelope(radius + 4, WIDTH - radius - 4, radius + 4, height - radius - 4), 1).stream()
                        .sorted(Comparator.comparingDouble(
                                patch -> -territory.place(patch.place()).population()))
                        .map(patch -> new Patch(
                                patch.place(),
                                patch.shape()
                                        .buffer(radius
                                                * Math.max(
                                                        0.25,
                                                        Math.sqrt(territory
                                                                        .place(patch.place())
                                                                        .population()
                                                                / largest)))))
                        .toList(),
                List.of(),
                true);
    }

    private static Atlas french(List<Patch> all, List<Patch> mainland) {
        Projection lambert = Projection.lambert93();
        List<Patch> patches = new ArrayList<>(
                fit(project(mainland, lambert), new Envelope(INSET + 14, WIDTH - 6, 6, 6 * INSET_PITCH - 36)));
        List<Inset> insets = new ArrayList<>();
        for (Inset area : OVERSEAS) {
            List<Patch> inside = centredIn(area.box(), all);
            if (!inside.isEmpty()) {
                double top = 56 + insets.size() * INSET_PITCH;
                addInset(
                        area.label(),
                        project(inside, around(inside)),
                        new Envelope(2, 2 + INSET, top, top + INSET - 6),
                        patches,
                        insets);
            }
        }
        List<Patch> paris = mainland.stream()
                .filter(patch -> PARIS.covers(patch.shape().getEnvelopeInternal()))
                .toList();
        if (paris.size() > 1) {
            addInset(
                    PARIS_LABEL,
                    project(paris, lambert),
                    new Envelope(WIDTH - 2 - INSET, WIDTH - 2, 2, INSET - 4),
                    patches,
                    insets);
        }
        return new Atlas(WIDTH, 6 * INSET_PITCH - 30, patches, insets, false);
    }

    private static void addInset(
            String label, List<Patch> projected, Envelope box, List<Patch> patches, List<Inset> insets) {
        Envelope inner = new Envelope(box);
        inner.expandBy(-7);
        patches.addAll(fit(projected, inner));
        insets.add(new Inset(label, box));
    }

    private static List<Patch> centredIn(Envelope area, List<Patch> patches) {
        return patches.stream()
                .filter(patch ->
                        area.contains(patch.shape().getEnvelopeInternal().centre()))
                .toList();
    }

    private static Projection around(List<Patch> patches) {
        return Projection.around(patches.stream().map(Patch::shape).toList());
    }

    private static List<Patch> project(List<Patch> patches, Projection projection) {
        return patches.stream()
                .map(patch -> new Patch(patch.place(), projection.apply(patch.shape())))
                .toList();
    }

    private static List<Patch> fit(List<Patch> projected, Envelope box) {
        return fit(projected, box, -1);
    }

    /** Scales to fill the box and drops detail that would not show; {@code flip} is −1 to turn north upward. */
    private static List<Patch> fit(List<Patch> patches, Envelope box, int flip) {
        Envelope extent = extent(patches);
        double scale = Math.min(
                box.getWidth() / Math.max(extent.getWidth(), 1), box.getHeight() / Math.max(extent.getHeight(), 1));
        AffineTransformation toPage = AffineTransformation.translationInstance(-extent.centre().x, -extent.centre().y)
                .scale(scale, flip * scale)
                .translate(box.centre().x, box.centre().y);
        return patches.stream()
                .map(patch -> {
                    Geometry exact = toPage.transform(patch.shape());
                    DouglasPeuckerSimplifier simplifier = new DouglasPeuckerSimplifier(exact);
                    simplifier.setDistanceTolerance(DETAIL);
                    simplifier.setEnsureValid(false);
                    Geometry simple = simplifier.getResultGeometry();
                    return new Patch(patch.place(), simple.getArea() > 0 ? simple : exact);
                })
                .toList();
    }

    private static Envelope extent(List<Patch> patches) {
        Envelope extent = new Envelope();
        patches.forEach(patch -> extent.expandToInclude(patch.shape().getEnvelopeInternal()));
        return extent;
    }
}
