package dev.farfield.documents.table;

import dev.farfield.documents.table.description.Description;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.FoundTable;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.layout.TableOutline;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What stops a file's tables from being read, with what was found, what is missing and what to do. */
final class Refusals {
    private final ReadOptions options;
    private final Notes notes;
    private final List<RowError> errors;

    Refusals(ReadOptions options, Notes notes, List<RowError> errors) {
        this.options = options;
        this.notes = notes;
        this.errors = errors;
    }

    void checkChoices(int columns, int tables) {
        options.columns().keySet().stream()
                .filter(number -> number < 1 || number > columns)
                .forEach(number ->
                        errors.add(new RowError(0, "there is no column " + number + ": the table has " + columns)));
        options.tables().stream()
                .filter(number -> number < 1 || number > tables)
                .forEach(number -> errors.add(
                        new RowError(0, "there is no table " + number + ": the file has " + tables + " with a power")));
    }

    void noRows(Source source, List<TableOutline.Part> parts, List<FoundTable> found, Description description) {
        String why = source.rows().isEmpty()
                ? "the file is empty"
                : !found.isEmpty()
                        ? "the table has a header but no rows of figures"
                        : source.report()
                                ? inReport(source, parts, description)
                                : parts.size() == 1
                                        ? "no table was found: it needs a header such as \"Frequency (MHz), Power (dBm), Gain (dBi)\" and rows of figures"
                                        : "no column is recognised as a power: head one such as \"Conducted power (dBm)\" or \"EIRP (mW)\"";
        errors.add(new RowError(0, why));
    }

    private static String inReport(Source source, List<TableOutline.Part> parts, Description description) {
        if (source.rows().stream().filter(row -> Cells.isNumeric(row.text())).count() * 3
                > source.rows().size()) {
            return "no table was found: each cell stands on a line of its own, so the rows cannot be told apart. Give the PDF or Word file itself, or copy the table with its layout";
        }
        List<String> seen = new ArrayList<>();
        Stream.of(Meaning.FREQUENCY, Meaning.GAIN, Meaning.DISTANCE)
                .flatMap(meaning -> description.of(meaning).stream()
                        .filter(each -> !each.doubtful())
                        .limit(1))
                .forEach(each -> seen.add("the " + each.meaning().label().toLowerCase(Locale.ROOT) + " " + each));
        source.rows().stream()
                .filter(row -> row.text().matches(".*\\d ?dBm.*"))
                .limit(2)
                .forEach(row -> seen.add("a power in the text " + Cells.quote(row.text()) + " (" + row.place() + ")"));
        parts.stream()
                .filter(part -> !part.columns().isEmpty() && !part.rows().isEmpty())
                .limit(3)
                .forEach(part -> seen.add("a table with columns %d to %d, from %s (%s)"
                        .formatted(
                                part.columns().getFirst().number(),
                                part.columns().getLast().number(),
                                Cells.quote(part.columns().getFirst().title()),
                                source.placeOf(part.line()))));
        return "no table was found that has a column of powers"
                + (seen.isEmpty() ? "" : ". Found: " + String.join("; ", seen))
                + ". Say which column holds the power (--column), or type the figures into a table headed \"Frequency (MHz), Power (dBm), Gain (dBi)\". A table that is a picture cannot be read";
    }

    /** Rows of figures that follow a table and fit none of its columns may be its rest, and hold its worst mode. */
    void strayRows(Source source, ResultTables read) {
        for (ResultTables.TableRows table : read.tables()) {
            Row last = table.rows().getLast().row();
            int figures = Cells.countNumeric(last.cells(), last.cells().size());
            source.rows().stream()
                    .dropWhile(row -> row.line() <= table.lastLine())
                    .limit(12)
                    .takeWhile(row -> row.position() == Row.Position.OUTSIDE)
                    .filter(row -> figures >= 4
                            && Cells.countNumeric(row.cells(), figures) >= Math.max(4, figures - 1)
                            && options.tables().isEmpty())
                    .findFirst()
                    .ifPresent(
                            row -> errors.add(
                                    new RowError(
                                            row.line(),
                                            "these figures may continue the table above, but do not fit its columns: paste the table as text, or choose the tables to read without them (--table)")));
        }
    }

    /** Takes rows that share their columns, and the line of their header. */
    void checkColumns(List<FigureRow> rows, int line) {
        List<Column> columns = rows.getFirst().allColumns();
        columns.stream()
                .filter(column -> column.kind().lacksUnit())
                .forEach(column -> errors.add(new RowError(
                        line,
                        "%s (column %d) has no unit: say whether it is in %s"
                                .formatted(
                                        column.quoted(),
                                        column.number(),
                                        column.kind().unitChoices()))));
        List<Column> ignored = columns.stream()
                .filter(column -> column.meaning() == Meaning.IGNORED)
                .filter(column -> !column.heading().text().isEmpty()
                        || rows.stream()
                                .anyMatch(row -> !row.row().cell(column.index()).isEmpty()))
                .toList();
        ignored.stream()
                .filter(column ->
                        column.heading().unit() == Unit.DB && !options.columns().containsKey(column.number()))
                .forEach(column -> checkDecibels(rows, column, line));
        // Only a printed result could show that the headings have not slipped by a column.
        boolean unproven = rows.getFirst().row().position() == Row.Position.BODY
                && columns.stream().noneMatch(column -> column.meaning().role() == Meaning.Role.PRINTED);
        ignored.stream()
                .filter(column -> unproven
                        && column.index() > 0
                        && column.heading().text().isEmpty()
                        && Cells.isNumeric(column.sample())
                        && !options.columns().containsKey(column.number()))
                .forEach(column -> errors.add(new RowError(
                        line,
                        "column %d holds figures such as %s but has no heading: say what it is (--column)"
                                .formatted(column.number(), column.sample()))));
        if (!ignored.isEmpty()) {
            notes.add("Ignored columns: " + ignored.stream().map(Column::quoted).collect(Collectors.joining(", ")));
        }
    }

    /** A figure beyond the last heading means that the row has shifted, as an unquoted decimal comma makes it. */
    boolean fits(FigureRow entry) {
        int width = entry.columns().values().stream()
                .mapToInt(own -> own.getLast().index() + 1)
                .max()
                .orElse(0);
        List<String> cells = entry.row().cells();
        if (cells.size() <= width || entry.row().position() == Row.Position.BODY) {
            return true;
        }
        if (Cells.countNumeric(cells.subList(width, cells.size()), 1) > 0) {
            errors.add(new RowError(
                    entry.line(),
                    "the row has %d cells but the header has %d: head every column, and put a text or number that holds the separator in quotes"
                            .formatted(cells.size(), width)));
            return false;
        }
        notes.add("Text beyond the last heading is ignored", entry.line());
        return true;
    }

    /** Decibels that are not understood may belong in the sum. A field strength has its corrections in it. */
    private void checkDecibels(List<FigureRow> rows, Column column, int line) {
        if (rows.stream()
                .map(row -> row.row().cell(column.index()))
                .noneMatch(cell -> Cells.isNumeric(cell) && cell.matches(".*[1-9].*"))) {
            return;
        }
        if (column.heading().has(Vocabulary.CORRECTION) && !rows.getFirst().hasColumn(Meaning.FIELD_STRENGTH)) {
            errors.add(new RowError(
                    line,
                    "%s (column %d) may raise the result: say whether it is a tolerance, an added array gain, a cable loss or to be ignored"
                            .formatted(column.quoted(), column.number())));
        } else {
            notes.add(column.quoted()
                    + " is in dB and is not applied. If it adds to the power or gain, the results are too low");
        }
    }
}
