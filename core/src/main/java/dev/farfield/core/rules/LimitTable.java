package dev.farfield.core.rules;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.MeasuredFields;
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
    private final Rows measuredRows;
    private final boolean densityFirst;

    /** With densityFirst, a row that gives a density is judged by it alone. */
    LimitTable(RuleTable table, boolean densityFirst) {
        this(table, rows(table), rows(table), densityFirst);
    }

    private LimitTable(RuleTable table, Rows rows, Rows measuredRows, boolean densityFirst) {
        this.table = table;
        this.rows = rows;
        this.measuredRows = measuredRows;
        this.densityFirst = densityFirst;
    }

    /** Reaches down through another table, whose rows under the given frequency serve measured fields only. */
    LimitTable extendedBy(RuleTable lower, double calculatedFromMHz) {
        return new LimitTable(
                table, rows.after(rows(lower), calculatedFromMHz), rows.after(rows(lower), 0), densityFirst);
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

        return limit(lowest, column, figure(row, S, f), figure(row, E, f), figure(row, H, f), lowest.value());
    }

    /** The rows that apply to measured fields in a band. */
    Rows measuredRows(Band band) {
        return band.fromMHz() < rows.edgesMHz().getFirst() ? measuredRows : rows;
    }

    /** Each field's lowest limit in the band; the one that the measurement comes nearer to governs. Null where neither has one. */
    @Nullable
    Limit strictest(Band band, MeasuredFields fields) {
        Rows.Lowest e = lowestField(band, E);
        Rows.Lowest h = lowestField(band, H);
        double eRatio = e == null || fields.eVm() == null ? 0 : fields.eVm() / e.value();
        double hRatio = h == null || fields.hAm() == null ? 0 : fields.hAm() / h.value();
        boolean electric = eRatio >= hRatio;
        Rows.Lowest governing = electric ? e : h;
        if (governing == null || eRatio + hRatio == 0) {
            return null;
        }
        return limit(
                governing,
                electric ? E : H,
                null,
                e == null ? null : e.value(),
                h == null ? null : h.value(),
                electric ? PlaneWave.densityOfE(governing.value()) : PlaneWave.densityOfH(governing.value()));
    }

    private Rows.@Nullable Lowest lowestField(Band band, int column) {
        Rows.Lowest lowest = measuredRows(band).lowest(band, (row, f) -> {
            if (row.cells().get(column) != null) {
                return inResultUnits(row, column, f);
            }
            // Where a row gives only a density, its fields are those of the plane wave.
            return row.cells().get(S) == null
                    ? Double.POSITIVE_INFINITY
                    : PlaneWave.eFieldVm(inResultUnits(row, S, f)) / (column == E ? 1 : PlaneWave.IMPEDANCE_OHMS);
        });
        return lowest == null || Double.isInfinite(lowest.value()) ? null : lowest;
    }

    private Limit limit(
            Rows.Lowest at, int column, @Nullable Double s, @Nullable Double e, @Nullable Double h, double equivalent) {
        Rows.Row row = at.row();
        boolean daggered = row.edgeUnconfirmed()
                || row.cell(row.cells().get(column) == null ? S : column).unconfirmed();
        Governing governing = column == S ? Governing.DENSITY : column == E ? Governing.E_FIELD : Governing.H_FIELD;
        String source = row.table().id();
        return new Limit(
                at.frequencyMHz(),
                row.index(),
                s,
                e,
                h,
                governing,
                equivalent,
                row.table().unconfirmed(daggered),
                source.equals(table.id()) ? "" : source);
    }

    private static Rows rows(RuleTable table) {
        // The units are the one thing a slip would hide.
        if (!table.columns().equals(FIELD_COLUMNS) && !table.columns().equals(FLUX_COLUMNS)) {
            throw new InvalidInputException("", "the columns must be " + FIELD_COLUMNS + " or " + FLUX_COLUMNS);
        }
        return new Rows(table);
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
        if (column == H && row.table().columns().get(1 + H).startsWith("B")) {
            return value * (1 / (0.4 * Math.PI));
        }
        return column == S ? value / PlaneWave.W_M2_PER_MW_CM2 : value;
    }
}
