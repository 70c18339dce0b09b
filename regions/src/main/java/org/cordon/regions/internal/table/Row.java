package org.cordon.regions.internal.table;

/** The cells of one line, trimmed. */
public record Row(int line, String[] cells) {
    /** The cell in a column; empty if the line is shorter or the column is −1. */
    public String get(int column) {
        return column >= 0 && column < cells.length ? cells[column] : "";
    }

    public int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }
}
