package dev.farfield.persistence.review;

import dev.farfield.persistence.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A reviewer's comment. It is open until someone resolves it.
 *
 * @param radio with {@code mode}, the mode it is on, by today's names; both null for one on the whole revision
 * @param modeRemoved whether the revision no longer has that mode
 * @param reply what was said in resolving it
 */
public record Comment(
        long id,
        long version,
        @Nullable String radio,
        @Nullable String mode,
        boolean modeRemoved,
        String text,
        String author,
        Instant at,
        @Nullable String resolvedBy,
        @Nullable Instant resolvedAt,
        @Nullable String reply) {

    public boolean open() {
        return resolvedBy == null;
    }

    /** What it is on, in users' words. */
    public String about() {
        return mode == null ? "The revision" : radio + " / " + mode + (modeRemoved ? " (removed)" : "");
    }

    static Comment read(ResultSet row) throws SQLException {
        String resolvedBy = row.getString("resolved_by");
        return new Comment(
                row.getLong("id"),
                row.getLong("version"),
                row.getString("radio_now"),
                row.getString("mode_now"),
                row.getBoolean("mode_removed"),
                row.getString("text"),
                row.getString("author"),
                Sql.instant(row, "at"),
                resolvedBy,
                resolvedBy == null ? null : Sql.instant(row, "resolved_at"),
                row.getString("reply"));
    }
}
