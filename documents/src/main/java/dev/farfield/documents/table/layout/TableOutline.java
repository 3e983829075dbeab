package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.headings.Heading;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Recognition;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file's rows divided at its headers, with the columns under each. A header that repeats keeps its columns. */
public final class TableOutline {
    private static final int MOST_HEADERS = 200;

    /** Words are slow to recognise, so a file of little else is refused. */
    private static final int MOST_WORD_CELLS = 60_000;

    /** The rows under one header, or above the first, where there are no columns. */
    public record Part(int line, List<Column> columns, List<Row> rows) {
        /** Whether it has a power and something to make a radiated power of it. */
        public boolean evaluable(boolean gainSet) {
            return has(Meaning.EIRP, Meaning.ERP, Meaning.FIELD_STRENGTH, Meaning.POWER_KIND)
                    || (hasPower() && (gainSet || has(Meaning.GAIN, Meaning.DIRECTIONAL_GAIN)));
        }

        public boolean hasPower() {
            return columns.stream().anyMatch(column -> column.meaning().role() == Meaning.Role.POWER);
        }

        public boolean has(Meaning... meanings) {
            return columns.stream().anyMatch(column -> Arrays.asList(meanings).contains(column.meaning()));
        }
    }

    private record Section(int line, List<Heading> headings, List<Row> rows) {}

    private TableOutline() {}

    public static List<Part> of(List<Row> rows, Map<Integer, ColumnType> choices, Notes notes) {
        List<Section> sections = sections(rows);
        if (sections.stream().noneMatch(TableOutline::namesPower)) {
            List<Row> turned = Transposed.of(rows);
            if (!turned.isEmpty()) {
                sections = List.of(new Section(
                        turned.getFirst().line(), Header.join(turned.subList(0, 1)), turned.subList(1, turned.size())));
            } else if (sections.size() == 1) {
                sections = unrecognised(rows);
            }
        }
        Map<List<Heading>, List<Row>> bodies = new LinkedHashMap<>();
        sections.forEach(section -> bodies.computeIfAbsent(section.headings(), first -> new ArrayList<>())
                .addAll(section.rows()));
        if (bodies.size() > MOST_HEADERS
                || bodies.keySet().stream().mapToInt(List::size).sum() > 3_000) {
            throw Limits.exceeded(MOST_HEADERS, "different headers");
        }
        boolean distanceSet = bodies.getOrDefault(List.of(), List.of()).stream()
                .limit(200)
                .flatMap(row -> SettingLines.in(row).stream())
                .anyMatch(cell -> cell.column().meaning() == Meaning.DISTANCE);

        Map<List<Heading>, List<Column>> columns = new HashMap<>();
        int count = 0;
        for (Map.Entry<List<Heading>, List<Row>> body : bodies.entrySet()) {
            List<Column> named = columns(body.getKey(), body.getValue(), count, choices);
            columns.put(
                    body.getKey(),
                    new ColumnContents(named, body.getValue(), choices.keySet(), distanceSet, notes).settle());
            count += named.size();
        }
        return sections.stream()
                .map(section ->
                        new Part(section.line(), columns.getOrDefault(section.headings(), List.of()), section.rows()))
                .toList();
    }

    private static List<Section> sections(List<Row> rows) {
        List<Section> sections = new ArrayList<>(List.of(new Section(1, List.of(), new ArrayList<>())));
        // Joining is slow beside reading a row, and a long table may repeat its header on every page.
        Map<List<List<String>>, List<Heading>> joined = new HashMap<>();
        if (rows.stream()
                        .filter(row -> Cells.countNumeric(row.cells(), 1) == 0)
                        .mapToLong(row -> row.filled().size())
                        .sum()
                > MOST_WORD_CELLS) {
            throw Limits.exceeded(MOST_WORD_CELLS, "cells in rows that hold no figures");
        }
        for (int i = 0; i < rows.size(); i++) {
            List<Row> above = sections.getLast().rows();
            if (!Header.startsAt(rows.get(i))) {
                above.add(rows.get(i));
                continue;
            }
            List<Row> header = new ArrayList<>(List.of(rows.get(i)));
            while (header.size() < 3 && !above.isEmpty() && Header.groups(above.getLast(), header.getFirst())) {
                header.addFirst(above.removeLast());
            }
            while (i + 1 < rows.size() && Header.continuesIn(rows.get(i + 1), header.size())) {
                header.add(rows.get(++i));
            }
            List<Heading> headings =
                    joined.computeIfAbsent(header.stream().map(Row::cells).toList(), first -> Header.join(header));
            if (joined.size() > 5 * MOST_HEADERS) {
                throw Limits.exceeded(MOST_HEADERS, "different headers");
            }
            sections.add(new Section(header.getFirst().line(), headings, new ArrayList<>()));
        }
        return sections;
    }

    /** With no header in sight, the row above the first figures serves, so that the user can say what its columns are. */
    private static List<Section> unrecognised(List<Row> rows) {
        int first = 0;
        while (first < rows.size() && Cells.countNumeric(rows.get(first).cells(), 2) < 2) {
            first++;
        }
        if (first == rows.size()) {
            return List.of(new Section(1, List.of(), rows));
        }
        boolean headed = first > 0 && rows.get(first - 1).filled().size() > 1;
        List<Heading> headings = headed
                ? Header.join(rows.subList(first - 1, first))
                : Collections.nCopies(rows.get(first).cells().size(), Heading.of(""));
        return List.of(
                new Section(1, List.of(), rows.subList(0, headed ? first - 1 : first)),
                new Section(rows.get(headed ? first - 1 : first).line(), headings, rows.subList(first, rows.size())));
    }

    private static boolean namesPower(Section section) {
        return section.headings().stream()
                .anyMatch(heading -> Recognition.of(heading).meaning().role() == Meaning.Role.POWER);
    }

    private static List<Column> columns(
            List<Heading> headings, List<Row> rows, int before, Map<Integer, ColumnType> choices) {
        Row first = rows.stream()
                .filter(row -> Cells.countNumeric(row.cells(), 2) == 2)
                .findFirst()
                .orElse(new Row(0, List.of()));
        List<Column> columns = new ArrayList<>();
        for (Heading heading : headings) {
            Column column = Column.of(
                    before + columns.size() + 1,
                    columns.size(),
                    heading,
                    Cells.shorten(first.cell(columns.size()), 40));
            ColumnType choice = choices.get(column.number());
            columns.add(
                    choice == null
                            ? column
                            : column.as(choice.meaning(), choice.lacksUnit() ? heading.unit() : choice.unit()));
        }
        return columns;
    }
}
