package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Heading;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Recognition;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Place;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a worksheet that runs down the page, with one quantity to a line, into a table with one to a column. */
final class Transposed {
    private static final int MOST_LINES = 300;
    private static final Pattern LABEL_AND_VALUE = Pattern.compile(
            "([^:=]{1,120})[:=] *([±+−-]?[\\d.,][\\d.,~–±-]*+(?:[eE][+-]?\\d{1,2})?) *(.{0,14}?)(?: ?\\(Tolerance.*)?");

    private static final int MOST_LINES_BETWEEN = 6;

    private record Line(Place place, String heading, List<String> values) {
        Meaning meaning() {
            Heading named = Heading.of(heading);
            return Recognition.of(
                            named.unit() == Unit.NONE ? named.in(ColumnContents.unitOf(values.getFirst())) : named)
                    .meaning();
        }

        boolean isFigure() {
            // In "20 mW = 13 dBm" the left side is no label.
            return meaning().quantity()
                    && Cells.isNumeric(values.getFirst())
                    && !heading.matches("[\\d.,]+ ?(m?W|dB).*");
        }
    }

    private Transposed() {}

    /** Each worksheet as its header and then its rows. A report may hold one for each radio, among other text. */
    static List<List<Row>> of(List<Row> rows, boolean report) {
        if (rows.size() > (report ? 10 : 1) * MOST_LINES) {
            return List.of();
        }
        List<List<Line>> sheets = new ArrayList<>(List.of(new ArrayList<>()));
        int since = 0;
        Line names = null;
        for (Row row : rows) {
            Line line = line(row).orElse(null);
            boolean figure = line != null
                    && (line.isFigure()
                            || (Cells.isNumeric(line.values().getFirst())
                                    && Heading.of(line.heading()).has(Vocabulary.TEST_VALUE)));
            if (report
                    && line != null
                    && figure
                    && (since > MOST_LINES_BETWEEN
                            || sheets.getLast().size() > MOST_LINES / 5
                            || sheets.getLast().stream()
                                    .anyMatch(other ->
                                            other.heading().equals(line.heading()) && isSameUnit(other, line)))) {
                sheets.getLast().remove(names);
                sheets.add(new ArrayList<>(Stream.ofNullable(names).toList()));
            }
            boolean naming =
                    line != null && !figure && (line.meaning() == Meaning.MODE || line.meaning() == Meaning.RADIO);
            // Of a report's other lines, only one that names the modes or radios belongs to the worksheet.
            if (line != null
                    && (figure
                            || !report
                            || (naming && since <= 1)
                            || (row.position() == Row.Position.HEADER
                                    && sheets.getLast().isEmpty()))) {
                sheets.getLast().add(line);
            }
            // Just above a worksheet's first figure, it goes with that worksheet.
            names = naming
                            || (line != null
                                    && !figure
                                    && row.position() == Row.Position.HEADER
                                    && line.meaning() == Meaning.IGNORED)
                    ? line
                    : null;
            since = figure || sheets.getLast().isEmpty() ? 0 : since + 1;
        }
        return sheets.stream()
                .map(Transposed::turned)
                .filter(table -> !table.isEmpty())
                .toList();
    }

    private static boolean isSameUnit(Line one, Line other) {
        return ColumnContents.unitOf(one.values().getFirst())
                == ColumnContents.unitOf(other.values().getFirst());
    }

    /** Empty where the lines are no worksheet. */
    private static List<Row> turned(List<Line> lines) {
        List<Line> figures = lines.stream().filter(Line::isFigure).toList();
        if (figures.size() < 2
                || figures.stream().noneMatch(line -> line.meaning().role() == Meaning.Role.POWER)) {
            return List.of();
        }
        int modes = figures.stream()
                .mapToInt(line -> Cells.countNumeric(line.values(), Limits.COLUMNS))
                .max()
                .orElse(1);
        List<Line> used = new ArrayList<>();
        for (Line line : lines) {
            boolean names =
                    used.isEmpty() && modes > 1 && line.values().size() == modes && line.meaning() == Meaning.IGNORED;
            used.add(names ? new Line(line.place(), "Mode", line.values()) : line);
        }
        List<Place> places = used.stream().map(Line::place).toList();
        List<Row> table = new ArrayList<>(List.of(new Row(
                places.getFirst().line(), used.stream().map(Line::heading).toList())));
        for (int mode = 0; mode < modes; mode++) {
            List<String> cells = new ArrayList<>();
            for (Line line : used) {
                // One value on a line serves every mode, unless it is a power or a result.
                boolean shared = line.values().size() == 1
                        && line.meaning().role() != Meaning.Role.POWER
                        && (line.meaning().role() != Meaning.Role.PRINTED || line.meaning() == Meaning.LIMIT);
                cells.add(
                        shared
                                ? line.values().getFirst()
                                : mode < line.values().size() ? line.values().get(mode) : "");
            }
            table.add(new Row(figures.getFirst().place().line(), cells, places, Row.Position.UNKNOWN));
        }
        return table;
    }

    private static Optional<Line> line(Row row) {
        List<String> cells =
                new ArrayList<>(row.cells().stream().dropWhile(String::isEmpty).toList());
        Matcher single = LABEL_AND_VALUE.matcher(String.join(" ", row.filled()));
        if (single.matches() && (single.group(3).isEmpty() || SettingLines.isUnit(single.group(3)))) {
            cells = new ArrayList<>(List.of(single.group(1).strip(), single.group(2), single.group(3)));
        }
        String heading = cells.removeFirst().replaceFirst(" ?[:=]$", "");
        cells.removeIf(cell -> cell.matches("[:=]"));
        Optional<String> unit = cells.stream().filter(SettingLines::isUnit).findFirst();
        cells.removeIf(cell -> SettingLines.isUnit(cell) || cell.matches("(?i)units?"));
        List<String> values = cells.stream().dropWhile(TableCell::isBlank).toList().reversed().stream()
                .dropWhile(String::isEmpty)
                .toList()
                .reversed();
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(new Line(
                        row.place(),
                        heading
                                + unit.map(each -> " (" + SettingLines.bare(each) + ")")
                                        .orElse(""),
                        values));
    }
}
