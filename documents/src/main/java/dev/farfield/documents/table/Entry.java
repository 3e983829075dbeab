package dev.farfield.documents.table;

import dev.farfield.documents.grid.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A row of figures in its surroundings.
 *
 * @param row with the blanks under merged cells filled in
 * @param section the sub-heading above it; may be empty
 * @param settings those that stand above it
 * @param footers those that stand below its table, and serve where nothing else does
 */
record Entry(
        Row row,
        Map<Meaning, List<Column>> columns,
        String section,
        Map<Meaning, Cell> settings,
        Map<Meaning, Cell> footers) {
    int line() {
        return row.line();
    }

    /** The cells that say something under that meaning, or else the setting. */
    List<Cell> cells(Meaning meaning) {
        List<Cell> cells = new ArrayList<>(2);
        for (Column column : columns.getOrDefault(meaning, List.of())) {
            String text = row.cell(column.index());
            if (meaning.quantity() ? !Cell.isAbsent(text) : !text.isEmpty()) {
                cells.add(new Cell(column, text, row.lineOf(column.index())));
            }
        }
        if (cells.isEmpty()) {
            boolean below =
                    footers.containsKey(meaning) && (meaning == Meaning.LIMIT || !settings.containsKey(meaning));
            Cell setting = (below ? footers : settings).get(meaning);
            return setting == null ? List.of() : List.of(setting);
        }
        return cells;
    }

    Optional<Cell> cell(Meaning meaning) {
        return cells(meaning).stream().findFirst();
    }

    String text(Meaning meaning) {
        return cells(meaning).stream().map(Cell::text).distinct().collect(Collectors.joining(" "));
    }

    boolean hasColumn(Meaning meaning) {
        return columns.containsKey(meaning);
    }
}
