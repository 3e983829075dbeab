package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Place;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.RowCollector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a document's passages into rows. A table's columns are those of its figures, whatever is merged above them. */
final class PassageRows {
    private static final int MOST_HEADER_ROWS = 4;
    private static final double SAME_EDGE = 3;

    private final RowCollector rows = new RowCollector();
    private int line;
    private int tables;
    private int paragraphs;
    private int rowInTable;
    private int page;
    private String area = "";
    /** The columns of the last header, so that its table can go on after a page break; none once it cannot. */
    private List<Box> open = List.of();

    private PassageRows() {}

    static List<Row> of(List<Passage> passages) {
        PassageRows writer = new PassageRows();
        passages.forEach(writer::add);
        return writer.rows.list();
    }

    private void add(Passage passage) {
        page = passage.page();
        rowInTable = 0;
        boolean numbered = passage.strips().getFirst().line() > 0;
        area = numbered
                ? ""
                : page > 0 ? "page " + page : passage.table() ? "table " + ++tables : "paragraph " + ++paragraphs;
        if (!passage.table()) {
            write(passage.strips().getFirst(), passage.strips().getFirst().tiles(), Row.Position.OUTSIDE, 0);
            return;
        }
        List<Strip> strips = passage.strips().stream()
                .flatMap(strip -> unstacked(strip).stream())
                .map(strip -> new Strip(strip.line(), Tile.withWholeRanges(strip.tiles())))
                .filter(strip -> !strip.text().isEmpty())
                .toList();
        // One frame may hold several tables, each starting at a header.
        int start = 0;
        boolean figures = false;
        for (int i = 0; i < strips.size(); i++) {
            if (figures && isHeader(strips.get(i)) && namesUnits(strips, i)) {
                table(strips.subList(start, i));
                start = i;
                figures = false;
            }
            figures |= holdsFigures(strips, i);
        }
        table(strips.subList(start, strips.size()));
    }

