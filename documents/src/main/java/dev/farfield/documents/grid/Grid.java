package dev.farfield.documents.grid;

import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a text file or of one sheet, without the empty ones.
 *
 * @param notes what had to be assumed to get this far
 */
public record Grid(List<Row> rows, List<String> notes) {
    /** Reads CSV, TSV, Markdown, or columns set apart by spaces. */
    public static Grid of(Text text) {
        List<String> notes = new ArrayList<>();
        if (!text.guess().isEmpty()) {
            notes.add(text.guess());
        }
        return new Grid(Delimited.rows(text.content(), notes), List.copyOf(notes));
    }
}
