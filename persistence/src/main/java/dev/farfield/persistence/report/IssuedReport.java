package dev.farfield.persistence.report;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.device.Standing;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The record of an issued report.
 *
 * @param verdict the worst among the markets it covers
 * @param measured the kinds of input that the lab measured itself
 * @param reason why it replaces another; may be empty where it replaces none
 * @param sha256 the hash of each stored file, by format
 * @param standing that of its revision today, in the markets it covers
 * @param changeFrom for a change report, the revision that it starts from
 * @param warnings what its issuer was told
 */
public record IssuedReport(
        String number,
        long deviceId,
        String revision,
        List<String> ruleSets,
        Verdict verdict,
        String customer,
        List<String> measured,
        @Nullable String replaces,
        @Nullable String replacedBy,
        String reason,
        String issuedBy,
        Instant issuedAt,
        Map<String, String> sha256,
        Standing standing,
        String customerAddress,
        boolean fixed,
        boolean annexes,
        @Nullable String changeFrom,
        List<String> warnings) {

    /** Returns the choices that decide its content, less any about other reports and revisions. */
    public IssueRequest choices() {
        return new IssueRequest(ruleSets, customer, measured, null, "", customerAddress, fixed, annexes, null, "");
    }
}
