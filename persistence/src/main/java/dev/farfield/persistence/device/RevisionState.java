package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import java.util.Locale;
import java.util.stream.Stream;

/** Where a revision is in its life cycle. */
public enum RevisionState {
    DRAFT("draft", "Draft"),
    IN_REVIEW("in-review", "In review"),
    APPROVED("approved", "Approved"),
    SUPERSEDED("superseded", "Superseded"),
    WITHDRAWN("withdrawn", "Withdrawn");

    private final String id;
    private final String label;

    RevisionState(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public static RevisionState parse(String id) {
        return Stream.of(values())
                .filter(state -> state.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "state", "must be draft, in-review, approved, superseded or withdrawn, not \"" + id + "\""));
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** Whether its inputs and result are fixed for good. */
    public boolean frozen() {
        return this != DRAFT && this != IN_REVIEW;
    }

    /** For use in a sentence: "is a draft", "is in review". */
    public String phrase() {
        return this == DRAFT ? "a draft" : label.toLowerCase(Locale.ROOT);
    }
}
