package dev.farfield.documents.report;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a report states besides the device and its result.
 *
 * @param date of its issue, or of the day when an unnumbered copy was made
 * @param decisionRule the lab's own wording, or empty for simple acceptance
 * @param prepared those who entered the inputs
 */
public record Particulars(
        ReportStatus status,
        LocalDate date,
        ReportSetup setup,
        String decisionRule,
        List<Signature> prepared,
        @Nullable Signature approved,
        Provenance provenance,
        SinceApproval since) {}
