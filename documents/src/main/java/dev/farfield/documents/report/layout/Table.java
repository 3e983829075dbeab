package dev.farfield.documents.report.layout;

import java.util.List;
import java.util.stream.Stream;

/** A table across the page, whose caption and header repeat on each page. Cells wrap and are never clipped. */
public record Table(String caption, List<Column> columns, List<Row> rows) implements Block {

    private static final int SHORT_ROWS = 8;

    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        for (Row row : rows) {
            if (row.cells().size() != columns.size()) {
                throw new IllegalArgumentException("Row " + row.cells() + " does not fit " + columns);
            }
        }
    }

    @Override
    public Stream<String> texts() {
        return Stream.concat(
                Stream.concat(Stream.of(caption), columns.stream().map(Column::heading)),
                rows.stream().flatMap(row -> row.cells().stream()).map(Cell::text));
    }

    /** Whether it is kept on one page. */
    boolean isShort() {
        return rows.size() <= SHORT_ROWS;
    }

    /** A column, which takes its weight's part of the width that the cells do not need. */
    public record Column(String heading, double weight, boolean numeric) {
        public static Column text(String heading, double weight) {
            return new Column(heading, weight, false);
        }

        public static Column number(String heading, double weight) {
            return new Column(heading, weight, true);
        }
    }

    /** A cell; one with a tone is printed bold in that colour. */
    public record Cell(String text, Tone tone) {
        public static Cell of(String text) {
            return new Cell(text, Tone.NEUTRAL);
        }
    }

    /** A row; a strong one is printed bold. */
    public record Row(List<Cell> cells, boolean strong) {
        public static Row of(String... texts) {
            return of(List.of(texts));
        }

        public static Row of(List<String> texts) {
            return new Row(texts.stream().map(Cell::of).toList(), false);
        }

        /** Returns this row with one more cell. */
        public Row and(Cell cell) {
            return new Row(Stream.concat(cells.stream(), Stream.of(cell)).toList(), strong);
        }

        /** Returns this row with more plain cells. */
        public Row and(String... texts) {
            return new Row(
                    Stream.concat(cells.stream(), of(texts).cells.stream()).toList(), strong);
        }

        public Row strongIf(boolean condition) {
            return new Row(cells, condition);
        }
    }
}
