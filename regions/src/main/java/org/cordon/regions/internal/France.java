package org.cordon.regions.internal;

import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.jspecify.annotations.Nullable;

/** The 18 regions and 101 departments, with 2020 legal populations and intensive care beds. See docs/data.md. */
public final class France {
    private static final Lazy<Territory> REGIONS = new Lazy<>(() -> read("regions", null));
    private static final Lazy<Territory> DEPARTMENTS = new Lazy<>(() -> read("departments", regions()));

    private France() {}

    public static Territory regions() {
        return REGIONS.get();
    }

    public static Territory departments() {
        return DEPARTMENTS.get();
    }

    /** The index of each department's region. */
    public static Territory.Grouping departmentsByRegion() {
        return departments().grouping().orElseThrow();
    }

    private static Territory read(String level, @Nullable Territory parents) {
        Table table = new Table(InputFile.resource(France.class, level + ".csv"), TableOptions.NONE, warning -> {});
        return PlacesTable.read(table, level, parents, warning -> {});
    }
}
