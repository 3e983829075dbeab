package dev.farfield.documents.table.description;

import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.Technology;
import java.util.Comparator;
import java.util.List;

/**
 * The gains that a document states and that may be a row's.
 *
 * @param likely those whose labels fit it best, and those just above its table, highest first
 * @param others the rest that nothing rules out
 */
public record StatedGains(List<Statement> likely, List<Statement> others) {
    /** Takes the line of the last row of the table before the row's own; 0 in the first. */
    public static StatedGains of(Technology row, Band band, int line, List<Statement> stated, int sinceLine) {
        List<Statement> possible = stated.stream()
                .filter(gain -> fit(gain, row, band) >= 0)
                .sorted(Comparator.comparingDouble(Statement::value).reversed())
                .toList();
        List<Statement> sure =
                possible.stream().filter(gain -> !gain.doubtful()).toList();
        List<Statement> above = sure.stream()
                .filter(gain -> gain.cell().line() > sinceLine && gain.cell().line() <= line)
                .toList();
        List<Statement> nearest = above.isEmpty() ? sure : above;
        int best = nearest.stream().mapToInt(gain -> fit(gain, row, band)).max().orElse(0);
        List<Statement> likely =
                nearest.stream().filter(gain -> fit(gain, row, band) == best).toList();
        return new StatedGains(
                likely, possible.stream().filter(gain -> !likely.contains(gain)).toList());
    }

    /** How closely a label names the row: negative where it names something else, 0 where it names nothing. */
    private static int fit(Statement gain, Technology row, Band band) {
        List<Band> bands = gain.bands();
        boolean family = gain.about().sharesFamilyWith(row);
        // Bands of one family overlap at their edges only, but Bluetooth's channels run past those of Wi-Fi.
        boolean inBand = bands.stream().anyMatch(each -> Frequencies.near(each, band));
        if (gain.about().excludes(row) || (!bands.isEmpty() && !inBand && !(family && bands.size() > 1))) {
            return -1;
        }
        boolean sameBand = family
                && bands.size() == 1
                && gain.about().bands().equals(row.bands())
                && row.families().contains(Technology.Family.CELLULAR);
        return sameBand ? 2 : family || inBand ? 1 : 0;
    }
}
