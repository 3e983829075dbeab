package dev.farfield.documents.table.source;

import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a text file or of one sheet, without the empty ones.
 *
 * @param notes what had to be assumed to get this far
 */
public record Source(List<Row> rows, List<String> notes) {
    /** Reads CSV, TSV, Markdown, or columns set apart by spaces. */
    public static Source of(Text text) {
        List<String> notes = new ArrayList<>();
        if (!text.guess().isEmpty()) {
            notes.add(text.guess());
        }
        return new Source(Delimited.rows(text.content(), notes), List.copyOf(notes));
    }
}
