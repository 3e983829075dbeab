package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the tables that have no upright rules, from where their figures stand. */
final class LooseTables {
    private static final int MOST_HEADER_LINES = 12;
    private static final int MOST_LINES_BETWEEN = 6;
    private static final Pattern SENTENCE = Pattern.compile(
            ": |:$| = |[a-z]{4}=|[a-z]{5}\\.$|^\\d+(\\.\\d+)*+\\.? +[A-Z]([a-z]{2}|[A-Z]{3})|^(Table|Note) ");
    private static final Pattern LAST_OF_HEADING = Pattern.compile("[a-z(\\[].*|Mode|Fail|Result|Limit|Verdict");

    private final int page;
    private final List<Strip> lines;
    private final List<Box> rules;
    private final List<Passage> passages = new ArrayList<>();
    private int next;

    private LooseTables(int page, List<Strip> words, List<Box> rules) {
        this.rules = rules;
        this.page = page;
        this.lines = words.stream().map(LooseTables::phrases).toList();
    }

    /** Takes lines of single words, from the top down, and any level rules on the page. */
    static List<Passage> in(int page, List<Strip> words, List<Box> rules) {
        LooseTables finder = new LooseTables(page, words, rules);
        for (int i = 0; i < words.size(); i = Math.max(i + 1, finder.next)) {
            if (holdsFigures(finder.lines.get(i))) {
                if (!finder.unaligned(i)) {
                    finder.table(i, words);
                }
            }
        }
        finder.textUpTo(words.size());
        return finder.passages;
    }

    /** A line with two figures or more, which make up a fair part of it. */
    static boolean holdsFigures(Strip line) {
        long figures = line.figures();
        return figures >= 2
                && figures * 4 >= line.tiles().size()
                && !line.text().contains(" = ")
                && line.tiles().stream()
                        .noneMatch(tile -> tile.text().endsWith(":")
                                || (!tile.isFigure() && tile.text().length() > 70))
                && Strip.unitsIn(line.text()).size() < 2;
    }

    /** Joins words that only a space sets apart, unless they are two figures. */
    static Strip phrases(Strip words) {
        List<Tile> phrases = new ArrayList<>();
        Tile before = null;
        for (Tile word : words.tiles()) {
            double gap = before == null
                    ? Double.MAX_VALUE
                    : word.box().gapTo(before.box()) / word.box().height();
            boolean figures = before != null
                    && Cells.isPlainNumber(before.text())
                    && Cells.isPlainNumber(word.text())
                    && !(before.text().matches("\\d{1,2}") && word.text().matches("\\d{3}(\\.\\d+)?") && gap < 0.4);
            phrases.add(gap < 0.68 && !figures ? phrases.removeLast().followedBy(word) : word);
            before = word;
        }
        return new Strip(words.line(), Tile.withWholeRanges(phrases));
    }

    /** Text whose cells are set apart but not lined up: a header of one line, and rows of as many cells. */
    private boolean unaligned(int first) {
        List<Tile> cells = lines.get(first).tiles();
        Strip header = lines.get(Math.max(next, first - 1));
        if (page > 0
                || holdsFigures(header)
                || header.tiles().size() != cells.size()
                || Strip.unitsIn(header.text()).size() < 2
                || IntStream.range(0, cells.size())
                        .allMatch(i ->
                                cells.get(i).box().gapTo(header.tiles().get(i).box())
                                        < header.box().height())) {
            return false;
        }
        textUpTo(first - 1);
        next = first;
        while (next < lines.size()
                && holdsFigures(lines.get(next))
                && lines.get(next).tiles().size() == cells.size()) {
            next++;
        }
        passages.add(new Passage(
                page,
                true,
                lines.subList(first - 1, next).stream()
                        .map(line -> Strip.evenly(
                                line.line(),
                                line.tiles().stream().map(Tile::text).toList()))
                        .toList()));
        return true;
    }

