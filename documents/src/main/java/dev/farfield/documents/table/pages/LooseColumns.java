package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.TimeLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a table without rules: the stretches that its figures cover. */
final class LooseColumns {
    private static final Pattern POWER = Pattern.compile("dbm|dbw|m?w");
    private static final Pattern PORT = Pattern.compile("(?i)(ant\\w*|chain|port)\\.? ?[\\dA-D]|total|sum");
    private static final Pattern GAIN = Pattern.compile("dbi|dbd|numeric|linear");

    private final List<Box> spans = new ArrayList<>();

    LooseColumns(Strip first) {
        first.tiles().forEach(tile -> spans.add(tile.box()));
    }

    /** Widens the columns to hold another row of figures; false if it belongs to another table. */
    boolean take(Strip row) {
        List<Tile> tiles = row.tiles();
        if (tiles.stream()
                        .filter(Tile::isFigure)
                        .anyMatch(tile -> under(tile.box()).size() > 1)
                || tiles.stream().filter(tile -> under(tile.box()).isEmpty()).count() * 2 > tiles.size()) {
            return false;
        }
        for (Tile tile : tiles) {
            List<Integer> under = under(tile.box());
            if (under.isEmpty()) {
                spans.add(tile.box());
                spans.sort(Comparator.comparingDouble(Box::left));
            } else if (under.size() == 1) {
                spans.set(under.getFirst(), spans.get(under.getFirst()).with(tile.box()));
            }
        }
        if (spans.size() > Limits.COLUMNS) {
            throw Limits.exceeded(Limits.COLUMNS, "columns");
        }
        return true;
    }

    /** A cell that is wrapped or merged may be centred between the lines of figures, and be all that its column has. */
    void takeCentred(Strip line) {
        line.tiles().stream().filter(tile -> under(tile.box()).isEmpty()).forEach(tile -> spans.add(tile.box()));
        spans.sort(Comparator.comparingDouble(Box::left));
    }

    /** The columns that something stands over. */
    List<Integer> under(Box box) {
        TimeLimit.check();
        return IntStream.range(0, spans.size())
                .filter(i -> spans.get(i).gapTo(box) < 0)
                .boxed()
                .toList();
    }

    boolean fits(Strip line) {
        return line.tiles().stream().allMatch(tile -> under(tile.box()).size() == 1);
    }

    /** Whether a lone phrase above the headings names the table, not a column. */
    boolean isTitle(Strip line) {
        return Strip.unitsIn(line.text()).isEmpty()
                && (nearest(line.box(), spans) == 0
                        || line.box().left() < spans.getFirst().right()
                        || under(line.box()).size() > 2);
    }

    Strip row(int line, List<Strip> wrapped) {
        List<List<String>> cells = empty();
        for (Strip strip : wrapped) {
            for (Tile tile : strip.tiles()) {
                List<Integer> under = under(tile.box());
                cells.get(under.isEmpty() ? nearest(tile.box(), spans) : under.getFirst())
                        .add(tile.text());
            }
        }
        return strip(line, cells, wrapped);
    }

    /** Joins a header's lines into one heading per column, working upwards from the figures. */
    Strip header(List<Strip> phrases, List<Strip> words) {
        List<List<String>> cells = empty();
        List<Box> reach = new ArrayList<>(spans);
        for (int line = phrases.size() - 1; line >= 0; line--) {
            String[] own = new String[spans.size()];
            Arrays.fill(own, "");
            List<Box> below = List.copyOf(reach);
            // With two such headings in a line, it is not clear where the ports of one end.
            boolean alone = phrases.get(line).tiles().stream()
                            .filter(each -> PORT.matcher(String.join(" ", cells.get(nearest(each.box(), below))))
                                    .matches())
                            .count()
                    == 1;
            for (Tile phrase : phrases.get(line).tiles()) {
                List<Integer> under = IntStream.range(0, below.size())
                        .filter(i -> below.get(i).gapTo(phrase.box()) < 0)
                        .boxed()
                        .toList();
                if (under.size() <= 1) {
                    int column = nearest(phrase.box(), below);
                    // One heading centred over ports that have no unit of their own serves them all.
                    IntStream.range(0, own.length)
                            .filter(i -> i != column
                                    && !Strip.unitsIn(phrase.text()).isEmpty()
                                    && IntStream.rangeClosed(Math.min(i, column), Math.max(i, column))
                                            .allMatch(k -> PORT.matcher(String.join(" ", cells.get(k)))
                                                    .matches())
                                    && own[i].isEmpty()
                                    && alone)
                            .forEach(i -> own[i] = phrase.text());
                    // A second heading beside the column's own is that of a column with nothing in it.
                    if (!under.isEmpty()
                            || phrases.get(line).tiles().stream()
                                    .noneMatch(other -> other.box().gapTo(spans.get(column)) < 0)) {
                        own[column] += " " + phrase.text();
                        reach.set(column, reach.get(column).with(phrase.box()));
                    }
                } else if (headsGroup(
                        phrase,
                        under.stream().map(i -> String.join(" ", cells.get(i))).toList())) {
                    under.forEach(column -> own[column] += " " + phrase.text());
                } else {
                    words.get(line).tiles().stream()
                            .filter(word -> word.box().gapTo(phrase.box()) < 0)
                            .forEach(word -> own[nearest(word.box(), below)] += " " + word.text());
                }
            }
            IntStream.range(0, own.length)
                    .filter(i -> !own[i].isEmpty())
                    .forEach(i -> cells.get(i).addFirst(own[i].strip()));
        }
        return strip(phrases.getFirst().line(), cells, phrases);
    }

    /** One heading over several columns gives a quantity in several units, or for several ports. Otherwise headings have run together. */
    private static boolean headsGroup(Tile phrase, List<String> below) {
        List<String> units =
                below.stream().flatMap(text -> Strip.unitsIn(text).stream()).toList();
        if (Strip.unitsIn(phrase.text()).size() > 1 || below.contains("")) {
            return false;
        }
        return units.isEmpty()
                || (Set.copyOf(below).size() == below.size()
                        && Stream.of(POWER, GAIN)
                                .anyMatch(kind -> units.stream().allMatch(kind.asMatchPredicate())));
    }

    private Strip strip(int line, List<List<String>> cells, List<Strip> from) {
        Box whole = from.stream().map(Strip::box).reduce(Box::with).orElse(Box.NONE);
        return new Strip(
                line,
                IntStream.range(0, spans.size())
                        .mapToObj(i -> new Tile(
                                cells.get(i),
                                new Box(
                                        spans.get(i).left(),
                                        whole.top(),
                                        spans.get(i).right(),
                                        whole.bottom()),
                                false))
                        .toList());
    }

    private List<List<String>> empty() {
        return Stream.<List<String>>generate(ArrayList::new).limit(spans.size()).toList();
    }

    private static int nearest(Box box, List<Box> columns) {
        return IntStream.range(0, columns.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> columns.get(i).gapTo(box)))
                .orElse(0);
    }
}
