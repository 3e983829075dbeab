package dev.farfield.persistence.device;

import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.evaluation.Verdict;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A revision as its device's timeline shows it, from the stored summaries. */
public record RevisionOverview(
        long id,
        String label,
        String model,
        RevisionState state,
        boolean outOfDate,
        Verdict verdict,
        List<Summary> summaries,
        String createdBy,
        Instant createdAt,
        @Nullable String approvedBy,
        @Nullable Instant approvedAt,
        Standing standing) {

    /** Null where the revision was not assessed in that market. */
    public @Nullable Summary summary(String ruleSet) {
        return summaries.stream()
                .filter(each -> each.ruleSet().equals(ruleSet))
                .findFirst()
                .orElse(null);
    }
}
