package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An issued report that was found by its number. How it stands today is on its device's Reports page.
 *
 * @param replacedBy the number of the report that corrects it
 */
public record ReportMatch(
        String number,
        long deviceId,
        String model,
        String revision,
        String customer,
        Instant issuedAt,
        @Nullable String replacedBy) {
    /** Newest first. It takes a pattern for LIKE. */
    static final String QUERY = """
            select i.number, i.device_id, r.model, r.label, i.customer, i.issued_at,
                   (select number from issued_report where replaces = i.number) as replaced_by
            from (select * from issued_report where lower(number) like lower(?) order by issued_at desc limit %s) i
            join revision r on r.id = i.revision_id order by i.issued_at desc""".formatted(Search.LIMIT);

    static ReportMatch read(ResultSet row) throws SQLException {
        return new ReportMatch(
                row.getString("number"),
                row.getLong("device_id"),
                row.getString("model"),
                row.getString("label"),
                row.getString("customer"),
                Sql.instant(row, "issued_at"),
                row.getString("replaced_by"));
    }
}
