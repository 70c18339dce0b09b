package org.cordon.scenarios.internal.read;

import java.nio.file.Path;
import java.util.List;
import org.cordon.geo.internal.GeoJsonReader;
import org.cordon.geo.internal.Shapes;
import org.cordon.regions.Message;
import org.cordon.regions.internal.PlacesTable;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Finder;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.format.Loader;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Geography;

/** Reads {@code territory}. */
public final class GeographyReader {
    private static final List<String> FRENCH = List.of("france-regions", "france-departments");

    private GeographyReader() {}

    public static Geography ofTable(Table places, Inputs inputs) {
        return Geography.of(PlacesTable.read(places, "places", null, inputs::warn), null, null);
    }

    /** A French territory, or that of a scenario. */
    public static Geography named(String name, List<Folder> data, Inputs inputs) {
        Node text = Node.absent("--places", new Location("--places", 0), new Finder(new Folder.Disk(Path.of("")), data))
                .withText(name);
        return read(
                FRENCH.contains(name)
                        ? text
                        : new Loader(Bundled.SCENARIOS, inputs::warn).load(text).get("territory"),
                inputs);
    }

    static Geography read(Node node, Inputs inputs) {
        if (!node.isMap()) {
            return french(node);
        }
        if (!node.has("places")) {
            node.allow("population", "name", "places");
            Territory single = Territory.single(
                    node.get("name").text("All"), node.get("population").positive());
            return Geography.of(single, null, null);
        }
        // The options of the table may stand beside 'places' or inside it.
        node.allow(Inputs.tableKeysAnd("places", "boundaries", "parents").stream()
                .filter(key -> !key.equals("file"))
                .toList());
        Node source = node.get("places").isMap()
                ? node.get("places").allow(Inputs.TABLE_KEYS)
                : node.with("file", node.get("places"));
        Geography parents = node.has("parents") ? french(node.get("parents")) : null;
        Table table = inputs.table(source, Limits.PLACES, Message.of("scenario.places"));
        Territory places =
                PlacesTable.read(table, "places", parents == null ? null : parents.territory(), inputs::warn);
        if (!node.has("boundaries")) {
            return Geography.of(places, null, parents);
        }
        Shapes outlines = GeoJsonReader.read(Inputs.open(node.get("boundaries")), places, inputs::warn);
        return Geography.of(outlines.position(places), outlines, parents);
    }

    private static Geography french(Node name) {
        String chosen = name.among(Message.of("scenario.territory"), FRENCH);
        return chosen.equals("france-regions") ? Geography.regions() : Geography.departments();
    }
}
