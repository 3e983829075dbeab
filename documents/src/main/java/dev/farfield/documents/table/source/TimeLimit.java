package dev.farfield.documents.table.source;

import dev.farfield.core.InvalidInputException;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Ends work on a file that takes too long. Rows, columns and statements are held against one another, so a file within every
 * limit of size may still take hours. The small steps that all stages repeat call {@link #check}.
 */
public final class TimeLimit {
    private static final ThreadLocal<@Nullable TimeLimit> RUNNING = new ThreadLocal<>();

    private final long start = System.nanoTime();
    private final Duration allowed;
    private int steps;

    private TimeLimit(Duration allowed) {
        this.allowed = allowed;
    }

    public static <T> T within(Duration allowed, Supplier<T> work) {
        TimeLimit limit = new TimeLimit(allowed);
        RUNNING.set(limit);
        try {
            return work.get();
        } finally {
            RUNNING.remove();
            // The work may have taken the refusal for that of a cell, and gone on without the cell.
            limit.refuseIfOver();
        }
    }

    /** Refuses once the time of this thread's work is up. */
    public static void check() {
        TimeLimit limit = RUNNING.get();
        // Reading the clock costs more than most steps do.
        if (limit != null && limit.steps++ % 32 == 0) {
            limit.refuseIfOver();
        }
    }

    private void refuseIfOver() {
        if (System.nanoTime() - start > allowed.toNanos()) {
            throw new InvalidInputException(
                    "",
                    "the file takes more than the limit of " + allowed.toSeconds()
                            + " seconds to read: save the pages or rows about exposure on their own");
        }
    }
}
