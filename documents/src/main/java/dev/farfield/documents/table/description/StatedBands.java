package dev.farfield.documents.table.description;

import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Finds the band of a row that gives no frequency, from its name and the frequencies that the document states. */
public final class StatedBands {
    /** Ranges this close are parts of one band, as those of 5 GHz Wi-Fi are. */
    private static final double SAME_BAND = 1.12;

    private StatedBands() {}

    /** The bands that the row may be in: none, one, or several between which nothing here decides. */
    public static List<TableCell> of(
            Technology row, Place place, List<Statement> stated, int sinceLine, List<String> markets) {
        List<NamedBand> named = row.bands();
        boolean fixed = named.size() == 1 && row.families().contains(Technology.Family.CELLULAR);
        List<Statement> possible = stated.stream()
                .filter(each -> !fixed
                        && !each.about().excludes(row)
                        && (named.isEmpty()
                                || (each.about().sharesFamilyWith(row)
                                        && named.size() > 1
                                        && !row.families().contains(Technology.Family.WIFI))
                                || named.stream().anyMatch(band -> liesIn(band(each), band.band()))))
                .toList();
        possible = narrowed(possible, each -> each.about().sharesFamilyWith(row));
        if (named.size() == 1 && !row.families().isEmpty() && !row.families().contains(Technology.Family.WIFI)) {
            // An unlabelled range beside a radio that has only one may be the other radio's.
            possible = possible.stream()
                    .filter(each -> each.about().sharesFamilyWith(row))
                    .toList();
        }
        if (bands(possible).size() > 1) {
            possible = narrowed(
                    possible,
                    each -> each.cell().line() > sinceLine && each.cell().line() <= place.line());
        }
        if (!possible.isEmpty()) {
            return bands(possible);
        }
        return narrowed(named, band -> !band.notUsedIn().containsAll(markets)).stream()
                .map(band -> TableCell.assumed(
                        band.name(), Meaning.FREQUENCY, Unit.MHZ, band.band().toString(), place))
                .toList();
    }

    private static List<TableCell> bands(List<Statement> statements) {
        List<Statement> joined = new ArrayList<>();
        statements.stream()
                .sorted(Comparator.comparingDouble(each -> band(each).fromMHz()))
                .forEach(each -> {
                    if (joined.isEmpty()
                            || band(each).fromMHz()
                                    > SAME_BAND * band(joined.getLast()).toMHz()) {
                        joined.add(each);
                    } else {
                        Statement first = joined.removeLast();
                        Band both = Frequencies.spanning(band(first), band(each));
                        joined.add(new Statement(
                                new TableCell(
                                        first.cell().column(),
                                        both.toString(),
                                        first.cell().place()),
                                first.about(),
                                both,
                                false));
                    }
                });
        return joined.stream().map(Statement::cell).toList();
    }

    private static boolean liesIn(Band stated, Band named) {
        return Frequencies.near(stated, named)
                && stated.fromMHz() > 0.97 * named.fromMHz()
                && stated.toMHz() < 1.03 * named.toMHz();
    }

    /** Those that pass the test, or all where none does. */
    private static <T> List<T> narrowed(List<T> all, Predicate<T> test) {
        return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
    }

    private static Band band(Statement frequency) {
        return Objects.requireNonNull(frequency.band());
    }
}
