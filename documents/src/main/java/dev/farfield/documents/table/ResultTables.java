package dev.farfield.documents.table;

import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.FoundTable;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.layout.RowSorter;
import dev.farfield.documents.table.layout.TableOutline;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows of figures of a file's tables. Where a report gives the modes' inputs in one table and their results in
 * others, each row of results is joined to its inputs.
 */
final class ResultTables {
    /** Takes the rows that give results for a mode which an earlier row gave already, as for a second market. */
    record TableRows(List<FigureRow> rows, Set<Row> repeats, int lastLine) {}

    private final RowSorter sorter;
    private final List<TableRows> tables = new ArrayList<>();
    private final Set<Integer> modeLines = new HashSet<>();
    private final Set<Integer> used = new TreeSet<>();

    ResultTables(List<TableOutline.Part> parts, List<FoundTable> found, boolean report, Notes notes) {
        sorter = new RowSorter(notes, report);
        IdentityHashMap<TableOutline.Part, FoundTable> owners = new IdentityHashMap<>();
        found.forEach(table -> table.parts().forEach(part -> owners.put(part, table)));
        int last = found.stream()
                .filter(FoundTable::used)
                .mapToInt(FoundTable::number)
                .max()
                .orElse(0);
        Map<Integer, List<FigureRow>> byTable = new LinkedHashMap<>();
        for (TableOutline.Part part : parts) {
            FoundTable table = owners.get(part);
            if (table != null && table.used()) {
                int before = sorter.entries().size();
                sorter.read(part, table.number() == last);
                byTable.computeIfAbsent(table.number(), first -> new ArrayList<>())
                        .addAll(sorter.entries()
                                .subList(before, sorter.entries().size()));
                used.add(table.number());
            } else {
                sorter.skip(part.rows());
            }
        }
        // A row that was made from several lines leaves them to be read for whatever else they say.
        sorter.entries().stream()
                .filter(row -> !report
                        || row.row().position() == Row.Position.BODY
                        || row.row().places().isEmpty())
                .forEach(row -> modeLines.add(row.line()));
        List<List<FigureRow>> left = byTable.values().stream()
                .filter(rows -> !rows.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        found.stream()
                .filter(table -> report
                        && !table.used()
                        && (table.head().has(Meaning.GAIN) || table.head().has(Meaning.DIRECTIONAL_GAIN)))
                .forEach(table -> join(table, left));
        Set<List<String>> seen = new HashSet<>();
        for (List<FigureRow> rows : left) {
            if (report && left.stream().anyMatch(other -> isLesserCaseOf(rows, other))) {
                byTable.entrySet().stream()
                        .filter(each -> each.getValue().equals(rows))
                        .forEach(each -> used.remove(each.getKey()));
                continue;
            }
            Set<Row> repeats = Collections.newSetFromMap(new IdentityHashMap<>());
            rows.stream()
                    .filter(row -> report && !name(row).isEmpty() && !seen.add(inputs(row)))
                    .forEach(row -> repeats.add(row.row()));
            tables.add(new TableRows(rows, repeats, rows.getLast().line()));
        }
    }

    List<TableRows> tables() {
        return tables;
    }

    Set<Integer> modeLines() {
        return modeLines;
    }

    boolean uses(FoundTable table) {
        return used.contains(table.number());
    }

    /** The rows that list radios which transmit together. */
    List<Row> groups() {
        return sorter.groups();
    }

    private void join(FoundTable table, List<List<FigureRow>> results) {
        RowSorter own = new RowSorter(Notes.unread(), true);
        table.parts().forEach(part -> own.read(part, false));
        Map<String, List<FigureRow>> inputs = own.entries().stream().collect(Collectors.groupingBy(ResultTables::name));
        Predicate<FigureRow> known = row -> !name(row).isEmpty()
                && inputs.getOrDefault(name(row), List.of()).size() == 1;
        List<List<FigureRow>> matching = results.stream()
                .filter(rows -> !rows.getFirst().hasColumn(Meaning.GAIN)
                        && !rows.getFirst().hasColumn(Meaning.DIRECTIONAL_GAIN)
                        && rows.stream().filter(known).count() * 2 >= rows.size())
                .toList();
        if (matching.isEmpty()) {
            return;
        }
        results.removeAll(matching);
        matching.stream()
                .map(rows -> rows.stream().filter(known.negate()).toList())
                .filter(rest -> !rest.isEmpty())
                .forEach(results::add);
        used.add(table.number());
        own.entries().forEach(row -> modeLines.add(row.line()));
        Map<String, List<FigureRow>> byName = matching.stream()
                .flatMap(List::stream)
                .filter(known)
                .collect(Collectors.groupingBy(ResultTables::name));
        List<FigureRow> rows = new ArrayList<>();
        Set<Row> repeats = Collections.newSetFromMap(new IdentityHashMap<>());
        for (FigureRow input : own.entries()) {
            List<FigureRow> joined = byName.getOrDefault(name(input), List.of()).stream()
                    .map(row -> input.continuedBy(row, column -> continues(column, row)))
                    .toList();
            rows.addAll(joined.isEmpty() ? List.of(input) : joined);
            joined.stream().skip(1).forEach(row -> repeats.add(row.row()));
        }
        tables.add(new TableRows(rows, repeats, matching.getLast().getLast().line()));
    }

    /** A table of the same modes with each antenna that could be fitted, of which another table has calculated the worst in full. */
    private static boolean isLesserCaseOf(List<FigureRow> rows, List<FigureRow> full) {
        FigureRow first = rows.getFirst();
        return !first.hasColumn(Meaning.FREQUENCY)
                && first.allColumns().stream()
                        .noneMatch(column -> column.meaning().conducted())
                && full.getFirst().hasColumn(Meaning.FREQUENCY)
                && first.hasColumn(Meaning.ANTENNA)
                && rows.stream()
                        .anyMatch(row ->
                                full.stream().anyMatch(other -> name(other).equals(name(row))))
                && rows.stream()
                        .allMatch(row -> full.stream()
                                .filter(other -> name(other).equals(name(row)))
                                .allMatch(other -> gain(row) <= gain(other)));
    }

    private static double gain(FigureRow row) {
        return row.highestGain(Decimals.POINT).orElse(Double.NaN);
    }

    /** Rows with the same name and inputs are one mode, judged by another rule. Without a frequency or gain they may yet differ. */
    private static List<String> inputs(FigureRow row) {
        boolean whole = row.hasColumn(Meaning.FREQUENCY)
                && row.hasColumn(Meaning.DISTANCE)
                && (row.hasColumn(Meaning.GAIN)
                        || row.hasColumn(Meaning.EIRP)
                        || row.hasColumn(Meaning.MEASURED_FIELD)
                        || row.hasColumn(Meaning.THRESHOLD));
        return Stream.concat(
                        Stream.of(name(row), whole ? "" : "line " + row.line()),
                        Stream.of(Meaning.values())
                                .filter(Meaning::input)
                                .flatMap(meaning -> row.cells(meaning).stream())
                                .filter(cell -> cell.column().meaning() != Meaning.DUTY
                                        || !cell.text().equals("100"))
                                .map(cell -> cell.column().kind().id() + cell.text()))
                .toList();
    }

    /** Beside a threshold, a plain power is whichever power the rule compares, and no input. */
    private static boolean continues(Column column, FigureRow row) {
        return column.meaning().role() != Meaning.Role.NAME
                && !(column.meaning() == Meaning.CONDUCTED && row.hasColumn(Meaning.THRESHOLD));
    }

    private static String name(FigureRow row) {
        return (row.text(Meaning.RADIO) + row.text(Meaning.MODE)).replaceAll("\\s", "");
    }
}
