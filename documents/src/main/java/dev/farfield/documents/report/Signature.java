package dev.farfield.documents.report;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** Who did something to a report, and on which day. */
public record Signature(String name, LocalDate date) {

    /** Takes the day in UTC, so that every node prints the same. */
    public static Signature of(String name, Instant at) {
        return new Signature(name, LocalDate.ofInstant(at, ZoneOffset.UTC));
    }

    @Override
    public String toString() {
        return name + ", " + date;
    }
}
