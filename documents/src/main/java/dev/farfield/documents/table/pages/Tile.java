package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.TimeLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A word, a phrase or a table's cell, and the room that it takes.
 *
 * @param lines its text, as it is wrapped
 * @param fromAbove whether it is the rest of a cell that is merged down from the row above
 */
record Tile(List<String> lines, Box box, boolean fromAbove) {
    /** What a narrow column leaves of a word on its next line. */
    private static final Pattern WORD_END = Pattern.compile("(?:[cdehlrstyz]|[a-z][ety]|on|er|al|ion)(?: .*)?");

    private static final Pattern LONG_WORD = Pattern.compile("[A-Za-z]{4}$");
    private static final Pattern LINK = Pattern.compile("[~～∼±]|to|\\+/-");
    private static final Pattern DASH = Pattern.compile("\\p{Pd}");

    Tile(String text, Box box) {
        this(List.of(text), box, false);
    }

    String text() {
        TimeLimit.check();
        if (lines.size() == 1) {
            return lines.getFirst();
        }
        StringBuilder text = new StringBuilder();
        String before = "";
        for (String line : lines) {
            boolean broken = WORD_END.matcher(line).matches()
                    && !line.matches("at( .*)?")
                    && LONG_WORD.matcher(before).find();
            text.append(before.isEmpty() || broken || (before.length() > 1 && before.endsWith("-")) ? "" : " ")
                    .append(line);
            before = line;
        }
        return text.toString();
    }

    boolean isFigure() {
        return Cells.isNumeric(text());
    }

    Tile followedBy(Tile next) {
        return new Tile((text() + " " + next.text()).strip(), box.with(next.box));
    }

    /** Joins a range or tolerance that is spread over three cells, as in 2402 | ~ | 2480. */
    static List<Tile> withWholeRanges(List<Tile> tiles) {
        List<Tile> joined = new ArrayList<>();
        for (int i = 0; i < tiles.size(); i++) {
            if (i + 2 < tiles.size() && links(tiles.get(i), tiles.get(i + 1).text(), tiles.get(i + 2))) {
                joined.add(tiles.get(i).followedBy(tiles.get(i + 1)).followedBy(tiles.get(i + 2)));
                i += 2;
            } else {
                joined.add(tiles.get(i));
            }
        }
        return joined;
    }

    private static boolean links(Tile from, String mark, Tile to) {
        if (LINK.matcher(mark).matches()) {
            return from.isFigure() && to.isFigure();
        }
        // A dash between two figures is as often an empty cell, so they must look like a band.
        if (!DASH.matcher(mark).matches() || !Cells.isPlainNumber(from.text()) || !Cells.isPlainNumber(to.text())) {
            return false;
        }
        double low = Double.parseDouble(from.text());
        double high = Double.parseDouble(to.text());
        return low >= 100 && high > low && high < 1.3 * low;
    }
}
