package dev.farfield.documents.table.evidence;

import dev.farfield.core.Numbers;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.layout.FigureRow;
import java.util.Optional;
import java.util.stream.IntStream;

/** A GSM table gives a burst power and its average over the frame, and often no duty. */
final class TimeSlots {
    private static final double IN_A_FRAME = 8;
    private static final int MOST_USED = 4;
    /** Some labs leave out the guard time, which makes a slot 1 in 8.3. */
    private static final double SAME_DB = 0.2;

    private TimeSlots() {}

    /** Only a whole number of slots counts: any other gap may be a tolerance that the average lacks. */
    static Optional<TableCell> dutyOf(FigureRow row) {
        if (row.hasColumn(Meaning.DUTY) || !row.hasColumn(Meaning.AVERAGED)) {
            return Optional.empty();
        }
        double gapDb =
                highest(row, Meaning.AVERAGED) - highest(row, Meaning.CONDUCTED, Meaning.TARGET, Meaning.TUNE_UP);
        return IntStream.rangeClosed(1, MOST_USED)
                        .anyMatch(slots -> Math.abs(Unit.NUMERIC.toBase(slots / IN_A_FRAME) - gapDb) < SAME_DB)
                ? Optional.of(TableCell.assumed(
                        "Duty",
                        Meaning.DUTY,
                        Unit.PERCENT,
                        Numbers.fixed(100 * Unit.NUMERIC.fromBase(gapDb), 2),
                        row.row().place()))
                : Optional.empty();
    }

    private static double highest(FigureRow row, Meaning... powers) {
        return row.highest(Decimals.POINT, powers).orElse(Double.NaN);
    }
}
