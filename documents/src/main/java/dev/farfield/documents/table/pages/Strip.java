package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Prose;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A line of text or a table's row, from left to right.
 *
 * @param line in a text file; 0 elsewhere
 */
record Strip(int line, List<Tile> tiles) {
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[（] ?(?:db|[kmg]hz|m?w|[cm]?m\\b|%|[va]/m|numeric|linear)[^()\\[\\]（）]{0,12}");

    /** Cells whose order is known and whose places say nothing. */
    static Strip evenly(int line, List<String> cells) {
        return new Strip(
                line,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> new Tile(cells.get(i), new Box(10.0 * i, 0, 10.0 * i + 10, 0)))
                        .toList());
    }

    Box box() {
        return tiles.stream().map(Tile::box).reduce(Box::with).orElse(Box.NONE);
    }

    String text() {
        return tiles.stream().map(Tile::text).collect(Collectors.joining(" ")).strip();
    }

    boolean endsSentence(List<Strip> above) {
        return unitsIn(text()).size() < 2
                && Prose.endsSentence(
                        text(), above.isEmpty() ? "" : above.getLast().text());
    }

    long figures() {
        return tiles.stream().filter(Tile::isFigure).count();
    }

    /** The units that a text holds in brackets, in lower case. */
    static List<String> unitsIn(String text) {
        return UNIT.matcher(text)
                .results()
                .map(unit -> unit.group().substring(1).strip().toLowerCase(Locale.ROOT))
                .toList();
    }
}
