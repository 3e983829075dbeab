package dev.farfield.persistence.project;

import dev.farfield.core.InvalidInputException;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The progress of one device's certification in one market.
 *
 * @param reference the filing's or the grant's id; may be empty until it is granted
 * @param date when it is planned for, was filed or was granted
 * @param revision the label of the revision that was filed. A plan has none; left out of a new record, it is worked out
 */
public record Certification(
        Stage stage,
        String reference,
        @Nullable LocalDate date,
        @Nullable String revision) {

    public Certification {
        revision = revision == null || revision.isBlank() || stage == Stage.PLANNED
                ? null
                : ProjectFields.line("revision", revision);
        reference = ProjectFields.line("reference", reference);
        ProjectFields.checkDate("date", date);
        if (stage == Stage.GRANTED && reference.isEmpty()) {
            throw new InvalidInputException("reference", "a grant needs its id");
        }
        if (stage == Stage.GRANTED && date == null) {
            throw new InvalidInputException("date", "a grant needs its date");
        }
    }

    public Certification(Stage stage, String reference, @Nullable LocalDate date) {
        this(stage, reference, date, null);
    }

    public Certification withRevision(@Nullable String label) {
        return new Certification(stage, reference, date, label);
    }

    /** Such as "Granted for revision A". */
    public String headline() {
        return stage.label() + (revision == null ? "" : " for revision " + revision);
    }

    /** Whether this is the next step of the other, or a correction to it, and not a filing of its own. */
    boolean continues(Certification earlier) {
        return stage == earlier.stage
                ? reference.equals(earlier.reference) || Objects.equals(date, earlier.date)
                : stage.compareTo(earlier.stage) > 0;
    }

    @Override
    public String toString() {
        return headline() + (reference.isEmpty() ? "" : ", " + reference) + (date == null ? "" : ", " + date);
    }
}
