package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.source.Place;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.TimeLimit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        TimeLimit.check();
        List<Column> own = columns.get(meaning);
        if (own == null) {
            return setting(meaning);
        }
        List<TableCell> cells = new ArrayList<>(own.size());
        for (Column column : own) {
            String text = row.cell(column.index());
            if (meaning.quantity() ? !TableCell.isAbsent(text) : !text.isEmpty()) {
                cells.add(TableCell.in(row, column));
            }
        }
        return cells.isEmpty() ? setting(meaning) : cells;
    }

    private List<TableCell> setting(Meaning meaning) {
        boolean below = footers.containsKey(meaning) && (meaning == Meaning.LIMIT || !settings.containsKey(meaning));
        TableCell setting = (below ? footers : settings).get(meaning);
        return setting == null ? List.of() : List.of(setting);
    }

    public Optional<TableCell> cell(Meaning meaning) {
        List<TableCell> cells = cells(meaning);
        return cells.isEmpty() ? Optional.empty() : Optional.of(cells.getFirst());
    }

    public String text(Meaning meaning) {
        List<TableCell> cells = cells(meaning);
        return switch (cells.size()) {
            case 0 -> "";
            case 1 -> cells.getFirst().text();
            default -> cells.stream().map(TableCell::text).distinct().collect(Collectors.joining(" "));
        };
    }

    /** Its highest gain in dBi, whether of one antenna or directional. */
    public OptionalDouble highestGain(Decimals decimals) {
        return highest(decimals, Meaning.GAIN, Meaning.DIRECTIONAL_GAIN);
    }

    /** In the base unit, with any printed tolerance. */
    public OptionalDouble highest(Decimals decimals, Meaning... meanings) {
        return Stream.of(meanings)
                .flatMap(meaning -> cells(meaning).stream())
                .flatMap(cell -> FigureParser.tryRead(cell, decimals).stream())
                .mapToDouble(Figure::upper)
                .max();
    }

    public boolean hasColumn(Meaning meaning) {
        return columns.containsKey(meaning);
    }

    public List<Column> allColumns() {
        return columns.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
    }

    /** The same row with its columns read another way. */
    public FigureRow under(List<Column> others) {
        return new FigureRow(row, byMeaning(others), section, settings, footers);
    }

    /** The same row with one more figure from outside the table. */
    public FigureRow given(TableCell setting) {
        Map<Meaning, TableCell> more = new HashMap<>(settings);
        more.put(setting.column().meaning(), setting);
        return new FigureRow(row, columns, section, more, footers);
    }

    /** This row, continued by some columns of the same mode's row in another table. */
    public FigureRow continuedBy(FigureRow other, Predicate<Column> taken) {
        int width = allColumns().getLast().index() + 1;
        List<String> cells = new ArrayList<>();
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < width + other.row.cells().size(); i++) {
            cells.add(i < width ? row.cell(i) : other.row.cell(i - width));
            places.add(i < width ? row.placeOf(i) : other.row.placeOf(i - width));
        }
        List<Column> both = Stream.concat(
                        allColumns().stream(),
                        other.allColumns().stream().filter(taken).map(column -> column.shifted(width)))
                .toList();
        return new FigureRow(
                new Row(row.line(), cells, places, row.position()),
                byMeaning(both),
                section,
                other.settings,
                other.footers);
    }

    static Map<Meaning, List<Column>> byMeaning(List<Column> columns) {
        return columns.stream()
                .collect(Collectors.groupingBy(
                        Column::meaning, () -> new EnumMap<>(Meaning.class), Collectors.toList()));
    }

    /** The kind of radio and the band that its names speak of. */
    public Technology technology() {
        String names = Stream.of(Meaning.BAND_NAME, Meaning.MODE, Meaning.CHANNEL)
                .map(this::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
        return Technology.in(names, (text(Meaning.RADIO) + " " + section).strip());
    }
}
