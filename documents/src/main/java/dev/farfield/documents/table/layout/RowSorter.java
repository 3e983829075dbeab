package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sorts the rows under each header into figures, settings, sub-headings, totals and notes. */
public final class RowSorter {
    private static final Pattern NOTE =
            Pattern.compile("(?i)(?:notes?|remarks?|comments?|conclusions?|hinweis)\\b|[*#†]|//|注|备注");
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(?:(?:grand |sub ?)?totals?|sum|summe|gesamt|simultaneous|co-?located|combined)\\b|[Σ∑]|合计");
    private static final Set<Meaning> MERGED_NAMES = EnumSet.of(Meaning.DEVICE, Meaning.RADIO, Meaning.MODE);
    private static final Set<Meaning> MERGED_FIGURES = EnumSet.of(
            Meaning.FREQUENCY,
            Meaning.GAIN,
            Meaning.DIRECTIONAL_GAIN,
            Meaning.ARRAY_GAIN,
            Meaning.TOLERANCE,
            Meaning.TUNE_UP,
            Meaning.DISTANCE,
            Meaning.LIMIT);

    private final Notes notes;
    private final boolean report;

    private final List<FigureRow> entries = new ArrayList<>();
    private final List<Row> groups = new ArrayList<>();
    private final Set<String> radios = new HashSet<>();
    private final SettingsInForce settings;

    public RowSorter(Notes notes, boolean report) {
        this.report = report;
        this.notes = notes;
        this.settings = new SettingsInForce(report);
    }

    /** Whether the row starts like a note or a total. */
    static boolean isAside(Row row) {
        String first = row.filled().getFirst();
        return NOTE.matcher(first).lookingAt() || TOTAL.matcher(first).lookingAt();
    }

    public List<FigureRow> entries() {
        return entries;
    }

    /** The rows that list radios which transmit together. */
    public List<Row> groups() {
        return groups;
    }

    /** Takes only the settings from rows that are not evaluated. */
    public void skip(List<Row> rows) {
        rows.stream()
                .filter(row -> Cells.countNumeric(row.cells(), 4) < 4)
                .forEach(row -> takeSettings(row, new EnumMap<>(Meaning.class)));
    }

    public void read(TableOutline.Part part, boolean last) {
        Map<Meaning, List<Column>> columns = FigureRow.byMeaning(part.columns());
        Map<Meaning, TableCell> footers = new EnumMap<>(Meaning.class);
        List<Row> figures = new ArrayList<>();
        String section = resumes(part) ? entries.getLast().section() : part.caption();
        Set<Column> sparse = onlyInFirstRow(part);
        for (Row row : part.rows()) {
            if (holdsFigures(row, part, figures)) {
                Row filled = figures.isEmpty() ? row : fillDown(row, figures.getLast(), part.columns(), sparse);
                figures.add(filled);
                entries.add(new FigureRow(filled, columns, section, settings.cells(), footers));
                radios.add(entries.getLast().text(Meaning.RADIO));
                footers.clear();
                settings.served();
                if (entries.size() > Limits.ROWS) {
                    throw Limits.exceeded(Limits.ROWS, "rows");
                }
            } else if (report && givesOnlyAResult(row, part)) {
                notes.addOmission("A row prints a result but no power, so it cannot be read as a mode", row.line());
            } else if (!takeSettings(row, footers)) {
                boolean heading = row.filled().size() == 1
                        && !isAside(row)
                        && row.filled().getFirst().length() <= (report ? 100 : 60);
                section = heading ? row.filled().getFirst() : section;
                notes.add(
                        report && Cells.countNumeric(row.cells(), 2) == 2 && !isAside(row)
                                ? "A row that gives no power is not read as a mode"
                                : "Sub-headings, totals and notes are not read as modes",
                        row.line());
            }
        }
        if (!last) {
            // Anything else between two tables is more likely to head the second.
            footers.keySet().retainAll(Set.of(Meaning.LIMIT));
        }
    }

    /** As where a module's result is quoted from its own report. */
    private static boolean givesOnlyAResult(Row row, TableOutline.Part part) {
        Set<Meaning> given = part.columns().stream()
                .filter(column -> Cells.isNumeric(row.cell(column.index())))
                .map(Column::meaning)
                .collect(Collectors.toSet());
        return !isAside(row)
                && given.contains(Meaning.FREQUENCY)
                && !Collections.disjoint(given, Set.of(Meaning.DENSITY, Meaning.FIELD, Meaning.RATIO));
    }

    /** A table that goes on over a page break stays under its last sub-heading. */
    private boolean resumes(TableOutline.Part part) {
        return part.caption().isEmpty()
                && !entries.isEmpty()
                && !part.rows().isEmpty()
                && entries.getLast().allColumns().equals(part.columns())
                && part.rows().getFirst().place().page()
                        == entries.getLast().row().place().page() + 1;
    }

    private boolean takeSettings(Row row, Map<Meaning, TableCell> footers) {
        return SettingLines.groupsRadios(row) ? groups.add(row) : settings.take(row, footers);
    }

