package dev.farfield.documents.report.layout;

import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Builds a table with a row for each item, column by column. A column with nothing to say in any row is left out. */
public final class TableBuilder<T> {

    /** Stands for a figure that does not exist, which must never read as zero. */
    public static final String NONE = "–";

    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> cells = new ArrayList<>();
    private Predicate<T> strong = item -> false;

    public TableBuilder(List<T> items) {
        this.items = items;
    }

    public TableBuilder<T> text(String heading, Function<T, String> text) {
        return add(Column.text(heading, 2), text.andThen(Cell::of));
    }

    public TableBuilder<T> number(String heading, Function<T, String> text) {
        return add(Column.number(heading, 1), text.andThen(Cell::of));
    }

    public TableBuilder<T> add(Column column, Function<T, Cell> cell) {
        List<Cell> filled = items.stream()
                .map(cell)
                .map(each -> each.text().isEmpty() ? Cell.of(NONE) : each)
                .toList();
        if (filled.stream().anyMatch(each -> !each.text().equals(NONE))) {
            columns.add(column);
            cells.add(filled);
        }
        return this;
    }

    public TableBuilder<T> strongIf(Predicate<T> condition) {
        strong = condition;
        return this;
    }

    /** Adds the table and its note, unless it has no rows. */
    public void write(Outline out, String caption, String note) {
        if (!items.isEmpty()) {
            out.table(
                    caption,
                    columns,
                    IntStream.range(0, items.size())
                            .mapToObj(row -> new Row(
                                    cells.stream()
                                            .map(column -> column.get(row))
                                            .toList(),
                                    strong.test(items.get(row))))
                            .toList());
            out.note(note);
        }
    }
}
