package dev.farfield.documents.table.source;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Splits text copied from a PDF, where only spaces stand between the cells. */
final class Spaced {
    private static final int HEADER_LINES = 24;
    private static final int LONGEST_LINE = 1_000;
    private static final Pattern GLUE = Pattern.compile(
            "(?i)(?<=\\d) ?(±|\\+/-|~|–) ?(?=\\d)|(?<=\\d) (-) (?=\\d)|(?<=\\d) (?=(?:dB[a-z]?|[kMG]Hz|m?W|[cm]m|%)(?: |$))");
    private static final Pattern NOT_HEADER =
            Pattern.compile(": |:$|[a-z]{5}\\.$|^\\d+(\\.\\d+)*+\\.? [A-Z]|^(Table|Note) ");
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[] ?(db|[kmg]hz|m?w|[cm]?m\\b)");

    /** A line of the text, with its spacing kept. */
    record Line(int number, String text) {
        List<String> words() {
            return List.of(GLUE.matcher(text.strip()).replaceAll("$1$2").split(" +", -1));
        }
    }

    private final RowCollector rows = new RowCollector();
    private List<Line> header = List.of();
    private final List<Line> body = new ArrayList<>();
    private boolean anyTable;

    private Spaced() {}

    static List<Row> rows(String text, List<String> notes) {
        Spaced spaced = new Spaced();
        List<Line> between = new ArrayList<>();
        int number = 0;
        int filled = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            Line line = new Line(
                    ++number,
                    lines.next().replace('\u00A0', ' ').replace("\t", "    ").stripTrailing());
            if (!line.text().isEmpty() && ++filled > Limits.LINES) {
                throw Limits.exceeded(Limits.ROWS, "rows");
            }
            if (isData(line)) {
                spaced.take(between);
                between.clear();
                spaced.body.add(line);
            } else if (!line.text().isEmpty()) {
                between.add(line);
            }
        }
        spaced.body.addAll(between);
        spaced.finishTable();
        if (spaced.anyTable) {
            notes.add("Only spaces separate the cells, so the columns were worked out from the layout. Check them.");
        }
        return spaced.rows.list();
    }

    /** A line with two numbers or more, which make up a fair part of it. */
    static boolean isData(Line line) {
        if (line.text().length() > LONGEST_LINE || line.text().contains(": ")) {
            return false;
        }
        List<String> words = line.words();
        int numbers = Cells.countNumeric(words, words.size());
        return numbers >= 2
                && numbers * 3 >= words.size()
                && UNIT.matcher(line.text()).results().count() < 2;
    }

    /** Takes the lines before a row of figures: where they end in a header, a new table starts. */
    private void take(List<Line> lines) {
        int start = lines.size();
        while (start > 0 && lines.size() - start < HEADER_LINES && mayHead(lines.get(start - 1))) {
            start--;
        }
        List<Line> headings = List.copyOf(lines.subList(start, lines.size()));
        if (headings.stream()
                        .mapToLong(line -> UNIT.matcher(line.text()).results().count())
                        .sum()
                < 2) {
            body.addAll(lines);
            return;
        }
        body.addAll(lines.subList(0, start));
        finishTable();
        header = headings;
    }

    private static boolean mayHead(Line line) {
        return line.text().length() <= LONGEST_LINE
                && !NOT_HEADER.matcher(line.text().strip()).find();
    }

    private void finishTable() {
        List<Line> data = header.isEmpty()
                ? List.of()
                : body.stream().filter(Spaced::isData).toList();
        Function<Line, List<String>> split = Spaced::chunks;
        if (!data.isEmpty()) {
            anyTable = true;
            split = data.stream().anyMatch(line -> chunks(line).size() >= 3)
                    ? AlignedColumns.split(header, data, rows)
                    : WordColumns.split(header, rows);
        }
        for (Line line : body) {
            rows.add(line.number(), isData(line) ? split.apply(line) : chunks(line));
        }
        body.clear();
    }

    /** The parts of a line that two spaces or more set apart. */
    static List<String> chunks(Line line) {
        return List.of(line.text().strip().split(" {2,}", -1));
    }
}
