package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Sets single letters into lines of words, whatever order the file draws them in. */
final class Letters {
    /** A letter's box runs from its baseline up by the size of its type. */
    record Letter(String text, Box box) {}

    private Letters() {}

    static List<Strip> lines(List<Letter> letters) {
        List<List<Letter>> baselines = new ArrayList<>();
        for (Letter letter : letters.stream()
                .sorted(Comparator.comparingDouble(each -> each.box().bottom()))
                .toList()) {
            if (baselines.isEmpty()
                    || letter.box().bottom()
                                    - baselines.getLast().getFirst().box().bottom()
                            > 0.2 * letter.box().height()) {
                baselines.add(new ArrayList<>());
            }
            baselines.getLast().add(letter);
        }
        baselines.forEach(
                line -> line.sort(Comparator.comparingDouble(each -> each.box().left())));
        Set<Letter> raised = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < baselines.size(); i++) {
            // A raised letter may lie as far up as the line of a neighbouring column.
            for (int other : new int[] {i + 1, i + 2, i - 1}) {
                if (other >= 0 && other < baselines.size()) {
                    adopt(baselines.get(i), baselines.get(other), other > i ? raised : new HashSet<>());
                }
            }
        }
        return baselines.stream()
                .map(line -> words(line, raised))
                .filter(line -> !line.tiles().isEmpty())
                .toList();
    }

    /** Moves small letters that are raised or lowered from a line into that line. */
    private static void adopt(List<Letter> from, List<Letter> line, Set<Letter> marks) {
        Box host = null;
        double reach = 0;
        for (Iterator<Letter> each = from.iterator(); each.hasNext(); ) {
            Letter letter = each.next();
            Box box = letter.box();
            int at = Collections.binarySearch(
                    line,
                    letter,
                    Comparator.comparingDouble(other -> other.box().left()));
            int place = at < 0 ? -at - 1 : at;
            if (place > 0 && (host == null || box.left() - reach > 0.5 * host.height())) {
                host = line.get(place - 1).box();
                reach = host.right();
            }
            if (host != null
                    && box.height() < 0.87 * host.height()
                    && Math.abs(box.bottom() - host.bottom()) < 0.62 * host.height()
                    && Math.abs(box.left() - reach) < 0.5 * host.height()) {
                Letter moved = new Letter(letter.text(), new Box(box.left(), host.top(), box.right(), host.bottom()));
                line.add(place, moved);
                marks.add(moved);
                reach = box.right();
                each.remove();
            } else {
                host = null;
            }
        }
    }

    private static Strip words(List<Letter> line, Set<Letter> raised) {
        List<Tile> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        StringBuilder mark = new StringBuilder();
        Box box = null;
        Letter before = null;
        boolean space = false;
        for (Letter letter : line) {
            Box own = letter.box();
            if (letter.text().isBlank()) {
                // A space that a letter is drawn over is none.
                space |= before != null && own.centreX() > before.box().right();
                continue;
            }
            if (before != null
                    && letter.text().equals(before.text())
                    && own.left() - before.box().left() < 0.3 * own.width()) {
                continue; // Drawn twice, to look bold.
            }
            double gap = before == null ? 0 : (own.left() - before.box().right()) / own.height();
            if (box != null && !raised.contains(letter) && (gap > 0.2 || (space && gap > 0.08))) {
                words.add(new Tile(Spelling.of(word + raised(word, mark)), box));
                word.setLength(0);
                mark.setLength(0);
                box = null;
            }
            if (raised.contains(letter)) {
                mark.append(letter.text());
            } else {
                word.append(raised(word, mark)).append(letter.text());
                mark.setLength(0);
            }
            box = box == null ? own : box.with(own);
            before = letter;
            space = false;
        }
        if (box != null) {
            words.add(new Tile(Spelling.of(word + raised(word, mark)), box));
        }
        return new Strip(
                0, words.stream().filter(each -> !each.text().isEmpty()).toList());
    }

    private static String raised(CharSequence word, StringBuilder mark) {
        return mark.isEmpty() ? "" : Raised.after(word, mark.toString());
    }
}
