package dev.farfield.documents.table.source;

import java.util.List;

/**
 * One row of cells, with trailing blanks left off.
 *
 * @param line where it starts in the file, or its row in the sheet, counted from 1
 * @param cellLines each cell's own line where the table runs down the page; otherwise empty
 */
public record Row(int line, List<String> cells, List<Integer> cellLines) {
    public Row(int line, List<String> cells) {
        this(line, cells, List.of());
    }

    /** The cell's text; empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int lineOf(int column) {
        return column < cellLines.size() ? cellLines.get(column) : line;
    }

    /** The cells that hold something. */
    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
