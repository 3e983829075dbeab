package dev.farfield.persistence.project;

import dev.farfield.core.InvalidInputException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The progress of one device's certification in one market.
 *
 * @param reference the filing's or the grant's id; may be empty until it is granted
 * @param date when it is planned for, was filed or was granted
 */
public record Certification(
        Stage stage, String reference, @Nullable LocalDate date) {

    public Certification {
        reference = ProjectFields.line("reference", reference);
        ProjectFields.checkDate("date", date);
        if (stage == Stage.GRANTED && reference.isEmpty()) {
            throw new InvalidInputException("reference", "a grant needs its id");
        }
        if (stage == Stage.GRANTED && date == null) {
            throw new InvalidInputException("date", "a grant needs its date");
        }
    }

    @Override
    public String toString() {
        return stage.label() + (reference.isEmpty() ? "" : ", " + reference) + (date == null ? "" : ", " + date);
    }
}