    private void table(int first, List<Strip> words) {
        LooseColumns columns = new LooseColumns(lines.get(first));
        int last = first;
        for (int i = first + 1; i < lines.size() && i - last <= MOST_LINES_BETWEEN + 1 && step(i) < 6; i++) {
            if (holdsFigures(lines.get(i))) {
                if ((i > last + 1
                                && lines.get(i).figures() * 2 < lines.get(last).figures())
                        || !columns.take(lines.get(i))) {
                    break;
                }
                last = i;
            } else if (Strip.unitsIn(lines.get(i).text()).size() >= 2
                    || SENTENCE.matcher(lines.get(i).text()).find()
                    || (lines.get(i).tiles().size() > 1
                            && lines.get(i).tiles().stream()
                                    .anyMatch(tile -> columns.under(tile.box()).size() > 2))) {
                break;
            }
        }
        for (int i = Math.max(next, first - 1); i <= Math.min(last + 1, lines.size() - 1); i++) {
            if (page > 0 && !holdsFigures(lines.get(i)) && (i < first ? step(first) < 1 : i <= last || step(i) < 1)) {
                columns.takeCentred(lines.get(i));
            }
        }
        int end = last + 1;
        while (end < lines.size() && step(end) < 2.5 && trails(end, columns)) {
            end++;
        }
        int body = first;
        while (body > next && first - body < 3 && isOfBody(body - 1, first)) {
            body--;
        }
        int top = body;
        while (top > next
                && body - top < MOST_HEADER_LINES
                && step(top) < (page > 0 ? 3.5 : 5.5)
                && mayHead(lines.get(top - 1), columns)
                && !lines.get(top - 1).endsSentence(lines.subList(0, top - 1))) {
            top--;
        }
        while (top < body
                && lines.get(top).tiles().size() == 1
                && (columns.isTitle(lines.get(top)) || step(top + 1) > 2.5)) {
            top++;
        }
        if (top == body) {
            top = first;
            body = first;
        }
        textUpTo(top);
        List<Strip> strips = new ArrayList<>();
        if (top < body) {
            strips.add(columns.header(lines.subList(top, body), words.subList(top, body)));
        }
        addRows(body, end, columns, strips);
        passages.add(new Passage(page, true, strips));
        next = end;
    }

    /** Lines set close around one line of figures are its cells, wrapped. */
    private void addRows(int from, int to, LooseColumns columns, List<Strip> strips) {
        boolean ruled = IntStream.range(from + 1, to).anyMatch(this::isRuledAbove)
                && IntStream.range(from + 1, to).filter(this::isRuledAbove).count() + 1
                        >= lines.subList(from, to).stream()
                                .filter(LooseTables::holdsFigures)
                                .count();
        int start = from;
        for (int i = from + 1; i <= to; i++) {
            if (i == to || (ruled ? isRuledAbove(i) : step(i) > 1.5)) {
                List<Strip> close = lines.subList(start, i);
                List<Strip> figures =
                        close.stream().filter(LooseTables::holdsFigures).toList();
                if (figures.size() == 1 && (ruled || close.stream().allMatch(columns::fits))) {
                    strips.add(columns.row(figures.getFirst().line(), close));
                } else {
                    close.forEach(line ->
                            strips.add(line.tiles().size() == 1 ? line : columns.row(line.line(), List.of(line))));
                }
                start = i;
            }
        }
    }

    /** Whether a line above the first figures is a sub-heading or the start of a wrapped cell, and not the header's last line. */
    private boolean isOfBody(int at, int first) {
        Strip line = lines.get(at);
        if (isRuledAbove(at + 1) || holdsFigures(line)) {
            return !holdsFigures(line)
                    && at > next
                    && isRuledAbove(at)
                    && line.tiles().size() == 1;
        }
        if (page > 0
                && at > next
                && Math.abs(step(at) - step(at + 1)) > 0.25
                && line.tiles().size() < lines.get(first).tiles().size()) {
            return step(at) > 1.5
                    && Strip.unitsIn(line.text()).size() < 2
                    && (line.tiles().size() == 1 || step(at + 1) <= 1.5)
                    && (step(at + 1) < step(at) || line.tiles().size() == 1);
        }
        return line.tiles().size() == 1
                && Strip.unitsIn(line.text()).isEmpty()
                && !LAST_OF_HEADING.matcher(line.text()).matches();
    }

    private boolean isRuledAbove(int at) {
        Box line = lines.get(at).box();
        double above = lines.get(at - 1).box().bottom();
        return rules.stream()
                .anyMatch(rule -> rule.centreY() > above && rule.centreY() < line.centreY() && rule.gapTo(line) < 0);
    }

    /** Whether a line under the last figures is a wrapped cell, a total, or a row that lacks figures. */
    private boolean trails(int at, LooseColumns columns) {
        Strip line = lines.get(at);
        return !holdsFigures(line)
                && columns.fits(line)
                && !SENTENCE.matcher(line.text()).find()
                && Strip.unitsIn(line.text()).size() < 2
                && ((step(at) <= 1.5 && !isRuledAbove(at)) || (line.tiles().size() > 1 && line.figures() > 0));
    }

    private static boolean mayHead(Strip line, LooseColumns columns) {
        return !holdsFigures(line)
                && !SENTENCE.matcher(line.text()).find()
                && (line.tiles().size() > 1
                        || !Strip.unitsIn(line.text()).isEmpty()
                        || columns.under(line.box()).size() <= 3);
    }

    /** How far a line is below the one before it, in heights of its letters. */
    private double step(int at) {
        Box line = lines.get(at).box();
        return (line.bottom() - lines.get(at - 1).box().bottom()) / line.height();
    }

    private void textUpTo(int end) {
        lines.subList(next, end).forEach(line -> passages.add(Passage.text(page, line)));
        next = end;
    }
}