    private boolean holdsFigures(Row row, TableOutline.Part part, List<Row> above) {
        int powers = 0;
        int inputs = 0;
        boolean frequency = false;
        boolean powerText = false;
        boolean knownRadio = false;
        for (Column column : part.columns()) {
            String text = row.cell(column.index());
            boolean power = column.meaning().role() == Meaning.Role.POWER;
            boolean number = column.meaning().input() && Cells.isNumeric(text);
            powers += power && number ? 1 : 0;
            inputs += number ? 1 : 0;
            frequency |= number && column.meaning() == Meaning.FREQUENCY;
            powerText |= power && !TableCell.isAbsent(text);
            knownRadio |= column.meaning() == Meaning.RADIO && !text.isEmpty() && radios.contains(text);
        }
        if (powers > 0 && (frequency || (report && inputs > 2))) {
            return true;
        }
        List<String> filled = row.filled();
        if (SettingLines.groupsRadios(row)
                || (filled.size() <= 3
                        && SettingLines.in(row).stream()
                                .anyMatch(cell -> cell.column().meaning().quantity()))) {
            return false;
        }
        if (filled.stream().limit(3).anyMatch(cell -> TOTAL.matcher(cell).lookingAt())) {
            return powers > 0 && sumsChains(row, part.columns(), above);
        }
        if (powers > 0 || NOTE.matcher(filled.getFirst()).lookingAt()) {
            return powers > 0;
        }
        if (report && !powerText) {
            return false;
        }
        // A row that looks like a mode is read as one, so that its missing power is an error.
        boolean names = knownRadio && filled.size() > 1 && filled.stream().noneMatch(TableCell::isAbsent);
        return (inputs > 0 && filled.size() > 1)
                || names
                || (powerText && filled.size() * 4 >= part.columns().size() * 3);
    }

    /** Whether a total is the power of the chains listed just above it, which makes it the row that matters. */
    private static boolean sumsChains(Row total, List<Column> columns, List<Row> above) {
        for (Column power : columns) {
            if (power.meaning().role() != Meaning.Role.POWER
                    || !Cells.isPlainNumber(total.cell(power.index()).replace(',', '.'))) {
                continue;
            }
            double milliwatts = 0;
            for (int back = 1; back <= Math.min(8, above.size()); back++) {
                Row chain = above.get(above.size() - back);
                boolean sameBand = columns.stream()
                        .allMatch(column -> column.meaning() != Meaning.FREQUENCY
                                || chain.cell(column.index())
                                        .equals(above.getLast().cell(column.index())));
                if (!sameBand || !Cells.isPlainNumber(chain.cell(power.index()).replace(',', '.'))) {
                    break;
                }
                milliwatts += Unit.MW.fromBase(dBm(chain, power));
                if (back > 1 && Math.abs(Unit.MW.toBase(milliwatts) - dBm(total, power)) < 0.1) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double dBm(Row row, Column power) {
        return power.unit().toBase(Double.parseDouble(row.cell(power.index()).replace(',', '.')));
    }

    /** Columns merged down the whole table. */
    private static Set<Column> onlyInFirstRow(TableOutline.Part part) {
        Predicate<Row> figures = row -> Cells.countNumeric(row.cells(), 2) == 2;
        List<Row> later =
                part.rows().stream().dropWhile(figures.negate()).skip(1).toList();
        return part.columns().stream()
                .filter(column -> column.meaning() != Meaning.TUNE_UP
                        && later.stream()
                                .noneMatch(row -> !row.cell(column.index()).isEmpty() && figures.test(row)))
                .collect(Collectors.toSet());
    }

    /** Fills the cells that a merged cell above covered: names always, and figures where the row continues a group. */
    private Row fillDown(Row row, Row above, List<Column> columns, Set<Column> sparse) {
        List<String> cells = null;
        boolean continues = columns.stream()
                .anyMatch(column -> row.cell(column.index()).isEmpty()
                        && !above.cell(column.index()).isEmpty()
                        && column.meaning() != Meaning.DEVICE
                        && (MERGED_NAMES.contains(column.meaning()) || column.meaning() == Meaning.FREQUENCY));
        boolean otherDevice = false;
        for (Column column : columns) {
            Meaning meaning = column.meaning();
            String own = row.cell(column.index());
            String upper = above.cell(column.index());
            boolean name = MERGED_NAMES.contains(meaning) && (!otherDevice || meaning != Meaning.MODE);
            boolean figure = MERGED_FIGURES.contains(meaning)
                    && column.chain().isEmpty()
                    && ((meaning == Meaning.DISTANCE && !settings.cells().containsKey(meaning))
                            || (!otherDevice
                                    && (continues || (sparse.contains(column) && meaning != Meaning.DISTANCE))));
            if (own.isEmpty() && !upper.isEmpty() && (name || (figure && !givenElsewhere(row, column, columns)))) {
                cells = cells == null ? new ArrayList<>(row.cells()) : cells;
                cells.addAll(Collections.nCopies(Math.max(0, column.index() + 1 - cells.size()), ""));
                cells.set(column.index(), upper);
                notes.add("A blank under " + column.quoted() + " takes the value above it", row.line());
            }
            otherDevice |= meaning == Meaning.DEVICE && !own.isEmpty() && !own.equals(upper);
        }
        return cells == null ? row : new Row(row.line(), List.copyOf(cells), row.places(), row.position());
    }

    /** Whether the blank is meant: the row gives the quantity in another unit, or is radiated and needs no gain. */
    private static boolean givenElsewhere(Row row, Column blank, List<Column> columns) {
        boolean conducted = false;
        for (Column column : columns) {
            if (!row.cell(column.index()).isEmpty()) {
                if (column.meaning() == blank.meaning()) {
                    return true;
                }
                conducted |= column.meaning().conducted();
            }
        }
        return !conducted
                && blank.meaning() != Meaning.FREQUENCY
                && blank.meaning() != Meaning.LIMIT
                && blank.meaning() != Meaning.DISTANCE;
    }
}
