package dev.farfield.documents.report;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far a report can be relied on. Every page shows it. */
public sealed interface ReportStatus {

    /** Nobody has approved it. */
    record Draft() implements ReportStatus {}

    /** A copy of an approved revision that has no number yet. */
    record Unissued() implements ReportStatus {}

    /**
     * A copy of a revision that is no longer in force.
     *
     * @param state "Superseded" or "Withdrawn"
     */
    record Retired(String state) implements ReportStatus {}

    /** Issued under a number. */
    record Issued(String number, String issuedBy, @Nullable Replacement replaces) implements ReportStatus {}

    /**
     * The report that a re-issue replaces.
     *
     * @param changes how the new report differs from it, in words
     */
    record Replacement(String number, LocalDate issuedOn, String reason, List<String> changes) {}

    /** Returns what stands where the report's number belongs. */
    default String reference() {
        return switch (this) {
            case Draft draft -> "No report number";
            case Unissued unissued -> "Approved, not issued";
            case Retired retired -> retired.state() + ", not issued";
            case Issued issued -> "Report " + issued.number();
        };
    }
}
