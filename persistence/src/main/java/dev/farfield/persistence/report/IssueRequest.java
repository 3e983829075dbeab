package dev.farfield.persistence.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.TypedText;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an engineer chooses for a report. Texts may be empty.
 *
 * @param ruleSets the markets to cover; empty for all of the revision's
 * @param customer the applicant
 * @param measured the kinds of input that the lab measured itself
 * @param replaces the number of the report that this one replaces
 * @param reason why it replaces that one
 * @param customerAddress null for the one on the customer's record
 * @param fixed whether the device is classed as fixed; null for no
 * @param annexes null for yes
 * @param changeFrom for a change report, the label of the approved revision that it starts from
 * @param grant the grant that a change report refers to, in place of those that projects record
 */
public record IssueRequest(
        List<String> ruleSets,
        String customer,
        List<String> measured,
        @Nullable String replaces,
        String reason,
        @Nullable String customerAddress,
        @Nullable Boolean fixed,
        @Nullable Boolean annexes,
        @Nullable String changeFrom,
        String grant) {

    public IssueRequest {
        ruleSets = List.copyOf(ruleSets);
        customer = TypedText.limited("customer", customer, 200);
        measured = List.copyOf(measured);
        replaces = replaces == null || replaces.isBlank() ? null : TypedText.limited("replaces", replaces, 40);
        reason = TypedText.limited("reason", reason, 1000);
        customerAddress = customerAddress == null ? null : TypedText.limited("customerAddress", customerAddress, 1000);
        changeFrom =
                changeFrom == null || changeFrom.isBlank() ? null : TypedText.limited("changeFrom", changeFrom, 200);
        grant = TypedText.limited("grant", grant, 200);
        if (replaces != null && reason.isEmpty()) {
            throw new InvalidInputException("reason", "say why report " + replaces + " is replaced");
        }
        if (changeFrom == null && !grant.isEmpty()) {
            throw new InvalidInputException("grant", "is for a change report: choose the revision that it starts from");
        }
    }

    /** A plain evaluation, with its annexes. */
    public IssueRequest(
            List<String> ruleSets, String customer, List<String> measured, @Nullable String replaces, String reason) {
        this(ruleSets, customer, measured, replaces, reason, null, null, null, null, "");
    }

    public boolean isFixed() {
        return Objects.requireNonNullElse(fixed, false);
    }

    public boolean hasAnnexes() {
        return Objects.requireNonNullElse(annexes, true);
    }

    public IssueRequest withCustomer(String name, @Nullable String address) {
        return new IssueRequest(ruleSets, name, measured, replaces, reason, address, fixed, annexes, changeFrom, grant);
    }

    IssueRequest forMarket(String ruleSet, @Nullable String replaced) {
        return new IssueRequest(
                List.of(ruleSet),
                customer,
                measured,
                replaced,
                replaced == null ? "" : reason,
                customerAddress,
                fixed,
                annexes,
                changeFrom,
                grant);
    }
}
