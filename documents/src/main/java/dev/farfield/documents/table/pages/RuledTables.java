package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.TimeLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the tables that lines are drawn around. Where a line is left out, the cells on either side are one. */
final class RuledTables {
    /** Lines as close as this are one: the two of a double rule, or pieces that meet at a corner. */
    private static final double SLACK = 2.5;

    private static final int MOST_RULES = 1_500;
    private static final int MOST_CELLS = 20_000;
    /** A cell with more lines than this is a frame around text, which may hold a table without rules. */
    private static final int MOST_LINES_IN_CELL = 24;

    private final List<Box> rules;
    private final double[] xs;
    private final double[] ys;

    private RuledTables(List<Box> rules) {
        this.rules = rules;
        Box whole = bounds(rules);
        xs = edges(DoubleStream.concat(
                DoubleStream.of(whole.left(), whole.right()),
                rules.stream().filter(RuledTables::upright).mapToDouble(Box::centreX)));
        ys = edges(DoubleStream.concat(
                DoubleStream.of(whole.top(), whole.bottom()),
                rules.stream().filter(rule -> !upright(rule)).mapToDouble(Box::centreY)));
    }

    /** The page's tables, inner ones first. Their letters are taken out of the list. */
    static List<Passage> in(int page, List<Box> pieces, List<Letters.Letter> letters) {
        List<Box> rules = new ArrayList<>(
                joined(pieces.stream().filter(piece -> !upright(piece)).toList()));
        joined(pieces.stream()
                        .filter(RuledTables::upright)
                        .map(RuledTables::turned)
                        .toList())
                .forEach(rule -> rules.add(turned(rule)));
        List<Passage> tables = new ArrayList<>();
        for (List<Box> frame : rules.size() > MOST_RULES ? List.<List<Box>>of() : frames(rules)) {
            RuledTables table = new RuledTables(frame);
            if (table.xs.length > 2 && table.ys.length > 1 && table.xs.length * table.ys.length < MOST_CELLS) {
                tables.addAll(table.read(page, letters));
            }
        }
        return tables;
    }

    private List<Passage> read(int page, List<Letters.Letter> letters) {
        Box[][] cells = cells();
        Map<Box, List<Letters.Letter>> inCell = new HashMap<>();
        for (Letters.Letter letter : letters) {
            int column = between(xs, letter.box().centreX());
            int row = between(ys, letter.box().bottom() - 0.3 * letter.box().height());
            if (column >= 0 && row >= 0) {
                inCell.computeIfAbsent(cells[row][column], first -> new ArrayList<>())
                        .add(letter);
            }
        }
        Map<Box, List<Strip>> text = new HashMap<>();
        inCell.forEach((cell, own) -> text.put(cell, Letters.lines(own)));
        Set<Letters.Letter> used = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Passage> tables = new ArrayList<>();
        List<Strip> strips = new ArrayList<>();
        for (int row = 0; row < cells.length; row++) {
            double top = ys[row];
            List<Box> across = Arrays.stream(cells[row]).distinct().toList();
            if (across.stream()
                    .map(cell -> text.getOrDefault(cell, List.of()))
                    .anyMatch(lines -> lines.size() > (across.size() == 1 ? 2 : MOST_LINES_IN_CELL)
                            || lines.stream()
                                    .anyMatch(line -> LooseTables.phrases(line).figures() >= 4))) {
                if (!strips.isEmpty()) {
                    tables.add(new Passage(page, true, List.copyOf(strips)));
                }
                strips.clear();
            } else if (across.stream()
                    .anyMatch(cell -> cell.top() == top
                            && !text.getOrDefault(cell, List.of()).isEmpty())) {
                strips.add(new Strip(
                        0,
                        across.stream()
                                .map(cell -> new Tile(
                                        text.getOrDefault(cell, List.of()).stream()
                                                .map(Strip::text)
                                                .toList(),
                                        cell,
                                        cell.top() < top))
                                .toList()));
                across.forEach(cell -> used.addAll(inCell.getOrDefault(cell, List.of())));
            }
        }
        if (!strips.isEmpty()) {
            tables.add(new Passage(page, true, strips));
        }
        letters.removeIf(used::contains);
        return tables;
    }

