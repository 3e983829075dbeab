package dev.farfield.persistence.history;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One action.
 *
 * @param effects at most a few, changed verdicts first; in a device's history, those on that device
 * @param effectCount how many revisions it touched in all
 */
public record HistoryEntry(
        long id,
        Instant at,
        String username,
        Subject subject,
        String action,
        @Nullable String reason,
        List<FieldChange> changes,
        List<Effect> effects,
        int effectCount) {

    HistoryEntry withEffects(List<Effect> effects) {
        return new HistoryEntry(id, at, username, subject, action, reason, changes, effects, effectCount);
    }
}
