package dev.farfield.documents.check;

import dev.farfield.core.Numbers;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Place;
import org.jspecify.annotations.Nullable;

/**
 * A printed value that does not follow from its row's inputs.
 *
 * @param row the place of its row among the rows of figures, from 0; -1 for a sum
 * @param printed null where the cell is a verdict in words
 * @param expected in the cell's own unit
 * @param passes whether the row passes by its inputs, with the radios that transmit with it
 * @param verdictChanges whether the printed value would give the other verdict
 */
public record Finding(
        int row,
        String mode,
        TableCell cell,
        Quantity quantity,
        @Nullable Double printed,
        double expected,
        Unit unit,
        String cause,
        boolean passes,
        boolean verdictChanges) {
    public Place place() {
        return cell.place();
    }

    public int line() {
        return cell.line();
    }

    /** The right value with its unit, for reading. */
    public String expectedText() {
        String number = unit.logarithmic()
                ? Numbers.fixed(expected, 2)
                : quantity == Quantity.RATIO
                        ? Numbers.against(expected, unit.fromBase(1))
                        : Numbers.significant(expected);
        return unit == Unit.NONE || unit == Unit.FRACTION || unit == Unit.NUMERIC
                ? number
                : number + " " + unit.label();
    }

    /** What the right value does to the verdict, in words. */
    public String effect() {
        if (!verdictChanges) {
            return passes ? "Still within the limit" : "Over the limit either way";
        }
        return passes ? "Verdict changes: within the limit" : "Verdict changes: over the limit";
    }
}
