package dev.farfield.core.evaluation;

import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.Governing;
import dev.farfield.core.rules.Limit;
import org.jspecify.annotations.Nullable;

/**
 * The quantity that gives a mode's ratio to the limit table, beside its limit, in the market's usual unit.
 *
 * @param symbol S, E or H
 * @param value NaN where it is not known
 * @param limit null for a band outside the table
 */
public record Governed(
        String symbol, double value, @Nullable Double limit, String unit) {
    public static Governed of(ModeResult mode, Edition edition) {
        return of(mode.limit(), mode.powerDensityMwCm2(), mode.eFieldVm(), mode.hFieldAm(), edition);
    }

    static Governed of(@Nullable Limit limit, double densityMwCm2, double eFieldVm, double hFieldAm, Edition edition) {
        if (limit == null || limit.governing() == Governing.DENSITY) {
            return new Governed(
                    "S",
                    edition.density(densityMwCm2),
                    limit == null ? null : edition.density(limit.equivalentMwCm2()),
                    edition.densityUnit());
        }
        return limit.governing() == Governing.E_FIELD
                ? new Governed("E", eFieldVm, limit.eFieldVm(), "V/m")
                : new Governed("H", hFieldAm, limit.hFieldAm(), "A/m");
    }
}
