package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.project.MarketStatus;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;

/** A device's current revision, with its worst market. Missing text is empty. */
public record DeviceRow(
        long id,
        String model,
        String manufacturer,
        String fccId,
        String icNumber,
        String revision,
        RevisionState state,
        boolean outOfDate,
        boolean archived,
        Instant changedAt,
        MarketStatus worst) {

    static final Selection.Rows<DeviceRow> ROWS = new Selection.Rows<>("""
            select picked.id, model, manufacturer, fcc_id, ic_number, label, state, out_of_date, archived, changed_at, s.*
            from picked, lateral (
                select rule_set, verdict as status, total_ratio, min_distance_cm, cause_radio, cause_mode
                from revision_summary
                where revision_id = picked.current_revision_id and rule_set = picked.rule_set limit 1) s""", DeviceRow::read);

    private static DeviceRow read(ResultSet row) throws SQLException {
        return new DeviceRow(
                row.getLong("id"),
                row.getString("model"),
                Objects.toString(row.getString("manufacturer"), ""),
                Objects.toString(row.getString("fcc_id"), ""),
                Objects.toString(row.getString("ic_number"), ""),
                row.getString("label"),
                RevisionState.parse(row.getString("state")),
                row.getBoolean("out_of_date"),
                row.getBoolean("archived"),
                Sql.instant(row, "changed_at"),
                MarketStatus.read(row));
    }
}
