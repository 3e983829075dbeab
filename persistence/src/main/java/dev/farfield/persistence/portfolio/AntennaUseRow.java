package dev.farfield.persistence.portfolio;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.RevisionState;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * A revision that uses a catalogue antenna.
 *
 * @param current whether it is its device's current revision
 * @param antennaChanged whether it was approved with figures that the catalogue no longer has
 */
public record AntennaUseRow(
        long deviceId,
        String model,
        String revision,
        RevisionState state,
        boolean current,
        boolean antennaChanged,
        Verdict verdict,
        @Nullable Double totalRatio) {

    static final Selection.Rows<AntennaUseRow> ROWS = new Selection.Rows<>("""
            select picked.*, id = (select current_revision_id from device where id = picked.device_id) as current
            from picked""", AntennaUseRow::read);

    private static AntennaUseRow read(ResultSet row) throws SQLException {
        return new AntennaUseRow(
                row.getLong("device_id"),
                row.getString("model"),
                row.getString("label"),
                RevisionState.parse(row.getString("state")),
                row.getBoolean("current"),
                row.getBoolean("antenna_changed"),
                Verdict.parse(row.getString("verdict")),
                Sql.number(row, "total_ratio"));
    }
}
