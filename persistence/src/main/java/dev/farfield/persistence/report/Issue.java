package dev.farfield.persistence.report;

import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Standing;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A report in the moment of its issue: all that its files must state.
 *
 * @param ruleSets the markets it covers, in the revision's order
 */
public record Issue(
        String number,
        String issuedBy,
        Instant issuedAt,
        Revision revision,
        List<String> ruleSets,
        IssueRequest request,
        @Nullable Replaced replaced) {

    /** The earlier report, with the revision it was made from. */
    public record Replaced(IssuedReport report, Revision revision) {}

    /** The revision's standing in the markets covered. If that is out of date, the files must say so. */
    public Standing standing() {
        return revision.standingIn(ruleSets);
    }
}
