package org.cordon.scenarios.internal.read;

import java.util.List;
import org.cordon.geo.internal.GeoJsonReader;
import org.cordon.geo.internal.Shapes;
import org.cordon.regions.internal.PlacesTable;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Geography;

/** Reads {@code territory}. */
final class GeographyReader {
    private GeographyReader() {}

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
        Table table = inputs.table(source, Limits.PLACES, "places");
        Territory places =
                PlacesTable.read(table, "places", parents == null ? null : parents.territory(), inputs::warn);
        if (!node.has("boundaries")) {
            return Geography.of(places, null, parents);
        }
        Shapes outlines = GeoJsonReader.read(Inputs.open(node.get("boundaries")), places, inputs::warn);
        return Geography.of(outlines.position(places), outlines, parents);
    }

    private static Geography french(Node name) {
        String chosen = name.among("territory", List.of("france-regions", "france-departments"));
        return chosen.equals("france-regions") ? Geography.regions() : Geography.departments();
    }
}
