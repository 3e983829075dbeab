package dev.farfield.documents.check;

import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.source.TimeLimit;

/** When a printed figure agrees with a calculated one: within half a unit of its last digit, plus 0.5 %. */
final class Agreement {
    private static final double RELATIVE = 0.005;

    private Agreement() {}

    /** Takes the calculated value in the base unit. */
    static boolean with(Figure printed, double expected) {
        return between(printed, expected, expected);
    }

    /** The same for a value known only to lie between two, because its inputs are rounded. */
    static boolean between(Figure printed, double one, double other) {
        TimeLimit.check();
        double low = printed.unit().fromBase(Math.min(one, other));
        double high = printed.unit().fromBase(Math.max(one, other));
        double nearest = Math.min(Math.max(printed.value(), low), high);
        if (printed.atMost() && low <= printed.value()) {
            return true;
        }
        return Double.isFinite(nearest)
                && Math.abs(printed.value() - nearest) <= printed.half() + RELATIVE * Math.abs(nearest) + 1e-12;
    }
}
