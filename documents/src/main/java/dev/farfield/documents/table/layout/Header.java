package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.headings.Heading;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Recognition;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the rows that make up a header, and joins them into one heading per column. */
final class Header {
    private static final int MOST_ROWS = 4;
    private static final Pattern SUBHEADING_START = Vocabulary.any("^(note|remark)");

    /** A power or gain with a remark, such as "33 dBm (average)". */
    private static final Pattern REMARKED_FIGURE =
            Pattern.compile("(?i)[<≤~+−-]? ?\\d[\\d.,]* ?(?:db[mwid]\\b|m?w ?\\()");

    private Header() {}

    /** Whether the row names quantities and holds no figures. */
    static boolean startsAt(Row row) {
        if (row.cells().size() < 2 || holdsFigure(row) || SettingLines.groupsRadios(row)) {
            return false;
        }
        int units = 0;
        int quantities = 0;
        int names = 0;
        boolean power = false;
        for (String cell : row.filled()) {
            Heading heading = Heading.of(cell);
            if (cell.length() > 120 || heading.has(SUBHEADING_START) || cell.matches(".*[:=] ?-?\\d[^()]*")) {
                continue;
            }
            Meaning meaning = Recognition.of(heading).meaning();
            units += heading.unit() == Unit.NONE ? 0 : 1;
            quantities += meaning.quantity() ? 1 : 0;
            names += meaning == Meaning.MODE || meaning == Meaning.RADIO ? 1 : 0;
            power |= meaning.role() == Meaning.Role.POWER;
        }
        return units >= 2 || quantities >= 3 || (power && quantities + names >= 2);
    }

    /** Whether the row below a header row belongs to the header too: units, or the parts of a merged heading. */
    static boolean continuesIn(Row row, int rowsSoFar) {
        if (rowsSoFar >= MOST_ROWS || holdsFigure(row)) {
            return false;
        }
        List<Heading> headings = row.cells().stream()
                .filter(cell -> !TableCell.isBlank(cell))
                .map(Heading::of)
                .toList();
        long dependent = headings.stream().filter(Header::dependent).count();
        boolean onlyUnits = headings.stream()
                .allMatch(
                        heading -> heading.words().isEmpty() || heading.words().matches("units?"));
        return onlyUnits || (dependent >= 2 && dependent * 2 >= headings.size()) || startsAt(row);
    }

    /** Whether the row above a header holds headings for groups of its columns. */
    static boolean groups(Row above, Row header) {
        int numbers = Cells.countNumeric(above.cells(), 2);
        if (numbers > 1
                || above.cells().stream().anyMatch(Header::isRemarkedFigure)
                || above.cells().size() < 2
                || !SettingLines.in(above).isEmpty()
                || SettingLines.groupsRadios(above)) {
            return false;
        }
        boolean overDependent = IntStream.range(0, above.cells().size())
                .anyMatch(i ->
                        !above.cell(i).isEmpty() && !header.cell(i).isEmpty() && dependent(Heading.of(header.cell(i))));
        boolean withUnit = above.filled().stream()
                .anyMatch(cell -> !Cells.isNumeric(cell) && Heading.of(cell).unit() != Unit.NONE);
        return numbers == 1 ? withUnit : overDependent || above.filled().size() > 1;
    }

    static List<Heading> join(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            Heading own = stacked(rows, column);
            Heading group = groupOver(rows, column);
            if (group == null && column > 0 && own.words().isEmpty() && own.unit() != Unit.NONE) {
                // A bare unit gives its neighbour's quantity again, as in "Power (dBm)", "(mW)".
                Heading left = headings.get(column - 1);
                group = left.unit() != own.unit()
                                && left.unit().dimension() == own.unit().dimension()
                        ? left
                        : null;
            }
            headings.add(group == null ? own : under(group, own));
        }
        return headings;
    }

    /** A column's own cells, top to bottom. The lowest unit counts, as the nearest to the figures. */
    private static Heading stacked(List<Row> rows, int column) {
        List<Heading> parts = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !TableCell.isBlank(cell) && !Cells.isNumeric(cell))
                .distinct()
                .map(Heading::of)
                .toList();
        Heading joined = parts.isEmpty() ? Heading.of("") : parts.getLast();
        if (!dependent(joined) && Recognition.of(joined).meaning().role() == Meaning.Role.NAME) {
            return joined;
        }
        for (int i = parts.size() - 2; i >= 0; i--) {
            Heading both = combined(parts.get(i), joined);
            Meaning alone = Recognition.of(joined).meaning();
            Meaning together = Recognition.of(both).meaning();
            // A heading that is complete keeps its meaning under a mere title, such as "Limits and results".
            boolean complete = !dependent(joined) && alone.quantity() && together.role() != alone.role();
            joined = complete && !parts.get(i).words().equals("power") ? joined : both;
        }
        return joined;
    }

    /** The merged heading that reaches this column from the left; text files leave its other cells blank. */
    private static @Nullable Heading groupOver(List<Row> rows, int column) {
        for (int r = rows.size() - 2; r >= 0; r--) {
            Row upper = rows.get(r);
            Row lower = rows.get(r + 1);
            int origin = column;
            while (origin >= 0
                    && upper.cell(origin).isEmpty()
                    && !lower.cell(origin).isEmpty()) {
                origin--;
            }
            if (origin >= 0
                    && origin < column
                    && !lower.cell(origin).isEmpty()
                    && !Cells.isNumeric(upper.cell(origin))) {
                return Heading.of(upper.cell(origin));
            }
        }
        return null;
    }

    private static Heading under(Heading group, Heading own) {
        ColumnType alone = Recognition.of(own);
        ColumnType ofGroup = Recognition.of(group);
        boolean limit = ofGroup.meaning() == Meaning.LIMIT
                && (alone.meaning() == Meaning.DENSITY || alone.meaning() == Meaning.FIELD);
        boolean tuned = group.has(Vocabulary.TUNE_UP)
                && alone.meaning().role() == Meaning.Role.POWER
                && !own.has(Vocabulary.MEASURED)
                && alone.meaning() != Meaning.EIRP
                && alone.meaning() != Meaning.ERP;
        if (dependent(own) || limit || tuned) {
            return combined(group, own);
        }
        return alone.lacksUnit() && alone.meaning().takes(group.unit()) ? own.in(group.unit()) : own;
    }

    private static Heading combined(Heading upper, Heading lower) {
        String text = Cells.shorten(upper.text() + " " + lower.text(), 200);
        return new Heading(
                text,
                (upper.words() + " " + lower.words()).strip(),
                lower.unit() == Unit.NONE ? upper.unit() : lower.unit());
    }

    private static boolean holdsFigure(Row row) {
        return Cells.countNumeric(row.cells(), 1) > 0 || row.cells().stream().anyMatch(Header::isRemarkedFigure);
    }

    private static boolean isRemarkedFigure(String cell) {
        return REMARKED_FIGURE.matcher(cell).lookingAt() && !Cells.isNumeric(cell);
    }

    private static boolean dependent(Heading heading) {
        return Vocabulary.DEPENDENT.matcher(heading.words()).matches();
    }
}
