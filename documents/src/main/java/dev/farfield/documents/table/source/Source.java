package dev.farfield.documents.table.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The rows of a file or of one sheet, without the empty ones.
 *
 * @param notes what had to be assumed to get this far
 * @param report whether it is a document written for people, where tables stand among other things, and not a sheet of inputs
 */
public record Source(List<Row> rows, List<String> notes, boolean report) {
    private static final int SENTENCES_OF_A_REPORT = 4;

    /** Reads CSV, TSV or Markdown; empty where only spaces separate the cells. */
    public static Optional<Source> delimited(String text) {
        return Delimited.rows(text)
                .map(rows -> new Source(
                        rows,
                        List.of(),
                        rows.stream().filter(Source::isSentence).count() >= SENTENCES_OF_A_REPORT));
    }

    /** The same with a note in front of the others. */
    public Source noting(String note) {
        return note.isEmpty()
                ? this
                : new Source(
                        rows, Stream.concat(Stream.of(note), notes.stream()).toList(), report);
    }

    public Place placeOf(int line) {
        int at = indexOf(line);
        return at < 0 ? Place.ofLine(line) : rows.get(at).place();
    }

    private static boolean isSentence(Row row) {
        return row.cells().size() == 1
                && row.cell(0).length() > 80
                && !row.cell(0).startsWith("Note");
    }

    /** The last few rows above a line. */
    public List<Row> before(int line, int count) {
        int at = indexOf(line);
        int end = at < 0 ? -at - 1 : at;
        return rows.subList(Math.max(0, end - count), end);
    }

    private int indexOf(int line) {
        return Collections.binarySearch(rows, new Row(line, List.of()), Comparator.comparingInt(Row::line));
    }
}
