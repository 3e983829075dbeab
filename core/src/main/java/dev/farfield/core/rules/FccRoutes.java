package dev.farfield.core.rules;

import static dev.farfield.core.Numbers.exact;
import static dev.farfield.core.Numbers.significant;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.internal.Threshold.Compared;
import dev.farfield.core.quantity.Band;
import org.jspecify.annotations.Nullable;

/** The three routes of 47 CFR 1.1307(b)(3)(i). */
final class FccRoutes {
    private FccRoutes() {}

    /** Route A. */
    record OneMilliwatt(RuleTable table, String route, Rows rows) implements ExemptionRoute {
        @Override
        public @Nullable Threshold threshold(Band band, Exposure exposure) {
            Rows.Lowest lowest =
                    rows.lowestIfCovered(band, (row, f) -> row.cell(0).at(f));
            return lowest == null
                    ? null
                    : new Threshold(
                            table,
                            route,
                            Compared.CONDUCTED,
                            lowest.value(),
                            lowest.frequencyMHz(),
                            true,
                            table.ifUnconfirmed(lowest.row().cell(0).unconfirmed()),
                            false,
                            null,
                            "the same at any distance",
                            () -> exact(lowest.value()) + " mW");
        }
    }

    /** Route B. */
    record SarBased(RuleTable table, String route, Rows rows) implements ExemptionRoute {
        private static final double NEAREST_CM = 0.5;
        private static final double FURTHEST_CM = 40;

        @Override
        public @Nullable Threshold threshold(Band band, Exposure exposure) {
            double stated = exposure.distance().centimetres();
            double d = Math.max(stated, NEAREST_CM);
            boolean portable = exposure.portable();
            Rows.Lowest lowest = d > FURTHEST_CM
                    ? null
                    : rows.lowestIfCovered(band, (row, f) -> {
                        double erp20 = row.cell(0).at(f);
                        return portable ? erp20 * Math.pow(d / 20, exponent(erp20, f)) : erp20;
                    });
            if (lowest == null) {
                return null;
            }
            double f = lowest.frequencyMHz();
            Formula erp20 = lowest.row().cell(0);
            return new Threshold(
                    table,
                    route,
                    Compared.CONDUCTED_OR_ERP,
                    lowest.value(),
                    f,
                    false,
                    table.ifUnconfirmed(erp20.unconfirmed()),
                    stated < d,
                    null,
                    portable ? "Pth = ERP20 (d / 20 cm)^x, x = −log(60 / (ERP20 √F))" : "Pth = ERP20",
                    () -> significant(erp20.at(f)) + " mW"
                            + (portable
                                    ? " × (" + exact(d) + " cm / 20 cm)^" + significant(exponent(erp20.at(f), f))
                                    : ""));
        }

        private static double exponent(double erp20, double megahertz) {
            return -Math.log10(60 / (erp20 * Math.sqrt(megahertz / 1000)));
        }
    }

    /** Route C. */
    record MpeBased(RuleTable table, String route, Rows rows) implements ExemptionRoute {
        @Override
        public @Nullable Threshold threshold(Band band, Exposure exposure) {
            Rows.Lowest lowest =
                    rows.lowestIfCovered(band, (row, f) -> row.cell(0).at(f));
            if (lowest == null || exposure.distance().centimetres() < PlaneWave.reactiveBoundaryCm(band)) {
                return null;
            }
            double r = exposure.distance().metres();
            return new Threshold(
                    table,
                    route,
                    Compared.ERP,
                    lowest.value() * r * r * 1000,
                    lowest.frequencyMHz(),
                    false,
                    table.ifUnconfirmed(lowest.row().cell(0).unconfirmed()),
                    false,
                    null,
                    "ERP at 1 m × R²",
                    () -> significant(lowest.value()) + " W × (" + significant(r) + " m / 1 m)²");
        }
    }
}
