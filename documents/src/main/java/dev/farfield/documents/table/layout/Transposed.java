package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Heading;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Recognition;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a worksheet that runs down the page, with one quantity to a line, into a table with one to a column. */
final class Transposed {
    private static final int MOST_LINES = 300;
    private static final Pattern LABEL_AND_VALUE =
            Pattern.compile("([^:=]{1,120})[:=] *([±+−-]?[\\d.,][\\d.,~–±-]*+) *(.{0,14})");

    private record Line(int number, String heading, List<String> values) {
        Meaning meaning() {
            return Recognition.of(Heading.of(heading)).meaning();
        }
    }

    private Transposed() {}

    /** The header and then the rows; empty where the lines are not such a worksheet. */
    static List<Row> of(List<Row> rows) {
        List<Line> lines = rows.stream()
                .limit(MOST_LINES)
                .map(Transposed::line)
                .flatMap(Optional::stream)
                .toList();
        List<Line> figures = lines.stream()
                .filter(line -> line.meaning().quantity()
                        && Cells.isNumeric(line.values().getFirst()))
                .toList();
        if (rows.size() > MOST_LINES
                || figures.size() < 2
                || figures.stream().noneMatch(line -> line.meaning().role() == Meaning.Role.POWER)) {
            return List.of();
        }
        int modes =
                figures.stream().mapToInt(line -> line.values().size()).max().orElse(1);
        List<Line> used = new ArrayList<>();
        for (Line line : lines) {
            boolean names =
                    used.isEmpty() && modes > 1 && line.values().size() == modes && line.meaning() == Meaning.IGNORED;
            used.add(names ? new Line(line.number(), "Mode", line.values()) : line);
        }
        List<Integer> numbers = used.stream().map(Line::number).toList();
        List<Row> table = new ArrayList<>(List.of(
                new Row(numbers.getFirst(), used.stream().map(Line::heading).toList())));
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
            table.add(new Row(figures.getFirst().number(), cells, numbers));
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
        String heading = cells.removeFirst().replaceFirst(" ?:$", "");
        Optional<String> unit = cells.stream().filter(SettingLines::isUnit).findFirst();
        cells.removeIf(cell -> SettingLines.isUnit(cell) || cell.matches("(?i)units?"));
        List<String> values = cells.stream().dropWhile(TableCell::isBlank).toList().reversed().stream()
                .dropWhile(String::isEmpty)
                .toList()
                .reversed();
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(new Line(
                        row.line(),
                        heading
                                + unit.map(each -> " (" + SettingLines.bare(each) + ")")
                                        .orElse(""),
                        values));
    }
}
