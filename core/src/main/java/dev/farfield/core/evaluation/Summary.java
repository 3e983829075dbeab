package dev.farfield.core.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The headline of an assessment, as lists show it.
 *
 * @param cause the mode to look at first: one that cannot be judged or that stimulates nerves, or else the largest share of the total
 */
public record Summary(
        String ruleSet,
        Verdict verdict,
        Basis basis,
        @Nullable Double totalRatio,
        @Nullable Double minDistanceCm,
        @Nullable Share cause) {
    static @Nullable Share cause(List<Share> worstCase, @Nullable Share unjudged) {
        if (unjudged != null) {
            return unjudged;
        }
        return worstCase.stream()
                .max(Comparator.comparingDouble(share -> Objects.requireNonNullElse(share.ratio(), 0.0)))
                .orElse(null);
    }
}
