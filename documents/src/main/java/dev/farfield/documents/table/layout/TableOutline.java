package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.headings.Heading;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Recognition;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Prose;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A file's rows divided at its headers, with the columns under each. A header that repeats keeps its columns. */
public final class TableOutline {
    private static final int MOST_HEADERS = 200;

    /** Words are slow to recognise, so a file of little else is refused. */
    private static final int MOST_WORD_CELLS = 60_000;

    /**
     * The rows under one header, or outside any, where there are no columns.
     *
     * @param line that of its header, which a table that goes on after other text shares
     * @param caption the short line that stands above it in a report; may be empty
     */
    public record Part(int line, String caption, List<Column> columns, List<Row> rows) {
        /** Whether it has a power and something to make a radiated power of it. */
        public boolean selfContained() {
            return has(Meaning.EIRP, Meaning.ERP, Meaning.FIELD_STRENGTH, Meaning.MEASURED_FIELD, Meaning.POWER_KIND)
                    || (hasPower() && has(Meaning.GAIN, Meaning.DIRECTIONAL_GAIN));
        }

        public boolean printsResults() {
            return has(
                    Meaning.DENSITY,
                    Meaning.FIELD,
                    Meaning.LIMIT,
                    Meaning.RATIO,
                    Meaning.MIN_DISTANCE,
                    Meaning.THRESHOLD,
                    Meaning.TEST_VALUE,
                    Meaning.TEST_LIMIT);
        }

        public boolean hasPower() {
            return columns.stream().anyMatch(column -> column.meaning().role() == Meaning.Role.POWER);
        }

        public boolean has(Meaning... meanings) {
            return columns.stream().anyMatch(column -> Arrays.asList(meanings).contains(column.meaning()));
        }
    }

    record Section(int line, List<Heading> headings, List<Row> rows) {}

    private TableOutline() {}

    public static List<Part> of(Source source, List<Row> rows, Map<Integer, ColumnType> choices, Notes notes) {
        List<Section> sections = sections(rows);
        if (sections.stream()
                .noneMatch(section -> namesPower(section)
                        && (!source.report()
                                || (printsResults(section) && !section.rows().isEmpty())))) {
            List<Section> turned = made(Transposed.of(rows, source.report()));
            if (source.report()) {
                sections.addAll(withoutTable(
                        turned,
                        made(WrittenOut.in(Prose.sentences(rows))),
                        sections.stream().anyMatch(TableOutline::namesPower)));
            } else if (!turned.isEmpty() || sections.size() == 1) {
                sections = turned.isEmpty() ? unrecognised(rows) : turned;
            }
        }
        Map<List<Heading>, List<Row>> bodies = new LinkedHashMap<>();
        sections.forEach(section -> bodies.computeIfAbsent(section.headings(), first -> new ArrayList<>())
                .addAll(section.rows()));
        if (bodies.size() > MOST_HEADERS
                || bodies.keySet().stream().mapToInt(List::size).sum() > 3_000) {
            throw Limits.exceeded(MOST_HEADERS, "different headers");
        }
        boolean distanceSet = !source.report()
                && bodies.getOrDefault(List.of(), List.of()).stream()
                        .limit(200)
                        .flatMap(row -> SettingLines.in(row).stream())
                        .anyMatch(cell -> cell.column().meaning() == Meaning.DISTANCE);

        Map<List<Heading>, List<Column>> columns = new HashMap<>();
        int count = 0;
        for (Map.Entry<List<Heading>, List<Row>> body : bodies.entrySet()) {
            List<Column> named = columns(body.getKey(), body.getValue(), count, choices).stream()
                    // A report is about one device, whatever its first column is called.
                    .map(column -> source.report()
                                    && column.meaning() == Meaning.DEVICE
                                    && !choices.containsKey(column.number())
                            ? column.as(Meaning.MODE, Unit.NONE)
                            : column)
                    .toList();
            columns.put(
                    body.getKey(),
                    new ColumnMeanings(named, body.getValue(), choices.keySet(), distanceSet, notes).settle());
            count += named.size();
        }
        List<Part> parts = new ArrayList<>();
        for (Section section : sections) {
            List<Column> own = columns.getOrDefault(section.headings(), List.of());
            String caption = source.report() ? Captions.of(source, section) : "";
            int line = parts.reversed().stream()
                    .limit(2)
                    .filter(before -> caption.isEmpty()
                            && before.columns().equals(own)
                            && Captions.goesOn(source, before, section))
                    .map(Part::line)
                    .findFirst()
                    .orElse(section.line());
            parts.add(new Part(line, caption, own, section.rows()));
        }
        return parts;
    }

    private static List<Section> made(List<List<Row>> tables) {
        return tables.stream()
                .map(table -> new Section(
                        table.getFirst().line(), Header.join(table.subList(0, 1)), table.subList(1, table.size())))
                .toList();
    }

    /** A report with no table of results calculates in worksheets or in sentences. A product description lists a power too, so results go first. */
    private static List<Section> withoutTable(
            List<Section> worksheets, List<Section> sentences, boolean tableOfPowers) {
        return Stream.of(worksheets, sentences)
                .filter(each -> each.stream().anyMatch(TableOutline::printsResults))
                .findFirst()
                .orElse(tableOfPowers ? List.of() : worksheets.size() < sentences.size() ? sentences : worksheets);
    }

    private static boolean printsResults(Section section) {
        return section.headings().stream()
                .anyMatch(heading -> Recognition.of(heading).meaning().role() == Meaning.Role.PRINTED
                        || heading.has(Vocabulary.TEST_VALUE));
    }

    private static List<Section> sections(List<Row> rows) {
        List<Section> sections = new ArrayList<>(List.of(new Section(1, List.of(), new ArrayList<>())));
        // Joining is slow beside reading a row, and a long table may repeat its header on every page.
        Map<List<List<String>>, List<Heading>> joined = new HashMap<>();
        if (rows.stream()
                        .filter(row ->
                                row.position() != Row.Position.OUTSIDE && Cells.countNumeric(row.cells(), 1) == 0)
                        .mapToLong(row -> row.filled().size())
                        .sum()
                > MOST_WORD_CELLS) {
            throw Limits.exceeded(MOST_WORD_CELLS, "cells in rows that hold no figures");
        }
        for (int i = 0; i < rows.size(); i++) {
            Row.Position position = rows.get(i).position();
            if (position != Row.Position.UNKNOWN) {
                i = place(rows, i, sections);
                continue;
            }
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

    /** Adds a row, or a whole header, whose position the page shows. Returns the last row taken. */
    private static int place(List<Row> rows, int at, List<Section> sections) {
        Row row = rows.get(at);
        if (row.position() == Row.Position.HEADER) {
            int end = at;
            while (end < rows.size() && rows.get(end).position() == Row.Position.HEADER && end - at < 4) {
                end++;
            }
            sections.add(new Section(row.line(), Header.join(rows.subList(at, end)), new ArrayList<>()));
            return end - 1;
        }
        boolean inTable = !sections.getLast().headings().isEmpty();
        if (row.position() == Row.Position.OUTSIDE && inTable) {
            sections.add(new Section(row.line(), List.of(), new ArrayList<>()));
        } else if (row.position() == Row.Position.BODY && !inTable && sections.size() > 1) {
            Section open = sections.get(sections.size() - 2);
            sections.add(new Section(open.line(), open.headings(), new ArrayList<>()));
        }
        sections.getLast().rows().add(row);
        return at;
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
