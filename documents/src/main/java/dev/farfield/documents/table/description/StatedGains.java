package dev.farfield.documents.table.description;

import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.Technology;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * The gains that a document states and that may be a row's.
 *
 * @param likely those whose labels fit it best, and that are not another table's, highest first
 * @param others the rest that nothing rules out
 */
public record StatedGains(List<Statement> likely, List<Statement> others) {
    public static final StatedGains NONE = new StatedGains(List.of(), List.of());

    /** Takes the gains highest first, and which lines stand just above the row's table, and which below every table. */
    public static StatedGains of(
            Technology row, Band band, List<Statement> stated, IntPredicate above, IntPredicate atEnd) {
        record Fit(Statement gain, int closeness) {}
        List<NamedBand> own = row.bands();
        List<Fit> possible = stated.stream()
                .map(gain -> new Fit(gain, fit(gain, row, band, own)))
                .filter(each -> each.closeness() >= 0)
                .toList();
        Predicate<Fit> sure = each -> !each.gain().doubtful();
        Predicate<Fit> justAbove =
                sure.and(each -> above.test(each.gain().cell().line()));
        Predicate<Fit> nearest = possible.stream().anyMatch(justAbove)
                ? justAbove.or(sure.and(each -> atEnd.test(each.gain().cell().line())))
                : sure;
        int best =
                possible.stream().filter(nearest).mapToInt(Fit::closeness).max().orElse(0);
        Predicate<Fit> likely = nearest.and(each -> each.closeness() == best);
        return new StatedGains(
                possible.stream().filter(likely).map(Fit::gain).toList(),
                possible.stream().filter(likely.negate()).map(Fit::gain).toList());
    }

    /** How closely a label names the row: negative where it names something else, 0 where it names nothing. */
    private static int fit(Statement gain, Technology row, Band band, List<NamedBand> own) {
        List<Band> bands = gain.bands();
        boolean family = gain.about().sharesFamilyWith(row);
        // Bands of one family overlap at their edges only, but Bluetooth's channels run past those of Wi-Fi.
        boolean inBand = bands.stream().anyMatch(each -> Frequencies.near(each, band));
        if (gain.about().excludes(row) || (!bands.isEmpty() && !inBand && !(family && bands.size() > 1))) {
            return -1;
        }
        boolean sameBand = family
                && bands.size() == 1
                && row.families().contains(Technology.Family.CELLULAR)
                && gain.about().bands().equals(own);
        return sameBand ? 2 : family || inBand ? 1 : 0;
    }
}
