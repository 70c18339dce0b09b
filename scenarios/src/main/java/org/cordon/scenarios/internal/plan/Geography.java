package org.cordon.scenarios.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Atlas;
import org.cordon.geo.internal.Borders;
import org.cordon.geo.internal.FrenchShapes;
import org.cordon.geo.internal.Prepared;
import org.cordon.geo.internal.Shapes;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.text.Hints;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jspecify.annotations.Nullable;

/** A territory with its shapes, borders and map layout, each worked out when first needed. */
public final class Geography {
    private static final int MOST_DISCS = 2000;
    private static final Lazy<Geography> REGIONS = new Lazy<>(
            () -> bundled(France.regions(), new Lazy<>(FrenchShapes::regions), FrenchShapes::regionBorders, null));
    private static final Lazy<Geography> DEPARTMENTS = new Lazy<>(() -> bundled(
            France.departments(),
            new Lazy<>(FrenchShapes::departments),
            FrenchShapes::departmentBorders,
            REGIONS.get()));

    private final Territory territory;
    private final @Nullable Supplier<Shapes> shapes;
    private final Lazy<Graph<Integer, DefaultEdge>> borders;
    private final Lazy<Optional<Atlas>> atlas;
    private final Lazy<Geography> parents;

    private Geography(
            Territory territory,
            @Nullable Supplier<Shapes> shapes,
            @Nullable Supplier<Optional<Atlas>> atlas,
            @Nullable Supplier<Graph<Integer, DefaultEdge>> borders,
            @Nullable Geography parents) {
        this.territory = territory;
        this.shapes = shapes == null ? null : new Lazy<>(shapes);
        this.borders = new Lazy<>(borders != null ? borders : () -> Borders.find(shapes().orElseThrow()));
        this.parents = new Lazy<>(parents != null ? () -> parents : this::dissolve);
        this.atlas = new Lazy<>(atlas != null ? atlas : this::layOut);
    }

    private static Geography bundled(
            Territory territory,
            Lazy<Prepared> map,
            Supplier<Graph<Integer, DefaultEdge>> borders,
            @Nullable Geography parents) {
        return new Geography(
                territory, () -> map.get().shapes(), () -> Optional.of(map.get().atlas()), borders, parents);
    }

    public static Geography regions() {
        return REGIONS.get();
    }

    public static Geography departments() {
        return DEPARTMENTS.get();
    }

    /** A user's own places, whose parents may be places that Cordon knows. */
    public static Geography of(Territory territory, @Nullable Shapes shapes, @Nullable Geography parents) {
        return new Geography(territory, shapes == null ? null : () -> shapes, null, null, parents);
    }

    /** Whether it is one place given by its population alone. */
    boolean isOnePlace() {
        return territory.size() == 1 && territory.place(0).code().equals(Territory.ALL);
    }

    Geography withPopulation(double people) {
        return of(Territory.single(territory.place(0).name(), people), null, null);
    }

    /** Whether it is one of the two that ship with Cordon. */
    public boolean isFrance() {
        return territory.equals(France.regions()) || territory.equals(France.departments());
    }

    /** Whether it, or its parents, ship with Cordon. */
    public boolean usesFrance() {
        return isFrance() || (territory.grouping().isPresent() && parents().isFrance());
    }

    public Territory territory() {
        return territory;
    }

    public Optional<Shapes> shapes() {
        return Optional.ofNullable(shapes).map(Supplier::get);
    }

    /** The layout of its maps, if it has shapes or few places, all with a position. */
    public Optional<Atlas> atlas() {
        return atlas.get();
    }

    public Graph<Integer, DefaultEdge> borders(Location asking) {
        if (shapes == null) {
            throw asking.error(Message.of("plan.noBorders"));
        }
        return borders.get();
    }

    /** The larger places, which the territory must have. */
    public Geography parents() {
        return parents.get();
    }

    /** What a code or a name covers. */
    public Scope scope(String label, Location where) {
        Scope.Cover cover = territory.gazetteer().find(label) >= 0 ? Scope.Cover.PLACE : Scope.Cover.PARENT;
        return new Scope(cover, label, places(label, where));
    }

    /** The places that a code or name covers: one, or all those of a parent. */
    public int[] places(String label, Location where) {
        int[] found = territory.covered(label);
        if (found.length > 0) {
            return found;
        }
        List<Integer> twins = territory.gazetteer().candidates(label);
        if (twins.size() > 1) {
            throw where.error(Message.of(
                    "plan.severalPlaces",
                    label,
                    twins.stream().limit(12).map(i -> territory.place(i).code()).toList()));
        }
        throw where.error(Message.of(
                "plan.unknownPlace",
                label,
                Hints.nearest(
                        label,
                        territory.places().stream()
                                .map(label.matches(".*\\d.*") ? Place::code : Place::name)
                                .toList())));
    }

    private Geography dissolve() {
        Territory.Grouping grouping = territory.grouping().orElseThrow();
        return new Geography(
                grouping.parents(),
                shapes == null ? null : () -> shapes().orElseThrow().dissolve(grouping),
                null,
                null,
                null);
    }

    private Optional<Atlas> layOut() {
        boolean discs = territory.size() > 1
                && territory.size() <= MOST_DISCS
                && IntStream.range(0, territory.size()).allMatch(territory::hasPosition);
        return shapes().map(Atlas::of).or(() -> discs ? Optional.of(Atlas.ofDiscs(territory)) : Optional.empty());
    }
}
