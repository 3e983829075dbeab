package dev.farfield.documents.table;

import dev.farfield.core.device.Device;
import dev.farfield.documents.table.evidence.Agreed;
import dev.farfield.documents.table.evidence.HeadingFault;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.layout.FoundTable;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.layout.TableOutline;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Source;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table as it was read. With any error there are no devices: nothing is built from part of a table.
 *
 * @param found the tables that have a power, whether or not they are used
 * @param names what each row of figures is called, whether or not it could be read
 * @param rows those that could be read
 * @param repeats further results of modes that are among the rows, as for a second market
 * @param cited the rule sets that a report names
 * @param notes everything that was assumed, ignored or skipped
 * @param omission a transmitter or a tune-up power that the file gives and the rows lack; null if none is known
 */
public record ReadTable(
        Source source,
        List<TableOutline.Part> parts,
        List<FoundTable> found,
        List<Column> columns,
        List<TableRow.Names> names,
        List<TableRow> rows,
        List<TableRow> repeats,
        List<HeadingFault> faults,
        List<String> cited,
        List<Device> devices,
        List<RowError> errors,
        List<String> notes,
        Notes.@Nullable Omission omission) {

    /**
     * Reads the tables among a file's rows.
     *
     * @param model serves where the file names no device
     * @param judge says what a row's reading reproduces, under the given rule sets
     */
    public static ReadTable read(
            Source source, String model, ReadOptions options, BiFunction<TableRow, List<String>, Agreed> judge) {
        return new TableReader(source, options).read(model, judge);
    }

    /** The device that each row belongs to, by {@link TableRow.Names#device}. */
    public Map<String, Device> devicesByName() {
        Iterator<Device> each = devices.iterator();
        Map<String, Device> byName = new HashMap<>();
        rows.forEach(row -> byName.computeIfAbsent(row.names().device(), first -> each.next()));
        return byName;
    }
}
