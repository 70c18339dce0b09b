package org.cordon.scenarios.internal.write;

import java.util.function.Consumer;

/** How the tables that have a row for each day and place are written. */
public record LargeTables(Destination folder, boolean parquet, int threads) {
    /** Takes a name without its ending. */
    void write(String name, DayTable.Layout layout, Consumer<DayTable> days) {
        if (folder instanceof MemoryFolder memory) {
            memory.writeDays(name, layout, days);
            return;
        }
        folder.write(name + (parquet ? ".parquet" : ".csv"), out -> {
            try (DayTable table = parquet ? new ParquetDays(out, layout) : new CsvDays(out, layout, threads)) {
                days.accept(table);
                table.finish();
            }
        });
    }
}