    private void table(List<Strip> strips) {
        int first = IntStream.range(0, strips.size())
                .filter(i -> holdsFigures(strips, i))
                .findFirst()
                .orElse(strips.size());
        int end = first;
        while (end > 0 && !isHeader(strips.get(end - 1)) && !continuesHeader(strips, end - 1)) {
            end--;
        }
        int start = end;
        while (start > 0
                && end - start < MOST_HEADER_ROWS
                && (isHeader(strips.get(start - 1)) || continuesHeader(strips, start - 1))
                // Above a header, a label beside a wide value is a setting.
                && (start == end
                        || strips.get(start - 1).tiles().size() > 2
                        || strips.get(start).tiles().stream().anyMatch(Tile::fromAbove))) {
            start--;
        }
        // At the top of a page, a row with a few words and dashes is no new header.
        int openColumns = open.size();
        boolean headed = start < end
                && (first < strips.size()
                        ? openColumns != strips.get(first).tiles().size()
                                || namesUnits(strips, start)
                                || end - start > 1
                                || strips.get(start).tiles().stream()
                                                        .filter(tile ->
                                                                tile.text().length() > 2)
                                                        .count()
                                                * 2
                                        > openColumns
                        : end == strips.size() && namesUnits(strips, start));
        if (first == strips.size() && !headed) {
            strips.forEach(strip -> write(strip, strip.tiles(), Row.Position.OUTSIDE, ++rowInTable));
            return;
        }
        List<Box> columns = columns(
                first < strips.size()
                        ? IntStream.range(first, strips.size())
                                .filter(i -> holdsFigures(strips, i))
                                .mapToObj(strips::get)
                                .toList()
                        : List.of(strips.getLast()));
        boolean sameGrid = !headed
                && columns.size() != openColumns
                && page > 0
                && strips.subList(first, strips.size()).stream().allMatch(this::liesInOpenColumns);
        open = headed || columns.size() == openColumns ? columns : sameGrid ? open : List.of();
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            if (open.isEmpty() || (headed && i < start)) {
                write(strip, strip.tiles(), Row.Position.OUTSIDE, ++rowInTable);
            } else if (headed && i < end) {
                write(
                        strip,
                        headings(strip, i > start ? strips.get(i - 1) : strip, columns),
                        Row.Position.HEADER,
                        ++rowInTable);
            } else {
                write(strip, sameGrid ? inOpenColumns(strip) : cells(strip, columns), Row.Position.BODY, ++rowInTable);
            }
        }
    }

    /** The rest of a table may have more or fewer cells than its start, where some are merged or empty. */
    private boolean liesInOpenColumns(Strip strip) {
        List<Tile> figures = strip.tiles().stream().filter(Tile::isFigure).toList();
        return figures.size() < 2
                || (figures.size() * 2 >= open.size()
                        && figures.stream()
                                        .map(tile -> IntStream.range(0, open.size())
                                                .filter(i -> open.get(i).gapTo(tile.box()) < -SAME_EDGE)
                                                .boxed()
                                                .toList())
                                        .filter(under -> under.size() == 1)
                                        .distinct()
                                        .count()
                                == figures.size());
    }

    private List<Tile> inOpenColumns(Strip strip) {
        return open.stream().map(column -> over(strip, column)).toList();
    }

    private static boolean holdsFigures(List<Strip> strips, int at) {
        Strip strip = strips.get(at);
        return (strip.figures() >= 2
                        || (strip.figures() == 1
                                && strip.tiles().size() > 1
                                && at > 0
                                && isHeader(strips.get(at - 1))
                                && namesUnits(strips, at - 1)
                                && strips.get(at - 1).tiles().size()
                                        == strip.tiles().size()))
                && !continuesHeader(strips, at);
    }

    private static boolean isHeader(Strip strip) {
        return strip.figures() == 0
                && strip.tiles().stream()
                                .filter(tile -> tile.text().chars().anyMatch(Character::isLetter))
                                .count()
                        >= 2;
    }

    /** Numbers beside headings that are merged down name ports or chains. */
    private static boolean continuesHeader(List<Strip> strips, int at) {
        return at > 0
                && isHeader(strips.get(at - 1))
                && strips.get(at).tiles().stream().anyMatch(Tile::fromAbove);
    }

    private static boolean namesUnits(List<Strip> strips, int at) {
        return strips.subList(at, Math.min(strips.size(), at + 3)).stream()
                .takeWhile(strip -> strip.figures() == 0)
                .flatMap(strip -> strip.tiles().stream())
                .anyMatch(tile -> !Strip.unitsIn(tile.text()).isEmpty()
                        || tile.text().matches("(?i).*\\b(ratio|limit)\\b.*")
                        || tile.text().matches("(?i)(?:[^\\d]* )?(dBm|dBi|mW|MHz)"));
    }

    /** The left edges of the fullest rows. */
    private static List<Box> columns(List<Strip> figures) {
        int most =
                figures.stream().mapToInt(strip -> strip.tiles().size()).max().orElse(0);
        List<Box> columns = new ArrayList<>();
        figures.stream()
                .filter(strip -> strip.tiles().size() * 3 >= most * 2)
                .flatMap(strip -> strip.tiles().stream().map(Tile::box))
                .sorted(Comparator.comparingDouble(Box::left).thenComparingDouble(Box::right))
                .forEach(box -> {
                    if (columns.isEmpty() || box.left() > columns.getLast().left() + SAME_EDGE) {
                        columns.add(box);
                    }
                });
        return columns;
    }

    /** A heading serves every column that it stands over. */
    private static List<Tile> headings(Strip strip, Strip above, List<Box> columns) {
        return columns.stream()
                .map(column -> {
                    Tile own = over(strip, column);
                    return own.isFigure() ? over(above, column).followedBy(own) : own;
                })
                .toList();
    }

    private static Tile over(Strip strip, Box column) {
        return strip.tiles().stream()
                .filter(tile -> -tile.box().gapTo(column) > Math.min(tile.box().width(), column.width()) / 2)
                .reduce(Tile::followedBy)
                .orElseGet(() -> new Tile("", strip.box()));
    }

    /** A cell that is merged across counts once, in its first column. */
    private static List<Tile> cells(Strip strip, List<Box> columns) {
        Box whole = strip.box();
        List<Tile> cells = columns.stream()
                .map(column -> new Tile("", new Box(column.left(), whole.top(), column.right(), whole.bottom())))
                .collect(Collectors.toCollection(ArrayList::new));
        int column = 0;
        for (Tile tile : strip.tiles()) {
            while (column + 1 < columns.size()
                    && columns.get(column + 1).left() <= tile.box().left() + SAME_EDGE) {
                column++;
            }
            cells.set(
                    column,
                    cells.get(column).text().isEmpty()
                            ? tile
                            : cells.get(column).followedBy(tile));
        }
        return cells;
    }

    /** Several rows with no rule between them: their cells hold a figure to a line. */
    private static List<Strip> unstacked(Strip strip) {
        List<Integer> depths = strip.tiles().stream()
                .filter(tile -> !tile.fromAbove()
                        && tile.lines().size() > 1
                        && tile.lines().stream().allMatch(text -> Cells.isPlainNumber(text.replace(',', '.'))))
                .map(tile -> tile.lines().size())
                .toList();
        if (depths.size() < 2 || Set.copyOf(depths).size() > 1) {
            return List.of(strip);
        }
        int depth = depths.getFirst();
        return IntStream.range(0, depth)
                .mapToObj(i -> new Strip(
                        strip.line(),
                        strip.tiles().stream()
                                .map(tile -> {
                                    Box box = tile.box();
                                    double step = box.height() / depth;
                                    return tile.lines().size() != depth
                                            ? tile
                                            : new Tile(
                                                    tile.lines().get(i),
                                                    new Box(
                                                            box.left(),
                                                            box.top() + i * step,
                                                            box.right(),
                                                            box.top() + (i + 1) * step));
                                })
                                .toList()))
                .toList();
    }

    private void write(Strip strip, List<Tile> cells, Row.Position position, int row) {
        line = strip.line() > 0 ? strip.line() : line + 1;
        rows.add(
                line,
                cells.stream().map(Tile::text).toList(),
                area.isEmpty()
                        ? List.of()
                        : cells.stream()
                                .map(cell -> new Place(line, page, area, row, cell.box()))
                                .toList(),
                position);
    }
}
