package org.cordon.scenarios.internal.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.geo.internal.Atlas;
import org.cordon.geo.internal.Label;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.plan.Plan;

/** What {@code map.js} needs of a territory. */
public final class MapData {
    private static final int MOST_LINKS = 600;

    /** The drawing of a territory. Places are named by their index. */
    public record Drawing(
            double width,
            double height,
            List<String> names,
            List<Patch> patches,
            List<Line> labels,
            List<Inset> insets) {}

    /** An SVG path, with its centre. */
    public record Patch(int place, String path, double x, double y) {}

    /** One line of a place's name, centred on x, with its baseline at y. */
    public record Line(String text, int size, double x, double y) {}

    /** A box for places that lie far away. */
    public record Inset(Message label, double x, double y, double width, double height) {}

    private MapData() {}

    public static Optional<Drawing> atlas(Geography geography) {
        return geography.atlas().map(atlas -> draw(atlas, geography.territory()));
    }

    private static Drawing draw(Atlas atlas, Territory territory) {
        List<Patch> patches = atlas.patches().stream()
                .map(patch -> new Patch(
                        patch.place(), patch.path(), Math.rint(patch.centre().x), Math.rint(patch.centre().y)))
                .toList();
        List<Line> labels = Label.on(atlas, territory.places()).stream()
                .flatMap(label -> IntStream.range(0, label.lines().size())
                        .mapToObj(n -> new Line(
                                label.lines().get(n),
                                label.size(),
                                Math.rint(label.box().centre().x),
                                Math.rint(label.baseline(n)))))
                .toList();
        List<Inset> insets = atlas.insets().stream()
                .map(inset -> new Inset(
                        inset.name(),
                        inset.box().getMinX(),
                        inset.box().getMinY(),
                        inset.box().getWidth(),
                        inset.box().getHeight()))
                .toList();
        List<String> names = territory.places().stream().map(Place::name).toList();
        return new Drawing(atlas.width(), atlas.height(), names, patches, labels, insets);
    }

    /** The busiest pairs of places of the results, as {@code [one, other, people]}, both directions together. */
    public static List<double[]> links(Plan plan) {
        Map<List<Integer>, Double> people = new LinkedHashMap<>();
        Mobility mobility = plan.traffic().mobility();
        Stream.concat(mobility.travel().stream(), mobility.commuting().stream()).forEach(link -> {
            int from = plan.shownPlace(link.from());
            int to = plan.shownPlace(link.to());
            if (from != to && link.rate() > 0) {
                people.merge(
                        List.of(Math.min(from, to), Math.max(from, to)),
                        link.rate() * plan.sizes()[link.from()],
                        Double::sum);
            }
        });
        return people.entrySet().stream()
                .sorted(Map.Entry.<List<Integer>, Double>comparingByValue().reversed())
                .limit(MOST_LINKS)
                .map(pair -> Block.round(
                        new double[] {pair.getKey().get(0), pair.getKey().get(1), pair.getValue()}))
                .toList();
    }
}
