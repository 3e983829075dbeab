package dev.farfield.documents.table;

import dev.farfield.core.device.Device;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Source;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * A table as it was read. With any error there are no devices: nothing is built from part of a table.
 *
 * @param names what each row of figures is called, whether or not it could be read
 * @param rows those that could be read
 * @param notes everything that was assumed, ignored or skipped
 */
public record ReadTable(
        List<Column> columns,
        List<TableRow.Names> names,
        List<TableRow> rows,
        List<Device> devices,
        List<RowError> errors,
        List<String> notes) {

    /** Reads a grid. The model serves where the table names no device. */
    public static ReadTable read(Source grid, String model, ReadOptions options) {
        return new TableReader(options).read(grid, model);
    }

    /** The device that each row belongs to, by {@link TableRow.Names#device}. */
    public Map<String, Device> devicesByName() {
        Iterator<Device> each = devices.iterator();
        Map<String, Device> byName = new HashMap<>();
        rows.forEach(row -> byName.computeIfAbsent(row.names().device(), first -> each.next()));
        return byName;
    }
}
