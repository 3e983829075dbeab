package dev.farfield.persistence.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.TypedText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an engineer chooses when issuing a report.
 *
 * @param ruleSets the markets to cover; empty for all of the revision's
 * @param customer may be empty
 * @param measured the kinds of input that the lab measured itself
 * @param replaces the number of the report that this one replaces
 * @param reason why it replaces that one
 */
public record IssueRequest(
        List<String> ruleSets,
        String customer,
        List<String> measured,
        @Nullable String replaces,
        String reason) {

    public IssueRequest {
        ruleSets = List.copyOf(ruleSets);
        customer = TypedText.limited("customer", customer, 200);
        measured = List.copyOf(measured);
        replaces = replaces == null || replaces.isBlank() ? null : TypedText.limited("replaces", replaces, 40);
        reason = TypedText.limited("reason", reason, 1000);
        if (replaces != null && reason.isEmpty()) {
            throw new InvalidInputException("reason", "say why report " + replaces + " is replaced");
        }
    }
}
