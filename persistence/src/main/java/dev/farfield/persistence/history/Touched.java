package dev.farfield.persistence.history;

import dev.farfield.core.evaluation.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The revisions that an action touches, as they stood before it, and the antennas it adds to the catalogue. */
public record Touched(List<Before> revisions, List<Long> newAntennas) {
    static final Touched NOTHING = new Touched(List.of(), List.of());

    /** A revision's result before the action; the verdict is null for a new revision. */
    public record Before(long revisionId, @Nullable Verdict verdict, @Nullable Double ratio) {}

    public static Touched of(List<Before> revisions) {
        return new Touched(revisions, List.of());
    }
}
