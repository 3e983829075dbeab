package dev.farfield.persistence.monitoring;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The schedule of backups, and how it is going.
 *
 * @param succeededAt when the newest was taken; null if there is none yet
 * @param failure why the last attempt failed; null if it did not
 */
public record BackupStatus(
        Duration every,
        int keep,
        String folder,
        @Nullable Instant succeededAt,
        long bytes,
        @Nullable String failure) {
    /** Whether an administrator should look: the last attempt failed, or a whole turn was missed. */
    public boolean needsAttention() {
        return failure != null
                || (succeededAt != null
                        && succeededAt
                                .plus(every.multipliedBy(2))
                                .plusSeconds(600)
                                .isBefore(Instant.now()));
    }

    /** As in "24 h". */
    public String interval() {
        long seconds = every.toSeconds();
        return seconds % 3600 == 0 ? seconds / 3600 + " h" : seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
    }

    public String size() {
        return bytes < 10_000_000 ? Math.ceilDiv(bytes, 1000) + " kB" : bytes / 1_000_000 + " MB";
    }
}
