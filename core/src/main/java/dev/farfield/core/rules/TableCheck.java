package dev.farfield.core.rules;

import dev.farfield.core.internal.Require;
import java.time.LocalDate;

/** A record that someone at the lab compared a table with the standard. The date is in ISO form, 2026-12-20. */
public record TableCheck(String checkedBy, String checkedOn) {
    public TableCheck {
        checkedBy = Require.name("checkedBy", checkedBy);
    }

    public static TableCheck of(String checkedBy, LocalDate checkedOn) {
        return new TableCheck(checkedBy, checkedOn.toString());
    }
}
