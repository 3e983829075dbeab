package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Source;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads text copied from a PDF, where only spaces stand between the cells. */
public final class SpacedText {
    private static final int LONGEST_LINE = 1_000;
    private static final int MOST_WORDS = 1_000_000;
    private static final Pattern WORD = Pattern.compile("[^ ]+");
    /** Type of this size sets the characters 5 apart and the lines 12. */
    private static final double SIZE = 10;

    private SpacedText() {}

    public static Source read(String text) {
        List<Strip> lines = new ArrayList<>();
        int number = 0;
        int words = 0;
        for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
            Strip line = words(
                    ++number,
                    Cells.visible(each.next())
                            .replace('\u00A0', ' ')
                            .replace("\t", "    ")
                            .replace("\f", ""));
            words += line.tiles().size();
            if (words > MOST_WORDS) {
                throw Limits.exceeded(MOST_WORDS, "words");
            }
            if (line.text().chars().anyMatch(Character::isLetterOrDigit)) {
                lines.add(line);
            }
        }
        List<Strip> figures = lines.stream().filter(WordColumns::holdsFigures).toList();
        boolean laidOut = figures.stream()
                .anyMatch(line -> IntStream.range(1, line.tiles().size())
                                .filter(i -> line.tiles()
                                                .get(i)
                                                .box()
                                                .gapTo(line.tiles().get(i - 1).box())
                                        >= SIZE)
                                .count()
                        >= 2);
        List<Passage> passages = laidOut ? LooseTables.in(0, lines, List.of()) : WordColumns.in(lines);
        return new Source(
                PassageRows.of(passages),
                passages.stream().anyMatch(Passage::table)
                        ? List.of(
                                "Only spaces separate the cells, so the columns were worked out from the layout. Check them.")
                        : List.of(),
                true);
    }

    private static Strip words(int number, String line) {
        double top = 1.2 * SIZE * number;
        if (line.length() > LONGEST_LINE) {
            return new Strip(number, List.of(new Tile(line.strip(), new Box(0, top, LONGEST_LINE * SIZE, top + SIZE))));
        }
        return new Strip(
                number,
                WORD.matcher(line)
                        .results()
                        .map(word -> new Tile(
                                Spelling.of(word.group()),
                                new Box(word.start() * SIZE / 2, top, word.end() * SIZE / 2, top + SIZE)))
                        .toList());
    }
}
