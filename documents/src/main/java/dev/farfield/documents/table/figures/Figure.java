package dev.farfield.documents.table.figures;

import dev.farfield.documents.table.headings.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell prints it.
 *
 * @param half half a unit of its last digit
 * @param plusDb the tolerance printed with it, as in 14±1; null if none
 * @param atMost whether it is printed as an upper bound, as in &lt;0.01
 */
public record Figure(
        TableCell cell,
        double value,
        double half,
        Unit unit,
        @Nullable Double plusDb,
        boolean atMost) {
    /** Powers or gains that are closer than this differ only by rounding. */
    public static final double SAME_DB = 0.06;

    /** The value in its dimension's base unit. */
    public double base() {
        return unit.toBase(value);
    }

    /** The same with any printed tolerance added. */
    public double upper() {
        return plusDb == null ? base() : base() + plusDb;
    }

    /**
     * By how many dB a power or gain may have been rounded. A whole number of dB, or a single digit, is taken as
     * exact: those are declared values, and half a unit of them would hide real errors.
     */
    public double roundingDb() {
        if (half >= 0.5 && (unit.logarithmic() || value < 10)) {
            return 0;
        }
        return unit.logarithmic() ? half : -10 * Math.log10(1 - Math.min(half / value, 0.5));
    }

    /** Whether it is higher than another power or gain by more than the rounding of both can explain. */
    public boolean exceeds(Figure other) {
        double plus = (plusDb == null ? 0 : plusDb) - (other.plusDb == null ? 0 : other.plusDb);
        return unit.toBase(value - half) + plus > other.unit.toBase(other.value + other.half) + 0.022;
    }
}
