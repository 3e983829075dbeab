package dev.farfield.persistence.review;

import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.RefusedException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a reviewer states in approving.
 *
 * @param acknowledgedKeys the {@link CautionToAcknowledge#key() key} of every caution
 * @param nonPassingConfirmed needed for any verdict but a pass
 */
public record Decision(
        Set<String> acknowledgedKeys,
        boolean nonPassingConfirmed,
        @Nullable String comment) {
    public Decision {
        acknowledgedKeys = Set.copyOf(acknowledgedKeys);
    }

    /** Refuses unless it covers the result, and returns the cautions as they were worded. */
    List<String> cover(Result result) {
        List<CautionToAcknowledge> cautions = CautionToAcknowledge.in(result);
        for (CautionToAcknowledge caution : cautions) {
            if (!acknowledgedKeys.contains(caution.key())) {
                throw new RefusedException(
                        "Acknowledge every caution before approving. Not yet acknowledged: " + caution.message());
            }
        }
        if (result.verdict() != Verdict.PASS && !nonPassingConfirmed) {
            throw new RefusedException("The verdict is \"" + result.verdict().label()
                    + "\". Confirm that you are approving a result that does not pass.");
        }
        return cautions.stream()
                .map(caution -> caution.ruleSet() + ": " + caution.message())
                .toList();
    }
}
