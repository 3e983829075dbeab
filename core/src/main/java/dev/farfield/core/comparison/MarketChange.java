package dev.farfield.core.comparison;

import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.rules.Edition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the result moved in one market.
 *
 * @param before null where that revision was not assessed in it, as is after
 * @param causes the non-zero parts of the change, which add up to {@link #changeDb()}
 */
public record MarketChange(
        Edition edition, @Nullable Summary before, @Nullable Summary after, List<Cause> causes) {
    public MarketChange {
        causes = List.copyOf(causes);
    }

    /** The change in total ratio, positive for more exposure; null unless both have one above zero. */
    public @Nullable Double changeDb() {
        Double was = before == null ? null : before.totalRatio();
        Double now = after == null ? null : after.totalRatio();
        return was == null || now == null || was == 0 || now == 0 ? null : Decibels.of(now / was);
    }
}
