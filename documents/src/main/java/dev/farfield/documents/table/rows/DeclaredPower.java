package dev.farfield.documents.table.rows;

import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Power;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Meaning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Holds a tune-up or target power against what was measured beside it. */
final class DeclaredPower {
    private DeclaredPower() {}

    /**
     * What was measured may show that the declared power is not the highest, or is that of each chain. A row that prints
     * results has calculated with it all the same, so there it stays, with a note.
     */
    static RowPower against(RowCells row, RowPower declared, List<Figure> measured, List<Figure> chains) {
        boolean stays = Stream.of(
                        Meaning.EIRP,
                        Meaning.ERP,
                        Meaning.DENSITY,
                        Meaning.FIELD,
                        Meaning.RATIO,
                        Meaning.MIN_DISTANCE,
                        Meaning.THRESHOLD,
                        Meaning.TEST_VALUE)
                .anyMatch(meaning -> !row.entry().cells(meaning).isEmpty());
        RowPower power = declared;
        List<RowPower> seen = new ArrayList<>();
        if (!chains.isEmpty()) {
            seen.add(RowPower.ofChains(chains, 0));
        }
        if (chains.size() > 1
                && declared.power() instanceof ModePower.Conducted(Power each)
                && isAbove(seen.getFirst(), declared)) {
            String column = declared.from().getFirst().cell().column().quoted();
            if (stays) {
                row.note("The chains add up to more than " + column
                        + ", which is the one used. If they transmit together, the results are too low");
                return declared;
            }
            row.note("The chains add up to more than " + column + ", so that is taken as the power of each");
            power = new RowPower(
                    new ModePower.Chains(Collections.nCopies(chains.size(), each)),
                    declared.toleranceDb(),
                    Collections.nCopies(chains.size(), declared.from().getFirst()),
                    declared.candidates());
        }
        for (Figure figure : measured) {
            seen.add(new RowPower(
                    new ModePower.Conducted(figure.cell().build(() -> Power.ofDbm(figure.base()))),
                    0,
                    List.of(figure),
                    List.of(new Candidate(0, figure.roundingDb()))));
        }
        for (RowPower other : seen) {
            if (isAbove(other, power)) {
                row.note("A measured power is above the tune-up power, " + (stays ? "which" : "and")
                        + " is the one used");
                power = stays ? power : other;
            }
        }
        return power;
    }

    private static boolean isAbove(RowPower measured, RowPower declared) {
        return measured.totalDbm() - measured.candidates().getFirst().roundingDb()
                > declared.totalDbm() + Figure.SAME_DB;
    }
}
