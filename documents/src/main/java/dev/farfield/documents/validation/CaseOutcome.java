package dev.farfield.documents.validation;

import java.util.List;

/**
 * What one reference case gave.
 *
 * @param source what a published document printed, or what the case is there to catch
 */
public record CaseOutcome(String name, String source, List<ValueCheck> checks) {

    public CaseOutcome {
        checks = List.copyOf(checks);
    }

    public long agreeing() {
        return checks.stream().filter(ValueCheck::agrees).count();
    }

    /** Returns whether every value agrees. A case that checks nothing does not. */
    public boolean agrees() {
        return !checks.isEmpty() && agreeing() == checks.size();
    }
}
