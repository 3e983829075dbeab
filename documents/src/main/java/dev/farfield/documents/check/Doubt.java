package dev.farfield.documents.check;

import dev.farfield.documents.table.headings.Meaning;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Tells a table that is wrong from one that may be misread. */
final class Doubt {
    /** A result this close to the calculated one bears out the reading, even where it is a finding. */
    private static final double CLOSE = 1.08;

    private Doubt() {}

    /** The first result of a table that bears out the reading in none of its rows. */
    static Optional<Finding> in(List<RowFindings> table) {
        List<Finding> results = table.stream()
                .flatMap(row -> row.list().stream())
                .filter(finding -> finding.printed() != null
                        && finding.cell().column().meaning() != Meaning.THRESHOLD
                        && Set.of(
                                        Quantity.EIRP,
                                        Quantity.DENSITY,
                                        Quantity.FIELD,
                                        Quantity.DISTANCE,
                                        Quantity.EXEMPTION)
                                .contains(finding.quantity()))
                .toList();
        boolean onlyEirp = results.stream().allMatch(finding -> finding.quantity() == Quantity.EIRP);
        boolean borneOut = table.stream()
                        .anyMatch(row -> row.reproducesAnEnd()
                                || (onlyEirp && row.agreed().results() > 0))
                || results.stream().anyMatch(Doubt::isHarmlessSlip);

        return borneOut ? Optional.empty() : results.stream().findFirst();
    }

    /** Close to the right value, in another unit, or too low by a usual mistake. One that is too high may rest on an input that was missed. */
    private static boolean isHarmlessSlip(Finding finding) {
        double printed = Objects.requireNonNull(finding.printed());
        double ratio = finding.unit().logarithmic()
                ? Recomputed.factor(printed - finding.expected())
                : printed / finding.expected();
        return (ratio < CLOSE && ratio > 1 / CLOSE)
                || finding.cause().startsWith("The value is")
                || (ratio < 1
                        && !finding.cause().equals(LikelyCauses.UNKNOWN)
                        && !finding.cause().contains("times too"));
    }
}
