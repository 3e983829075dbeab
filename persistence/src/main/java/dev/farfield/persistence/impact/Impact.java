package dev.farfield.persistence.impact;

import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.device.FollowedModes;
import dev.farfield.persistence.device.RevisionState;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What today's catalogue and rules, or a proposed change to them, make of one revision.
 *
 * @param before its summaries with the antennas and rules that it was last assessed against
 * @param catalogueChanges a sentence for each antenna or module whose figures are not those that it has
 * @param gap why one of those antennas no longer serves a mode
 * @param rulesChanged whether its own figures give another result than the stored one
 * @param moved whether its stored standing is no longer right
 * @param followed the modes that a draft takes from a changed module; null where it keeps those that it has
 */
record Impact(
        long revisionId,
        long deviceId,
        Identity identity,
        RevisionState state,
        List<Summary> before,
        List<Summary> after,
        List<String> catalogueChanges,
        @Nullable String gap,
        boolean rulesChanged,
        boolean moved,
        FollowedModes.@Nullable Rewrite followed) {

    /** Whether storing it would change anything. */
    boolean touches() {
        return state.frozen() ? moved : !catalogueChanges.isEmpty();
    }

    /** Whether it is a draft, in review or approved. */
    boolean alive() {
        return state == RevisionState.APPROVED || !state.frozen();
    }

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
    static List<String> causes(List<String> catalogueChanges, boolean rulesChanged) {
        Stream<String> rules = rulesChanged
                ? Stream.of("The rules or formulas of this release of Farfield give another result.")
                : Stream.empty();
        return Stream.concat(catalogueChanges.stream(), rules).toList();
    }
}
