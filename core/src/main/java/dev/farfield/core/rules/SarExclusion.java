package dev.farfield.core.rules;

import static dev.farfield.core.Numbers.exact;
import static dev.farfield.core.Numbers.significant;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.quantity.Band;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The SAR test exclusion of KDB 447498 D01 v06. Distances are in mm. */
record SarExclusion(RuleTable table, String route, Formula body, Formula extremity, Formula lowFrequencyFactor)
        implements ExemptionRoute {
    private static final double NEAREST = 5;
    private static final double KNEE = 50;
    private static final double LOW_MHZ = 100;
    private static final double SLOPE_CAP_MHZ = 1500;
    private static final double TOP_MHZ = 6000;

    static SarExclusion of(RuleTable table, String route) {
        List<Formula> figures =
                table.rows().stream().map(row -> Formula.parse(row.getLast())).toList();
        return new SarExclusion(table, route, figures.get(0), figures.get(1), figures.get(2));
    }

    @Override
    public @Nullable Threshold threshold(Band band, Exposure exposure) {
        boolean startsLow = band.fromMHz() < LOW_MHZ;
        if (band.toMHz() > TOP_MHZ || (startsLow && !exposure.portable())) {
            return null;
        }
        double stated = exposure.distance().millimetres();
        Setting setting =
                new Setting(exposure.extremity() ? extremity : body, Math.max(stated, NEAREST), stated < NEAREST);
        if (!startsLow) {
            return main(band.fromMHz(), band.toMHz(), setting);
        }
        Threshold low = low(Math.min(band.toMHz(), LOW_MHZ), setting);
        if (band.toMHz() < LOW_MHZ) {
            return low;
        }
        Threshold main = main(LOW_MHZ, band.toMHz(), setting);
        return low.milliwatts() < main.milliwatts() ? low : main;
    }

    private record Setting(Formula figure, double d, boolean floored) {
        double n() {
            return figure.factor();
        }
    }

    private Threshold main(double from, double to, Setting setting) {
        double n = setting.n();
        double d = setting.d();
        if (d <= KNEE) {
            double root = Math.sqrt(to / 1000);
            return threshold(
                    n * d / root,
                    to,
                    setting,
                    false,
                    new Threshold.Rounding(d, root, n),
                    "N d / √F",
                    () -> exact(n) + " × " + significant(d) + " mm / √" + significant(to / 1000) + " GHz");
        }
        // One term falls with frequency and the other rises to 1500 MHz, so the lowest point can lie inside the band.
        double turning = Math.pow(KNEE * n * Math.sqrt(1000) * 75 / (d - KNEE), 2.0 / 3);
        double inside = Math.clamp(Math.min(turning, SLOPE_CAP_MHZ), from, to);
        double f = beyondKnee(n, d, inside) < beyondKnee(n, d, to) ? inside : to;
        return threshold(
                beyondKnee(n, d, f),
                f,
                setting,
                false,
                null,
                "50 N / √F + (d − 50) × min(f / 150, 10)",
                () -> "50 × " + exact(n) + " / √" + significant(f / 1000) + " GHz + (" + significant(d) + " mm − 50) × "
                        + significant(slope(f)));
    }

    private Threshold low(double f, Setting setting) {
        boolean near = setting.d() <= KNEE;
        double at100 = beyondKnee(setting.n(), Math.max(setting.d(), KNEE), LOW_MHZ);
        double factor = near ? lowFrequencyFactor.factor() : 1;
        return threshold(
                at100 * (1 + Math.log10(LOW_MHZ / f)) * factor,
                f,
                setting,
                near && lowFrequencyFactor.unconfirmed(),
                null,
                "the threshold at 100 MHz × (1 + log(100 / f)) × factor",
                () -> significant(at100) + " mW × (1 + log(100 / " + exact(f) + ")) × " + exact(factor));
    }

    private Threshold threshold(
            double milliwatts,
            double f,
            Setting setting,
            boolean daggered,
            Threshold.@Nullable Rounding rounding,
            String formula,
            Supplier<String> substituted) {
        return new Threshold(
                table,
                route,
                Threshold.Compared.CONDUCTED,
                milliwatts,
                f,
                false,
                table.ifUnconfirmed(daggered || setting.figure().unconfirmed()),
                setting.floored(),
                rounding,
                formula,
                substituted);
    }

    private static double beyondKnee(double n, double d, double f) {
        return KNEE * n / Math.sqrt(f / 1000) + (d - KNEE) * slope(f);
    }

    private static double slope(double f) {
        return Math.min(f, SLOPE_CAP_MHZ) / 150;
    }
}
