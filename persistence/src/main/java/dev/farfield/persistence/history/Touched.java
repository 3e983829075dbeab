package dev.farfield.persistence.history;

import dev.farfield.core.evaluation.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The revisions that an action touches, as they stood before it, and the antennas it adds to the catalogue. */
public record Touched(List<Before> revisions, List<Long> newAntennas) {
    static final Touched NOTHING = new Touched(List.of(), List.of());

    /** A revision's result before the action; the verdict is null for a new device. */
    public record Before(
            long revisionId,
            @Nullable Verdict verdict,
            @Nullable Double ratio) {}

    public static Touched of(List<Before> revisions) {
        return new Touched(revisions, List.of());
    }

    /** The same revisions, as if each had stood where another one does. */
    public Touched from(Before origin) {
        return new Touched(
                revisions.stream()
                        .map(each -> new Before(each.revisionId(), origin.verdict(), origin.ratio()))
                        .toList(),
                newAntennas);
    }
}
