package dev.farfield.documents.report;

import dev.farfield.documents.report.layout.Logo;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Who did something to a report, and on which day.
 *
 * @param image their handwritten signature, which only an issued report carries
 */
public record Signature(
        String name, LocalDate date, @Nullable Logo image) {

    /** Takes the day in UTC, so that every node prints the same. */
    public static Signature of(String name, Instant at, @Nullable Logo image) {
        return new Signature(name, LocalDate.ofInstant(at, ZoneOffset.UTC), image);
    }

    @Override
    public String toString() {
        return name + ", " + date;
    }
}
