package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.source.Row;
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
public record FigureRow(
        Row row,
        Map<Meaning, List<Column>> columns,
        String section,
        Map<Meaning, TableCell> settings,
        Map<Meaning, TableCell> footers) {
    public int line() {
        return row.line();
    }

    /** The cells that say something under that meaning, or else the setting. */
    public List<TableCell> cells(Meaning meaning) {
        List<TableCell> cells = new ArrayList<>(2);
        for (Column column : columns.getOrDefault(meaning, List.of())) {
            String text = row.cell(column.index());
            if (meaning.quantity() ? !TableCell.isAbsent(text) : !text.isEmpty()) {
                cells.add(new TableCell(column, text, row.lineOf(column.index())));
            }
        }
        if (cells.isEmpty()) {
            boolean below =
                    footers.containsKey(meaning) && (meaning == Meaning.LIMIT || !settings.containsKey(meaning));
            TableCell setting = (below ? footers : settings).get(meaning);
            return setting == null ? List.of() : List.of(setting);
        }
        return cells;
    }

    public Optional<TableCell> cell(Meaning meaning) {
        return cells(meaning).stream().findFirst();
    }

    public String text(Meaning meaning) {
        return cells(meaning).stream().map(TableCell::text).distinct().collect(Collectors.joining(" "));
    }

    public boolean hasColumn(Meaning meaning) {
        return columns.containsKey(meaning);
    }
}
