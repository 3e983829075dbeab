package dev.farfield.persistence.portfolio;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A catalogue antenna in a list.
 *
 * @param devices how many devices use it, in any revision
 */
public record AntennaRow(long id, Antenna antenna, boolean archived, int devices) {

    static final Selection.Rows<AntennaRow> ROWS = new Selection.Rows<>("""
            select picked.*, (select count(distinct (select device_id from revision where id = u.revision_id))
                from antenna_use u where u.antenna_id = picked.id) as devices
            from picked""", AntennaRow::read);

    private static AntennaRow read(ResultSet row) throws SQLException {
        Double[] from = (Double[]) row.getArray("gain_from_mhz").getArray();
        Double[] to = (Double[]) row.getArray("gain_to_mhz").getArray();
        Double[] dBi = (Double[]) row.getArray("gain_dbi").getArray();
        Double size = Sql.number(row, "size_cm");
        Antenna antenna = new Antenna(
                row.getString("name"),
                Objects.toString(row.getString("maker"), ""),
                Objects.toString(row.getString("part_number"), ""),
                Objects.toString(row.getString("type"), ""),
                size == null ? null : Distance.ofCentimetres(size),
                0,
                IntStream.range(0, dBi.length)
                        .mapToObj(i -> BandGain.of(from[i], to[i], dBi[i]))
                        .toList());
        return new AntennaRow(row.getLong("id"), antenna, row.getBoolean("archived"), row.getInt("devices"));
    }
}
