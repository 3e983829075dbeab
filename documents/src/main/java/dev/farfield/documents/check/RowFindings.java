package dev.farfield.documents.check;

import dev.farfield.core.Numbers;
import dev.farfield.documents.table.evidence.Agreed;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Collects one row's findings, and works out what each does to the verdict. */
final class RowFindings {
    private final Recomputed row;
    private final double ratio;
    private final double othersRatio;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Quantity> reproduced = new ArrayList<>();
    private int checked;

    /** Takes the row's true ratio, and what the radios that transmit with it add. */
    RowFindings(Recomputed row, double ratio, double othersRatio) {
        this.row = row;
        this.ratio = ratio;
        this.othersRatio = othersRatio;
    }

    /** Counts a figure as checked, and passes on whether it agrees. */
    boolean agrees(boolean agrees) {
        checked++;
        return agrees;
    }

    /** The same for a figure whose agreement speaks for the reading of the row. */
    boolean reproduces(Quantity quantity, boolean agrees) {
        if (agrees) {
            reproduced.add(quantity);
        }
        return agrees(agrees);
    }

    /** Thresholds count as limits here. */
    Agreed agreed() {
        int limits = Collections.frequency(reproduced, Quantity.LIMIT);
        return new Agreed(reproduced.size() - limits, limits, findings.size());
    }

    /** Whether anything calculated from the EIRP agrees. */
    boolean reproducesAnEnd() {
        return reproduced.stream().anyMatch(quantity -> quantity != Quantity.LIMIT && quantity != Quantity.EIRP);
    }

    /** Takes the right value in the base unit, and the row's ratio if the printed value were right. */
    void add(Figure printed, Quantity quantity, double expected, String cause, double printedRatio) {
        add(printed, quantity, expected, cause, printedRatio, ratio);
    }

    /** The same where the right value, too, is not the one that the row was evaluated with. */
    void add(Figure printed, Quantity quantity, double expected, String cause, double printedRatio, double rightRatio) {
        double inUnit = printed.unit().fromBase(expected);
        if (Double.isFinite(inUnit)) {
            boolean aloneChanges = Numbers.withinLimit(printedRatio) != Numbers.withinLimit(rightRatio);
            boolean changes = aloneChanges || passes(printedRatio) != passes(rightRatio);
            boolean passes = aloneChanges ? Numbers.withinLimit(rightRatio) : passes(rightRatio);
            findings.add(new Finding(
                    row.place(),
                    row.row().mode().name(),
                    printed.cell(),
                    quantity,
                    printed.value(),
                    inUnit,
                    printed.unit(),
                    cause,
                    passes,
                    changes));
        }
    }

    /** A printed verdict is a finding of its own only where no wrong figure accounts for it. */
    void verdict(TableCell cell, boolean printedPass) {
        boolean passes = Numbers.withinLimit(ratio);
        if (!agrees(printedPass == passes || printedPass == passes(ratio))
                && findings.stream().noneMatch(Finding::verdictChanges)) {
            String cause = "The row says %s, but it is at %s %% of the limit."
                    .formatted(Cells.quote(cell.text()), Numbers.percent(ratio));
            findings.add(new Finding(
                    row.place(),
                    row.row().mode().name(),
                    cell,
                    Quantity.RATIO,
                    null,
                    ratio,
                    Unit.FRACTION,
                    cause,
                    passes,
                    true));
        }
    }

    double ratio() {
        return ratio;
    }

    int checked() {
        return checked;
    }

    List<Finding> list() {
        return findings.stream()
                .sorted(Comparator.comparingInt(
                        finding -> finding.cell().column().index()))
                .toList();
    }

    private boolean passes(double own) {
        return Numbers.withinLimit(own + othersRatio);
    }
}
