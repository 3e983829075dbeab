package dev.farfield.core.rules;

import static dev.farfield.core.Numbers.exact;
import static dev.farfield.core.Numbers.significant;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.quantity.Band;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** RSS-102 closer than 20 cm: mW by frequency and distance. The first row also serves every lower frequency. */
final class DistanceTable implements ExemptionRoute {
    private final RuleTable table;
    private final String route;
    private final double extremityFactor;
    private final double occupationalFactor;
    private final List<RuleTable> unconfirmed;
    private final double[] millimetres;
    private final double[] megahertz;
    private final double[][] milliwatts;

    DistanceTable(RuleTable table, String route, double extremityFactor, double occupationalFactor) {
        this.table = table;
        this.route = route;
        this.extremityFactor = extremityFactor;
        this.occupationalFactor = occupationalFactor;
        unconfirmed = table.ifUnconfirmed(table.needsCheck());
        millimetres = numbers(table.columns().stream().skip(1));
        megahertz = numbers(table.rows().stream().map(List::getFirst));
        milliwatts =
                table.rows().stream().map(row -> numbers(row.stream().skip(1))).toArray(double[][]::new);
    }

    @Override
    public @Nullable Threshold threshold(Band band, Exposure exposure) {
        return band.toMHz() > megahertz[megahertz.length - 1] ? null : threshold(band, exposure, table, unconfirmed);
    }

    /** The route for bands that end above the last row, within the range that the other table gives. */
    ExemptionRoute continuedBy(RuleTable continuation) {
        Band range = Band.parse(continuation.rows().getFirst().getFirst());
        List<RuleTable> both = Stream.concat(unconfirmed.stream(), continuation.ifUnconfirmed(false).stream())
                .toList();
        return (band, exposure) -> band.toMHz() > range.fromMHz() && band.toMHz() <= range.toMHz()
                ? threshold(band, exposure, continuation, both)
                : null;
    }

    private @Nullable Threshold threshold(Band band, Exposure exposure, RuleTable source, List<RuleTable> toConfirm) {
        if (!exposure.portable()) {
            return null;
        }
        double d = exposure.distance().millimetres();
        int column = column(d);
        double f = strictest(band, column);
        double base = at(f, column);
        // Not both: an occupational device on a limb gets the larger one.
        double factor = Math.max(
                exposure.extremity() ? extremityFactor : 1,
                exposure.environment() == Environment.OCCUPATIONAL ? occupationalFactor : 1);
        return new Threshold(
                source,
                route,
                Threshold.Compared.CONDUCTED_OR_EIRP,
                base * factor,
                f,
                false,
                toConfirm,
                d < millimetres[0],
                null,
                "the table's value, linear in frequency, × factor",
                () -> significant(base) + " mW (" + exact(millimetres[column]) + " mm column) × " + exact(factor));
    }

    private int column(double distanceMm) {
        int column = 0;
        while (column + 1 < millimetres.length && millimetres[column + 1] <= distanceMm) {
            column++;
        }
        return column;
    }

    private double strictest(Band band, int column) {
        double strictest = at(band.toMHz(), column) < at(band.fromMHz(), column) ? band.toMHz() : band.fromMHz();
        for (double row : megahertz) {
            double f = Math.clamp(row, band.fromMHz(), band.toMHz());
            if (at(f, column) < at(strictest, column)) {
                strictest = f;
            }
        }
        return strictest;
    }

    private double at(double f, int column) {
        int row = 0;
        while (megahertz[row] < f && row < megahertz.length - 1) {
            row++;
        }
        if (row == 0) {
            return milliwatts[0][column];
        }
        double part = (f - megahertz[row - 1]) / (megahertz[row] - megahertz[row - 1]);
        return milliwatts[row - 1][column] + part * (milliwatts[row][column] - milliwatts[row - 1][column]);
    }

    private static double[] numbers(Stream<String> cells) {
        return cells.mapToDouble(cell -> Numbers.parse(cell.replaceAll("[≤†]|mm", "")))
                .toArray();
    }
}
