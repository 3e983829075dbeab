package dev.farfield.documents.table.rows;

import dev.farfield.core.device.ModeOutput;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Power;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Unit;
import java.util.List;

/**
 * The power that a row is evaluated with.
 *
 * @param from the figures it comes from
 * @param candidates this and the other powers that the row's results may follow from, with tolerance, in dB from this one
 */
public record RowPower(ModeOutput power, double toleranceDb, List<Figure> from, List<Candidate> candidates) {
    static RowPower ofChains(List<Figure> chains, double toleranceDb) {
        List<Power> powers = chains.stream()
                .map(chain -> chain.cell().build(() -> Power.ofDbm(chain.base())))
                .toList();
        double rounding = chains.stream().mapToDouble(Figure::roundingDb).max().orElse(0);
        return new RowPower(new ModePower.Chains(powers), toleranceDb, chains, List.of(new Candidate(0, rounding)));
    }

    /** Whether the duty factor is in it already. */
    public boolean averaged() {
        return from.getFirst().cell().column().averaged();
    }

    /** The sum of its figures with the tolerance, and an ERP as EIRP. */
    double totalDbm() {
        double milliwatts = from.stream()
                .mapToDouble(figure -> Unit.MW.fromBase(figure.base()))
                .sum();
        return Unit.MW.toBase(milliwatts) + toleranceDb + (power instanceof ModePower.Erp ? Unit.DIPOLE_DB : 0);
    }
}
