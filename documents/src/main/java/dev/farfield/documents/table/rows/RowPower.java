package dev.farfield.documents.table.rows;

import dev.farfield.core.device.ModeOutput;
import dev.farfield.documents.table.figures.Figure;
import java.util.List;

/**
 * The power that a row is evaluated with.
 *
 * @param from the figures it comes from
 * @param candidates this and the other powers that the row's results may follow from, with tolerance, in dB from this one
 */
public record RowPower(ModeOutput power, double toleranceDb, List<Figure> from, List<Candidate> candidates) {
    /** Whether the duty factor is in it already. */
    public boolean averaged() {
        return from.getFirst().cell().column().averaged();
    }
}
