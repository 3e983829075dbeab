package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Row;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A sample of the cells under a table's columns, by which to judge what they hold. */
final class ColumnContents {
    private static final int SAMPLE_ROWS = 300;
    private static final Pattern UNIT_AFTER = Pattern.compile("\\d ?\\(?([a-z%][a-z/]{0,9}(?: ?2)?)\\)?$");
    private static final Pattern FIRST_NUMBER = Pattern.compile("-?\\d{1,15}(?:[.,]\\d{1,20})?(?:e[+-]?\\d{1,2})?");

    private final List<Column> columns;
    private final List<Row> rows;

    /** Keeps the list itself, so that it sees each column as it is read by now. */
    ColumnContents(List<Column> columns, List<Row> body) {
        this.columns = columns;
        int power = columns.stream()
                .filter(column -> column.meaning().role() == Meaning.Role.POWER)
                .mapToInt(Column::index)
                .min()
                .orElse(0);
        this.rows = body.stream()
                .filter(row -> row.cells().size() > power
                        && row.filled().size() > 1
                        && Cells.countNumeric(row.cells(), 1) > 0
                        && !RowSorter.isAside(row))
                .limit(SAMPLE_ROWS)
                .toList();
    }

    List<Row> rows() {
        return rows;
    }

    /** The unit that ends a cell, as in "20 cm". */
    static Unit unitOf(String cell) {
        Matcher unit = UNIT_AFTER.matcher(Cells.fold(Cells.shorten(cell, 100)));
        return unit.find() ? Unit.spelt(unit.group(1)) : Unit.NONE;
    }

    Stream<Column> all(Meaning... meanings) {
        return columns.stream().filter(column -> Arrays.asList(meanings).contains(column.meaning()));
    }

    boolean has(Meaning... meanings) {
        return all(meanings).findAny().isPresent();
    }

    List<String> values(Column column) {
        return rows.stream()
                .map(row -> row.cell(column.index()))
                .filter(cell -> !TableCell.isAbsent(cell))
                .toList();
    }

    /** Each cell's first number, roughly read: enough to judge a column by, never to calculate with. */
    List<Double> numbers(Column column) {
        return values(column).stream()
                .filter(Cells::isNumeric)
                .map(cell -> FIRST_NUMBER.matcher(Cells.fold(cell)))
                .filter(Matcher::find)
                .map(number -> Double.valueOf(number.group().replace(',', '.')))
                .toList();
    }
}
