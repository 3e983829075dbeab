package dev.farfield.persistence.device;

import dev.farfield.core.quantity.Distance;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the columns that JDBC has no getter for. */
final class ColumnValues {
    private ColumnValues() {}

    static @Nullable Distance distance(ResultSet row, int column) throws SQLException {
        double centimetres = row.getDouble(column);
        return row.wasNull() ? null : Distance.ofCentimetres(centimetres);
    }

    static List<String> texts(ResultSet row, int column) throws SQLException {
        return List.of((String[]) row.getArray(column).getArray());
    }

    static double[] numbers(ResultSet row, int column) throws SQLException {
        return Arrays.stream((Double[]) row.getArray(column).getArray())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
