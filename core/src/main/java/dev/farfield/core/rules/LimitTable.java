package dev.farfield.core.rules;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.quantity.Band;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One tier's limits, and which of E, H and S gives the ratio. */
final class LimitTable {
    private static final int E = 0;
    private static final int H = 1;
    private static final int S = 2;
    private static final List<String> FIELD_COLUMNS = List.of("MHz", "E (V/m)", "H (A/m)", "S (W/m²)");
    private static final List<String> FLUX_COLUMNS = List.of("MHz", "E (V/m)", "B (µT)", "S (W/m²)");

    private final RuleTable table;
    private final Rows rows;
    private final boolean densityFirst;
    private final double amperesPerUnit;

    /** With densityFirst, a row that gives a density is judged by it alone. */
    LimitTable(RuleTable table, boolean densityFirst) {
        // The units are the one thing a slip would hide.
        if (!table.columns().equals(FIELD_COLUMNS) && !table.columns().equals(FLUX_COLUMNS)) {
            throw new InvalidInputException("", "the columns must be " + FIELD_COLUMNS + " or " + FLUX_COLUMNS);
        }
        this.table = table;
        this.rows = new Rows(table);
        this.densityFirst = densityFirst;
        this.amperesPerUnit = table.columns().equals(FLUX_COLUMNS) ? 1 / (0.4 * Math.PI) : 1;
    }

    RuleTable table() {
        return table;
    }

    Rows rows() {
        return rows;
    }

    @Nullable
    Limit strictest(Band band) {
        Rows.Lowest lowest = rows.lowest(
                band, (row, f) -> Math.min(density(row, S, f), Math.min(density(row, E, f), density(row, H, f))));
        if (lowest == null) {
            return null;
        }
        Rows.Row row = lowest.row();
        double f = lowest.frequencyMHz();
        int column = density(row, S, f) == lowest.value() ? S : density(row, E, f) == lowest.value() ? E : H;
        Governing governing = column == S ? Governing.DENSITY : column == E ? Governing.E_FIELD : Governing.H_FIELD;
        boolean unconfirmed =
                table.unconfirmed(row.edgeUnconfirmed() || row.cell(column).unconfirmed());
        return new Limit(
                f,
                row.index(),
                figure(row, S, f),
                figure(row, E, f),
                figure(row, H, f),
                governing,
                lowest.value(),
                unconfirmed);
    }

    /** The density at which a column's quantity reaches its limit; infinite where the column does not count. */
    private double density(Rows.Row row, int column, double megahertz) {
        if (row.cells().get(column) == null
                || (densityFirst && column != S && row.cells().get(S) != null)) {
            return Double.POSITIVE_INFINITY;
        }
        double value = inResultUnits(row, column, megahertz);
        return column == S ? value : column == E ? PlaneWave.densityOfE(value) : PlaneWave.densityOfH(value);
    }

    private @Nullable Double figure(Rows.Row row, int column, double megahertz) {
        return row.cells().get(column) == null ? null : inResultUnits(row, column, megahertz);
    }

    private double inResultUnits(Rows.Row row, int column, double megahertz) {
        double value = row.cell(column).at(megahertz);
        return column == S ? value / PlaneWave.W_M2_PER_MW_CM2 : column == H ? value * amperesPerUnit : value;
    }
}
