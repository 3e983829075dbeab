package dev.farfield.documents.table.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of text whose layout was kept, from where the figures stand. */
final class AlignedColumns {
    private static final Pattern CHUNK = Pattern.compile("[^ ]++(?: [^ ]++)*+");
    private static final Pattern WORD = Pattern.compile("[^ ]+");

    private record Span(int from, int to) {
        /** Negative where the two overlap. */
        int gapTo(MatchResult text) {
            return Math.max(from, text.start()) - Math.min(to, text.end());
        }
    }

    private final List<Span> spans = new ArrayList<>();

    private AlignedColumns(List<Spaced.Line> data) {
        BitSet ink = new BitSet();
        data.forEach(
                line -> CHUNK.matcher(line.text()).results().forEach(chunk -> ink.set(chunk.start(), chunk.end())));
        for (int from = ink.nextSetBit(0); from >= 0; from = ink.nextSetBit(ink.nextClearBit(from))) {
            spans.add(new Span(from, ink.nextClearBit(from)));
        }
    }

    /** Adds the header as one row, and returns the way to split the rows below it. */
    static Function<Spaced.Line, List<String>> split(
            List<Spaced.Line> header, List<Spaced.Line> data, RowCollector rows) {
        // Lines that stand alone above the header are titles.
        int first = 0;
        while (first < header.size() - 1
                && Spaced.chunks(header.get(first)).size() == 1
                && !header.get(first).text().startsWith("    ")) {
            rows.add(header.get(first).number(), Spaced.chunks(header.get(first++)));
        }
        List<Spaced.Line> headings = header.subList(first, header.size());
        int width = Spaced.chunks(headings.getFirst()).size();
        if (Stream.concat(headings.stream(), data.stream())
                .allMatch(line -> Spaced.chunks(line).size() == width)) {
            headings.forEach(line -> rows.add(line.number(), Spaced.chunks(line)));
            return Spaced::chunks;
        }
        AlignedColumns columns = new AlignedColumns(data);
        rows.add(headings.getFirst().number(), columns.cells(headings));
        return line -> columns.cells(List.of(line));
    }

    private List<String> cells(List<Spaced.Line> lines) {
        List<String> cells = new ArrayList<>(Collections.nCopies(spans.size(), ""));
        for (Spaced.Line line : lines) {
            for (MatchResult chunk : CHUNK.matcher(line.text()).results().toList()) {
                List<Integer> under = IntStream.range(0, spans.size())
                        .filter(i -> spans.get(i).gapTo(chunk) < 0)
                        .boxed()
                        .toList();
                boolean severalHeadings =
                        chunk.group().indexOf('(') != chunk.group().lastIndexOf('(')
                                || WORD.matcher(chunk.group()).results().count() > 3;
                if (under.size() <= 1) {
                    append(cells, nearest(chunk), chunk.group());
                } else if (severalHeadings) {
                    WORD.matcher(line.text())
                            .region(chunk.start(), chunk.end())
                            .results()
                            .forEach(word -> append(cells, nearest(word), word.group()));
                } else {
                    under.forEach(column -> append(cells, column, chunk.group()));
                }
            }
        }
        return cells;
    }

    private int nearest(MatchResult text) {
        int nearest = 0;
        for (int i = 1; i < spans.size(); i++) {
            if (spans.get(i).gapTo(text) < spans.get(nearest).gapTo(text)) {
                nearest = i;
            }
        }
        return nearest;
    }

    private static void append(List<String> cells, int column, String text) {
        cells.set(column, (cells.get(column) + " " + text).strip());
    }
}
