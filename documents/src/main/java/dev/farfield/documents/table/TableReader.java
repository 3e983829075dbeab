package dev.farfield.documents.table;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.documents.table.device.DeviceBuilder;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.layout.RowSorter;
import dev.farfield.documents.table.layout.SettingLines;
import dev.farfield.documents.table.layout.TableOutline;
import dev.farfield.documents.table.rows.Naming;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowCells;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.rows.RowReader;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a grid through every step: headers, rows, modes, devices. */
final class TableReader {
    private static final int MOST_GROUPS = 200;

    private final ReadOptions options;
    private final Notes notes = new Notes();
    private final List<RowError> errors = new ArrayList<>();
    private final RowSorter body = new RowSorter(notes);

    TableReader(ReadOptions options) {
        this.options = options;
    }

    ReadTable read(Source grid, String model) {
        List<TableOutline.Part> parts = TableOutline.of(grid.rows(), options.columns(), notes);
        List<Column> columns = parts.stream()
                .flatMap(part -> part.columns().stream())
                .distinct()
                .toList();
        options.columns().keySet().stream()
                .filter(number -> number < 1 || number > columns.size())
                .forEach(number -> errors.add(
                        new RowError(0, "there is no column " + number + ": the table has " + columns.size())));
        readParts(parts, grid);

        Decimals decimals = Decimals.of(body.entries().stream().flatMap(entry -> entry.row().cells().stream()));
        Naming naming = new Naming(options, !body.groups().isEmpty(), notes);
        List<TableRow.Names> names = new ArrayList<>();
        List<TableRow> rows = new ArrayList<>();
        boolean readable = errors.isEmpty();
        for (FigureRow entry : body.entries()) {
            names.add(naming.of(entry, names.size()));
            TableRow row = readable && fits(entry)
                    ? new RowReader(new RowCells(entry, decimals, notes), options, errors).read(names.getLast())
                    : null;
            if (row != null) {
                rows.add(row);
            }
        }
        List<Device> devices = errors.isEmpty() ? devices(rows, model) : List.of();
        List<String> all =
                Stream.concat(grid.notes().stream(), notes.list().stream()).toList();
        return new ReadTable(columns, names, rows, errors.isEmpty() ? devices : List.of(), errors, all);
    }

    private void readParts(List<TableOutline.Part> parts, Source grid) {
        boolean gainSet = parts.stream()
                .flatMap(part -> Stream.concat(
                        part.rows().stream().limit(40),
                        part.rows().reversed().stream().limit(20)))
                .limit(2_000)
                .flatMap(row -> SettingLines.in(row).stream())
                .anyMatch(cell ->
                        cell.column().meaning() == Meaning.GAIN || cell.column().meaning() == Meaning.DIRECTIONAL_GAIN);
        Set<Column> seen = new HashSet<>();
        List<TableOutline.Part> used =
                parts.stream().filter(part -> part.evaluable(gainSet)).toList();
        for (TableOutline.Part part : parts) {
            if (part.evaluable(gainSet)) {
                checkColumns(part, part.columns().stream().filter(seen::add).toList());
                body.read(part, part.line() == used.getLast().line());
            } else {
                body.skip(part.rows());
                if (!used.isEmpty() && part.rows().stream().anyMatch(row -> Cells.countNumeric(row.cells(), 3) == 3)) {
                    notes.add(
                            part.hasPower()
                                    ? "A table with powers but no gains is left out"
                                    : "Figures under no power heading are left out",
                            part.line());
                }
            }
        }
        if (body.entries().isEmpty()) {
            errors.add(new RowError(0, whyEmpty(parts, !used.isEmpty(), grid)));
        }
    }

    private static String whyEmpty(List<TableOutline.Part> parts, boolean headed, Source grid) {
        if (grid.rows().isEmpty()) {
            return "the file is empty";
        }
        if (headed) {
            return "the table has a header but no rows of figures";
        }
        if (parts.stream().anyMatch(TableOutline.Part::hasPower)) {
            return "no column holds the antenna gain: add one such as \"Antenna gain (dBi)\", or head the power \"EIRP (dBm)\" if it is radiated";
        }
        return parts.size() == 1
                ? "no table was found: it needs a header such as \"Frequency (MHz), Power (dBm), Gain (dBi)\" and rows of figures"
                : "no column is recognised as a power: head one such as \"Conducted power (dBm)\" or \"EIRP (mW)\"";
    }

