package dev.farfield.persistence.impact;

import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.device.RevisionState;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What today's catalogue and rules, or a proposed change to them, make of one revision.
 *
 * @param before its summaries with the antennas and rules that it was last assessed against
 * @param antennaChanges a sentence for each antenna whose figures are not those that it has
 * @param gap why one of those antennas no longer serves a mode
 * @param rulesChanged whether its own figures give another result than the stored one
 * @param moved whether its stored standing is no longer right
 */
record Impact(
        long revisionId,
        long deviceId,
        Identity identity,
        RevisionState state,
        List<Summary> before,
        List<Summary> after,
        List<String> antennaChanges,
        @Nullable String gap,
        boolean rulesChanged,
        boolean moved) {

    /** Whether it gets a better verdict or a lower ratio in any market. */
    boolean eases() {
        return IntStream.range(0, Math.min(before.size(), after.size())).anyMatch(i -> {
            Summary was = before.get(i);
            Summary now = after.get(i);
            return now.verdict().compareTo(was.verdict()) < 0
                    || (was.totalRatio() != null && now.totalRatio() != null && now.totalRatio() < was.totalRatio());
        });
    }

    /** Why a frozen revision is out of date. */
    static List<String> causes(List<String> antennaChanges, boolean rulesChanged) {
        Stream<String> rules = rulesChanged
                ? Stream.of("The rules or formulas of this release of Farfield give another result.")
                : Stream.empty();
        return Stream.concat(antennaChanges.stream(), rules).toList();
    }
}
