package dev.farfield.persistence.antenna;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * An antenna in the catalogue. Its cable loss is zero: that belongs to each use.
 *
 * @param ownerId the device that brought it in with no part number, and whose alone it is; null if any may use it
 */
public record CatalogueAntenna(
        long id,
        long version,
        Antenna antenna,
        boolean archived,
        @Nullable Long ownerId) {
    /** Reads a row of the table {@code antenna}. */
    public static CatalogueAntenna read(ResultSet row) throws SQLException {
        Double size = Sql.number(row, "size_cm");
        Antenna antenna = new Antenna(
                row.getString("name"),
                row.getString("maker"),
                row.getString("part_number"),
                row.getString("type"),
                size == null ? null : Distance.ofCentimetres(size),
                0,
                GainColumns.gains(
                        Sql.numbers(row, "gain_from_mhz"),
                        Sql.numbers(row, "gain_to_mhz"),
                        Sql.numbers(row, "gain_dbi")));
        return new CatalogueAntenna(
                row.getLong("id"),
                row.getLong("version"),
                antenna,
                row.getBoolean("archived"),
                row.getObject("device_id", Long.class));
    }

    /** Whether the two describe the same part, whatever each is called and however it is cabled. */
    public static boolean samePart(Antenna one, Antenna other) {
        return one.inPlaceOf(other).equals(other);
    }
}
