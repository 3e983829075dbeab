package dev.farfield.persistence.evidence;

import dev.farfield.persistence.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A file of evidence.
 *
 * @param size in bytes
 * @param outsideResult the reference of the outside result that it backs
 * @param source for a revision's file, the antenna or module that it comes from, such as "Antenna Chip 2"
 */
public record Attachment(
        long id,
        String name,
        String note,
        long size,
        String sha256,
        @Nullable String outsideResult,
        @Nullable String source,
        String addedBy,
        Instant addedAt) {

    /** What a revision's file is evidence of. */
    public String about() {
        return source != null ? source : outsideResult != null ? "Outside result " + outsideResult : "The revision";
    }

    static Attachment read(ResultSet row) throws SQLException {
        return new Attachment(
                row.getLong("id"),
                row.getString("name"),
                row.getString("note"),
                row.getLong("size"),
                row.getString("sha256"),
                row.getString("outside_result"),
                row.getString("source"),
                row.getString("added_by"),
                Sql.instant(row, "added_at"));
    }
}
