package dev.farfield.documents.table.rows;

import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The antennas that a row is evaluated with, one per chain.
 *
 * @param roundingDb by how much their printed gains may have been rounded
 * @param candidates other net gains, in dBi, that the row's results may follow from
 */
public record RowAntennas(List<Use> uses, boolean correlated, double roundingDb, List<Candidate> candidates) {
    /** An antenna's figures in one row. The name is empty where the table gives none. */
    public record Use(
            String name,
            Gain gain,
            double cableLossDb,
            @Nullable Distance size) {}
}
