package dev.farfield.documents.report;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a report states besides the device and its result. Texts may be empty.
 *
 * @param decisionRule the lab's own wording, or empty for simple acceptance
 * @param measured the inputs that the lab measured; the customer declared the rest
 * @param softwareVersion the release that computed the result
 * @param contentHash the hash that approval put on the revision
 * @param assumptions what was assumed in reading the input, such as the distance for a table that states none
 */
public record Particulars(
        ReportStatus standing,
        String customer,
        String decisionRule,
        Set<InputKind> measured,
        @Nullable Signature prepared,
        @Nullable Signature approved,
        String softwareVersion,
        String contentHash,
        List<String> assumptions) {

    /** Returns those of an unsigned draft. */
    public static Particulars draft(String softwareVersion) {
        return new Particulars(new ReportStatus.Draft(), "", "", Set.of(), null, null, softwareVersion, "", List.of());
    }
}
