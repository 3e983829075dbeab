package dev.farfield.core.rules;

import static dev.farfield.core.Numbers.significant;

import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.internal.Threshold.Compared;
import dev.farfield.core.quantity.Band;
import org.jspecify.annotations.Nullable;

/** Exemptions whose threshold does not vary with distance. */
final class PowerRoutes {
    private PowerRoutes() {}

    /** RSS-102 from 20 cm: EIRP in W. Its rows are stated as "from ≤ f &lt; to". */
    record Eirp(RuleTable table, String route, Rows rows) implements ExemptionRoute {
        @Override
        public @Nullable Threshold threshold(Band band, Exposure exposure) {
            Rows.Lowest lowest = exposure.portable()
                    ? null
                    : rows.lowestIfCovered(
                            band,
                            (row, f) -> band.fromMHz() == row.toMHz() && !rows.last(row)
                                    ? Double.POSITIVE_INFINITY
                                    : row.cell(0).at(f));
            return lowest == null
                    ? null
                    : new Threshold(
                            table,
                            route,
                            Compared.EIRP,
                            lowest.value() * 1000,
                            lowest.frequencyMHz(),
                            false,
                            table.ifUnconfirmed(lowest.row().cell(0).unconfirmed()),
                            false,
                            null,
                            table.rows().get(lowest.row().index()).get(1),
                            () -> significant(lowest.value()) + " W");
        }
    }

    /** EN 62479, and RSS-102 from 6 to 30 GHz: a power for each tier, and a factor for an extremity. */
    record LowPower(RuleTable table, String route, Rows rows, boolean portableOnly, double sumFactor)
            implements ExemptionRoute {
        private static final int EXTREMITY_FACTOR = 2;

        @Override
        public @Nullable Threshold threshold(Band band, Exposure exposure) {
            int tier = exposure.environment() == Environment.GENERAL ? 0 : 1;
            Rows.Lowest lowest =
                    rows.lowestIfCovered(band, (row, f) -> row.cell(tier).at(f));
            if (lowest == null || (portableOnly && !exposure.portable())) {
                return null;
            }
            Formula extremity = lowest.row().cell(EXTREMITY_FACTOR);
            double factor = exposure.extremity() ? extremity.at(lowest.frequencyMHz()) : 1;
            boolean daggered =
                    lowest.row().cell(tier).unconfirmed() || (exposure.extremity() && extremity.unconfirmed());
            return new Threshold(
                    table,
                    route,
                    Compared.CONDUCTED_OR_EIRP,
                    lowest.value() * factor,
                    lowest.frequencyMHz(),
                    false,
                    table.ifUnconfirmed(daggered),
                    false,
                    null,
                    "the tier's power × extremity factor",
                    () -> significant(lowest.value()) + " mW × " + significant(factor),
                    sumFactor);
        }
    }
}
