package dev.farfield.persistence.portfolio;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Standing;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * A revision that uses a catalogue antenna or a module.
 *
 * @param current whether it is its device's current revision
 * @param antennaChanged whether it was approved with figures that the catalogue or the library no longer has
 * @param verdict that of its standing, with the highest ratio of the same day
 */
public record UseRow(
        long revisionId,
        long deviceId,
        String model,
        String revision,
        RevisionState state,
        boolean current,
        boolean antennaChanged,
        Verdict verdict,
        @Nullable Double totalRatio,
        Standing standing) {

    static final Selection.Rows<UseRow> ROWS = new Selection.Rows<>("""
            select s.*, model, antenna_changed, s.id = (select current_revision_id from device where id = s.device_id) as current,
                (select max(total_ratio) from market_result where revision_id = s.id) as total_ratio
            from picked, lateral (select * from revision_standing where id = picked.id limit 1) s""", UseRow::read);

    private static UseRow read(ResultSet row) throws SQLException {
        Standing standing = Standing.read(row);
        return new UseRow(
                row.getLong("id"),
                row.getLong("device_id"),
                row.getString("model"),
                row.getString("label"),
                RevisionState.parse(row.getString("state")),
                row.getBoolean("current"),
                row.getBoolean("antenna_changed"),
                standing.verdict(),
                Sql.number(row, "total_ratio"),
                standing);
    }
}
