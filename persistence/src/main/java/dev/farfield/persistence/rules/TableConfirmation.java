package dev.farfield.persistence.rules;

import java.time.Instant;
import java.time.LocalDate;

/** An administrator's record that a table was compared with the standard. */
public record TableConfirmation(
        String tableId, String checkedBy, LocalDate checkedOn, String recordedBy, Instant recordedAt) {}
