package dev.farfield.documents.table.source;

/**
 * Where a cell or a sentence stands in its file.
 *
 * @param line of a text or sheet; in a PDF or Word file, the count of lines and table rows so far
 * @param page from 1; 0 unless the file is a PDF
 * @param area such as "page 7" or "table 3"; empty where the line says enough
 * @param row in its table, from 1; 0 outside one
 */
public record Place(int line, int page, String area, int row, Box box) {
    public static Place ofLine(int line) {
        return new Place(line, 0, "", 0, Box.NONE);
    }

    @Override
    public String toString() {
        return area.isEmpty() ? "line " + line : row == 0 ? area : area + ", row " + row;
    }
}
