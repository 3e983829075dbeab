package dev.farfield.persistence.portfolio;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue antenna in a list.
 *
 * @param devices how many devices use it, in any revision
 * @param ownerId the device whose alone it is, and {@code owner} that device's model; both null if any may use it
 */
public record AntennaRow(
        long id,
        Antenna antenna,
        boolean archived,
        int devices,
        @Nullable Long ownerId,
        @Nullable String owner) {
    static final Selection.Rows<AntennaRow> ROWS = new Selection.Rows<>("""
            select picked.*, (select model from device where id = picked.device_id) as owner,
                (select count(distinct (select device_id from revision where id = u.revision_id))
                    from antenna_use u where u.antenna_id = picked.id) as devices
            from picked""", AntennaRow::read);

    private static AntennaRow read(ResultSet row) throws SQLException {
        CatalogueAntenna entry = CatalogueAntenna.read(row);
        return new AntennaRow(
                entry.id(),
                entry.antenna(),
                entry.archived(),
                row.getInt("devices"),
                entry.ownerId(),
                row.getString("owner"));
    }
}
