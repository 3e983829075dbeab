package dev.farfield.core;

import dev.farfield.core.internal.Require;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as people read and type them. Rounding never makes a result look safer than it is at a limit. */
public final class Numbers {
    /** Far below any measurable difference, and above what a chain of floating-point steps loses. */
    private static final double FLOATING_POINT_SLACK = 1e-12;

    private Numbers() {}

    /** Whether a ratio to a limit passes. Equal to 1 does. */
    public static boolean withinLimit(double ratio) {
        return ratio <= 1 + FLOATING_POINT_SLACK;
    }

    /** Reads a typed number, with a decimal point or an unambiguous decimal comma. */
    public static double parse(String text) {
        return Require.between("", Require.number(text), -Double.MAX_VALUE, Double.MAX_VALUE, "");
    }

    /** An input, with every digit it has and no others: 20, 2483.5. */
    public static String exact(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-12)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A fixed number of decimals, as for dB values: 23.50. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Four significant digits, and every whole one: 0.04454, 12.96, 31623. */
    public static String significant(double value) {
        return digits(value, 4, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }

    /** A value shown beside its limit, with as many digits as it takes to see that it is over. */
    public static String against(double value, double limit) {
        if (withinLimit(value / limit)) {
            return significant(value);
        }
        BigDecimal shownLimit = digits(limit, 4, RoundingMode.HALF_UP);
        BigDecimal shown = digits(value, 4, RoundingMode.HALF_UP);
        if (shown.compareTo(shownLimit) <= 0) {
            shown = shownLimit.add(
                    shownLimit.ulp().min(BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(limit)) - 3)));
        }
        return shown.stripTrailingZeros().toPlainString();
    }

    /** A ratio as percent of the limit, without the sign: 0.0485, 4.54, 87.8, and 100.1 for anything just over. */
    public static String percent(double ratio) {
        double percent = ratio * 100;
        if (!withinLimit(ratio) && percent < 100.1) {
            return "100.1";
        }
        if (percent >= 99.95) {
            return fixed(percent, percent < 1000 ? 1 : 0);
        }
        return percent > 0 && percent < 0.0001
                ? "<0.0001"
                : digits(percent, 3, RoundingMode.HALF_UP).toPlainString();
    }

    /** Rounded up, as a minimum distance or a shortfall must be. */
    public static String up(double value, int decimals) {
        return denoised(value).setScale(decimals, RoundingMode.CEILING).toPlainString();
    }

    /** Rounded down, as a margin or a largest gain or power must be. */
    public static String down(double value, int decimals) {
        return denoised(value).setScale(decimals, RoundingMode.FLOOR).toPlainString();
    }

    // Keeps 20.000000000000004 from rounding up to 21.
    private static BigDecimal denoised(double value) {
        return BigDecimal.valueOf(value).setScale(12, RoundingMode.HALF_UP);
    }

    private static BigDecimal digits(double value, int digits, RoundingMode rounding) {
        BigDecimal exact = BigDecimal.valueOf(value);
        int whole = value == 0 ? digits : exact.precision() - exact.scale();
        return exact.setScale(Math.max(0, digits - whole), rounding);
    }
}
