package dev.farfield.core.internal;

import dev.farfield.core.Numbers;
import dev.farfield.core.rules.RuleTable;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An exemption threshold for one band and distance, at the band's strictest frequency.
 *
 * @param standalone whether it is barred from sums of ratios, as the FCC's 1 mW route is
 * @param unconfirmed the tables whose unconfirmed figures it rests on
 * @param floored whether the distance was raised to the least that the route knows
 * @param rounding the test that decides in place of a plain comparison
 * @param sumFactor the part of its ratio that an exempt mode adds to a sum
 * @param substituted the formula with its numbers; built only when the working is shown
 */
public record Threshold(
        RuleTable table,
        String route,
        Compared compared,
        double milliwatts,
        double frequencyMHz,
        boolean standalone,
        List<RuleTable> unconfirmed,
        boolean floored,
        @Nullable Rounding rounding,
        String formula,
        Supplier<String> substituted,
        double sumFactor) {

    /** A threshold whose whole ratio enters a sum. */
    public Threshold(
            RuleTable table,
            String route,
            Compared compared,
            double milliwatts,
            double frequencyMHz,
            boolean standalone,
            List<RuleTable> unconfirmed,
            boolean floored,
            @Nullable Rounding rounding,
            String formula,
            Supplier<String> substituted) {
        this(
                table,
                route,
                compared,
                milliwatts,
                frequencyMHz,
                standalone,
                unconfirmed,
                floored,
                rounding,
                formula,
                substituted,
                1);
    }

    /** Which time-averaged power a route compares. */
    public enum Compared {
        CONDUCTED("P"),
        ERP("ERP"),
        EIRP("EIRP"),
        CONDUCTED_OR_ERP("max(P, ERP)"),
        CONDUCTED_OR_EIRP("max(P, EIRP)");

        private static final double DIPOLE = Decibels.toRatio(Decibels.DIPOLE_DBI);

        private final String symbol;

        Compared(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        public double milliwatts(double conductedMw, double eirpMw) {
            return switch (this) {
                case CONDUCTED -> conductedMw;
                case ERP -> eirpMw / DIPOLE;
                case EIRP -> eirpMw;
                case CONDUCTED_OR_ERP -> Math.max(conductedMw, eirpMw / DIPOLE);
                case CONDUCTED_OR_EIRP -> Math.max(conductedMw, eirpMw);
            };
        }
    }

    /** The test of KDB 447498 D01 v06: (P/d) √F ≤ N, with P and d whole and the result to one decimal. */
    public record Rounding(double millimetres, double rootGigahertz, double most) {
        public double unrounded(double milliwatts) {
            return milliwatts / millimetres * rootGigahertz;
        }

        public double rounded(double milliwatts) {
            return whole(whole(milliwatts) / whole(millimetres) * rootGigahertz * 10) / 10;
        }

        /** The highest power that passes: just short of rounding to the first whole mW that does not. */
        double largestMw() {
            double failing = Math.floor(most * whole(millimetres) / rootGigahertz);
            while (rounded(failing) <= most) {
                failing++;
            }
            return failing - 0.5 - 1e-8;
        }

        // A half rounds up, also when it arrives from dBm as 9.499999999999998.
        private static double whole(double value) {
            return Math.floor(value + 0.5 + 1e-9);
        }
    }

    /** The ratio that decides for a mode on its own: it passes exactly when the mode is exempt. */
    public double ratio(double conductedMw, double eirpMw) {
        double whole = wholeRatio(conductedMw, eirpMw);
        return rounding != null && rounding.rounded(conductedMw) <= rounding.most() ? Math.min(1, whole) : whole;
    }

    /** What the mode adds to a sum. Rounding never helps there, but a mode that it rules out stays out. */
    public double ratioInSum(double conductedMw, double eirpMw) {
        double whole = wholeRatio(conductedMw, eirpMw);
        return Numbers.withinLimit(whole) ? whole * sumFactor : whole;
    }

    private double wholeRatio(double conductedMw, double eirpMw) {
        double plain = compared.milliwatts(conductedMw, eirpMw) / milliwatts;
        if (rounding == null) {
            return plain;
        }
        double rounded = rounding.rounded(conductedMw) / rounding.most();
        return rounded > 1 ? Math.max(plain, rounded) : plain;
    }

    /** The largest factor on the power that keeps the ratio, alone or in a sum, within the budget. */
    public double powerFactor(double conductedMw, double eirpMw, double budget, boolean summed) {
        double plain = allowedMw(budget, summed) / compared.milliwatts(conductedMw, eirpMw);
        if (rounding == null) {
            return plain;
        }
        double rounded = rounding.largestMw() / conductedMw;
        return summed ? Math.min(plain, rounded) : rounded;
    }

    /** The same for gain: zero where the conducted power alone is too much, and infinite where only that counts. */
    public double gainFactor(double conductedMw, double eirpMw, double budget, boolean summed) {
        double withoutGain = summed ? ratioInSum(conductedMw, 0) : ratio(conductedMw, 0);
        return budget > 0 && Numbers.withinLimit(withoutGain / budget)
                ? allowedMw(budget, summed) / compared.milliwatts(0, eirpMw)
                : 0;
    }

    private double allowedMw(double budget, boolean summed) {
        return milliwatts * (summed ? Math.min(1, budget / sumFactor) : budget);
    }
}
