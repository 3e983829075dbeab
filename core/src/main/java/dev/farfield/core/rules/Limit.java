package dev.farfield.core.rules;

import org.jspecify.annotations.Nullable;

/**
 * The limits at one frequency. A quantity is null where the table gives none.
 *
 * @param row the index of the row in its {@link RuleTable}
 * @param governing the quantity that gives the ratio
 * @param equivalentMwCm2 the plane-wave power density at which the governing quantity reaches its limit
 * @param unconfirmed whether the governing figure is unconfirmed and the lab has not checked it
 * @param table the id of the table that holds the row; empty for the tier's own
 */
public record Limit(
        double frequencyMHz,
        int row,
        @Nullable Double densityMwCm2,
        @Nullable Double eFieldVm,
        @Nullable Double hFieldAm,
        Governing governing,
        double equivalentMwCm2,
        boolean unconfirmed,
        String table) {

    /** A limit from the tier's own table. */
    public Limit(
            double frequencyMHz,
            int row,
            @Nullable Double densityMwCm2,
            @Nullable Double eFieldVm,
            @Nullable Double hFieldAm,
            Governing governing,
            double equivalentMwCm2,
            boolean unconfirmed) {
        this(frequencyMHz, row, densityMwCm2, eFieldVm, hFieldAm, governing, equivalentMwCm2, unconfirmed, "");
    }
}
