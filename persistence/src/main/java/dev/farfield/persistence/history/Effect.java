package dev.farfield.persistence.history;

import dev.farfield.core.evaluation.Verdict;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an action did to one revision: its worst verdict and highest ratio with the antennas and rules of the day, before
 * and after.
 *
 * @param verdictBefore for a new revision, that of the one it started from; null for a new device
 */
public record Effect(
        long deviceId,
        String model,
        String label,
        @Nullable Verdict verdictBefore,
        @Nullable Double ratioBefore,
        Verdict verdictAfter,
        @Nullable Double ratioAfter) {

    /** Whether there was a result before, and it differs. */
    public boolean moved() {
        return verdictBefore != null && (verdictBefore != verdictAfter || !Objects.equals(ratioBefore, ratioAfter));
    }
}