    private void checkColumns(TableOutline.Part part, List<Column> columns) {
        for (Column column : columns) {
            if (column.kind().lacksUnit()) {
                errors.add(new RowError(
                        part.line(),
                        "%s (column %d) has no unit: say whether it is in %s"
                                .formatted(
                                        column.quoted(),
                                        column.number(),
                                        column.kind().unitChoices())));
            }
        }
        columns.stream()
                .filter(column -> column.meaning() == Meaning.IGNORED
                        && column.heading().unit() == Unit.DB
                        && !options.columns().containsKey(column.number()))
                .forEach(column -> checkDecibels(part, column));
        String ignored = columns.stream()
                .filter(column -> column.meaning() == Meaning.IGNORED)
                .filter(column -> !column.heading().text().isEmpty()
                        || part.rows().stream()
                                .anyMatch(row -> !row.cell(column.index()).isEmpty()))
                .map(Column::quoted)
                .collect(Collectors.joining(", "));
        if (!ignored.isEmpty()) {
            notes.add("Ignored columns: " + ignored);
        }
    }

    /** Decibels that are not understood may belong in the sum. A field strength has its corrections in it. */
    private void checkDecibels(TableOutline.Part part, Column column) {
        if (part.rows().stream()
                .map(row -> row.cell(column.index()))
                .noneMatch(cell -> Cells.isNumeric(cell) && cell.matches(".*[1-9].*"))) {
            return;
        }
        if (column.heading().has(Vocabulary.CORRECTION) && !part.has(Meaning.FIELD_STRENGTH)) {
            errors.add(new RowError(
                    part.line(),
                    "%s (column %d) may raise the result: say whether it is a tolerance, an added array gain, a cable loss or to be ignored"
                            .formatted(column.quoted(), column.number())));
        } else {
            notes.add(column.quoted()
                    + " is in dB and is not applied. If it adds to the power or gain, the results are too low");
        }
    }

    /** A figure beyond the last heading means that the row has shifted, as an unquoted decimal comma makes it. */
    private boolean fits(FigureRow entry) {
        int width = entry.columns().values().stream().mapToInt(List::size).sum();
        List<String> cells = entry.row().cells();
        if (cells.size() > width && Cells.countNumeric(cells.subList(width, cells.size()), 1) > 0) {
            errors.add(new RowError(
                    entry.line(),
                    "the row has %d cells but the header has %d: head every column, and put a text or number that holds the separator in quotes"
                            .formatted(cells.size(), width)));
            return false;
        }
        if (cells.size() > width) {
            notes.add("Text beyond the last heading is ignored", entry.line());
        }
        return true;
    }

    private List<Device> devices(List<TableRow> rows, String model) {
        List<List<String>> groups =
                groups(rows.stream().map(row -> row.names().radio()).collect(Collectors.toSet()));
        List<Device> devices = new ArrayList<>();
        for (List<TableRow> own : rows.stream()
                .collect(Collectors.groupingBy(row -> row.names().device(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            try {
                devices.add(new DeviceBuilder(own, options, notes).build(model, groups));
            } catch (InvalidInputException e) {
                errors.add(new RowError(own.getFirst().line(), String.valueOf(e.getMessage())));
            }
        }
        return devices;
    }

    private List<List<String>> groups(Set<String> radios) {
        if (body.groups().size() > MOST_GROUPS && body.groups().size() * (long) radios.size() > 10_000_000) {
            throw Limits.exceeded(MOST_GROUPS, "groups of radios");
        }
        List<List<String>> groups = new ArrayList<>();
        for (Row row : body.groups()) {
            List<String> cells = new ArrayList<>(row.filled());
            cells.set(0, cells.getFirst().replaceFirst("^[^:]*:?", "").strip());
            List<String> group = cells.stream()
                    .flatMap(cell -> radios.contains(cell)
                            ? Stream.of(cell)
                            : Arrays.stream(cell.split("[+,&]", -1)).map(String::strip))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            List<String> unknown =
                    group.stream().filter(name -> !radios.contains(name)).toList();
            if (!unknown.isEmpty() && !options.radios().isEmpty()) {
                return List.of(); // The user has renamed the radios, so these groups no longer say anything.
            }
            unknown.forEach(
                    name -> errors.add(new RowError(row.line(), Cells.quote(name) + " is not a radio of this table")));
            if (!group.isEmpty()) {
                groups.add(group);
            }
        }
        return groups;
    }
}