    /** For each square of the grid, the whole cell that it is part of. */
    private Box[][] cells() {
        Box[][] cells = new Box[ys.length - 1][xs.length - 1];
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < cells[row].length; column++) {
                if (cells[row][column] == null) {
                    int right = column + 1;
                    while (right < cells[row].length
                            && cells[row][right] == null
                            && !ruled(true, xs[right], (ys[row] + ys[row + 1]) / 2)) {
                        right++;
                    }
                    int bottom = row + 1;
                    while (bottom < cells.length && isOpen(bottom, column, right)) {
                        bottom++;
                    }
                    Box cell = new Box(xs[column], ys[row], xs[right], ys[bottom]);
                    for (int covered = row; covered < bottom; covered++) {
                        Arrays.fill(cells[covered], column, right, cell);
                    }
                }
            }
        }
        return cells;
    }

    private boolean isOpen(int row, int from, int to) {
        TimeLimit.check();
        return IntStream.range(from, to)
                .noneMatch(column -> ruled(false, (xs[column] + xs[column + 1]) / 2, ys[row])
                        || (column > from && ruled(true, xs[column], (ys[row] + ys[row + 1]) / 2)));
    }

    private boolean ruled(boolean upright, double x, double y) {
        for (Box rule : rules) {
            if (upright(rule) == upright
                    && (upright
                            ? Math.abs(rule.centreX() - x) <= 2 * SLACK && rule.top() <= y && y <= rule.bottom()
                            : Math.abs(rule.centreY() - y) <= 2 * SLACK && rule.left() <= x && x <= rule.right())) {
                return true;
            }
        }
        return false;
    }

    /** The sets of rules that touch one another, smallest first. */
    private static List<List<Box>> frames(List<Box> rules) {
        List<List<Box>> frames = new ArrayList<>();
        List<Box> left = new ArrayList<>(rules);
        while (!left.isEmpty()) {
            List<Box> frame = new ArrayList<>(List.of(left.removeLast()));
            for (int i = 0; i < frame.size(); i++) {
                Box rule = frame.get(i);
                left.removeIf(other -> rule.touches(other, SLACK) && frame.add(other));
            }
            frames.add(frame);
        }
        frames.sort(Comparator.comparingDouble(
                frame -> bounds(frame).width() * bounds(frame).height()));
        return frames;
    }

    /** Joins level pieces that continue one another. */
    private static List<Box> joined(List<Box> pieces) {
        double[] levels = edges(pieces.stream().mapToDouble(Box::centreY), 1);
        List<Box> rules = new ArrayList<>();
        pieces.stream()
                .collect(Collectors.groupingBy(
                        piece -> floor(levels, piece.centreY()), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(level -> {
                    int first = rules.size();
                    level.stream()
                            .sorted(Comparator.comparingDouble(Box::left))
                            .forEach(piece -> rules.add(
                                    rules.size() > first && rules.getLast().gapTo(piece) <= SLACK
                                            ? rules.removeLast().with(piece)
                                            : piece));
                });
        return rules.stream().filter(rule -> rule.width() > 2 * SLACK).toList();
    }

    private static double[] edges(DoubleStream positions) {
        return edges(positions, 2 * SLACK);
    }

    private static double[] edges(DoubleStream positions, double apart) {
        List<Double> edges = new ArrayList<>();
        positions.sorted().forEach(position -> {
            if (edges.isEmpty() || position - edges.getLast() > apart) {
                edges.add(position);
            }
        });
        return edges.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static int floor(double[] edges, double position) {
        int at = Arrays.binarySearch(edges, position);
        return at < 0 ? -at - 2 : at;
    }

    /** Which gap between the edges holds the position; -1 if none. */
    private static int between(double[] edges, double position) {
        int at = floor(edges, position);
        return at < edges.length - 1 ? at : -1;
    }

    private static Box bounds(List<Box> rules) {
        return rules.stream().reduce(Box::with).orElse(Box.NONE);
    }

    private static boolean upright(Box rule) {
        return rule.height() > rule.width();
    }

    private static Box turned(Box box) {
        return new Box(
                /* left= */ box.top(), /* top= */ box.left(), /* right= */ box.bottom(), /* bottom= */ box.right());
    }
}
