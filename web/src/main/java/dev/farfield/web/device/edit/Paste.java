package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Pastes a block of spreadsheet cells into the grid, all or nothing. A block that starts with the modes' names stays in
 * its radio and adds the rows it lacks; any other runs on into the next radio.
 */
public final class Paste {
    private static final int MOST_ROWS = 1000;
    private static final CSVFormat CLIPBOARD = CSVFormat.DEFAULT
            .builder()
            .setDelimiter('\t')
            .setIgnoreEmptyLines(false)
            .get();

    private Paste() {}

    public static Device into(Device device, Typed typed) {
        int column = ModeCells.COLUMNS.indexOf(typed.text("column"));
        if (column < 0) {
            throw refusal("Paste into a cell of a mode.");
        }
        List<CSVRecord> rows = rows(typed.fields().getOrDefault("block", ""));
        List<Radio> radios = new ArrayList<>(device.radios());
        int radio = radios.indexOf(Radios.named(device, typed));
        int first = typed.has("mode")
                ? radios.get(radio).modes().indexOf(Modes.named(device, typed))
                : radios.get(radio).modes().size();
        int done = 0;
        for (; done < rows.size() && radio < radios.size(); radio++, first = 0) {
            List<Mode> modes = new ArrayList<>(radios.get(radio).modes());
            for (int at = first; done < rows.size() && (column == 0 || at < modes.size()); at++, done++) {
                try {
                    put(modes, at, cells(rows.get(done), column), device);
                } catch (InvalidInputException e) {
                    throw refusal("Row " + (done + 1) + ", " + FieldNames.inWords(e) + ".");
                }
            }
            radios.set(radio, radios.get(radio).withModes(modes));
        }
        if (done < rows.size() || (column > 0 && !typed.has("mode"))) {
            throw refusal("The block has more rows than there are modes below. To add modes, start at their names.");
        }
        return device.withRadios(radios);
    }

    private static void put(List<Mode> modes, int at, Map<String, String> cells, Device device) {
        if (at < modes.size()) {
            modes.set(at, ModeCells.change(modes.get(at), new Typed(cells), device));
        } else {
            // Columns that the block lacks take what the radio's empty row shows.
            cells.putIfAbsent("kind", NewRow.kind(modes));
            cells.putIfAbsent("antennas", NewRow.antennas(modes, device));
            modes.add(ModeCells.create(new Typed(cells), device));
        }
    }

    private static Map<String, String> cells(CSVRecord row, int column) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < row.size(); i++) {
            if (column + i < ModeCells.COLUMNS.size()) {
                cells.put(ModeCells.COLUMNS.get(column + i), row.get(i));
            } else if (!row.get(i).isBlank()) {
                throw new InvalidInputException("", "\"" + row.get(i) + "\" lies beyond the last column, Duty");
            }
        }
        return cells;
    }

    private static List<CSVRecord> rows(String block) {
        try (CSVParser parser = CSVParser.parse(block.replaceFirst("[\\r\\n]+$", ""), CLIPBOARD)) {
            List<CSVRecord> rows = parser.stream().limit(MOST_ROWS + 1).toList();
            if (rows.size() > MOST_ROWS) {
                throw refusal("A block may have " + MOST_ROWS + " rows; use Import for more.");
            }
            return rows;
        } catch (IOException | UncheckedIOException e) {
            throw refusal("A cell opens a quotation mark and does not close it.");
        }
    }

    private static InvalidInputException refusal(String cause) {
        return new InvalidInputException("", cause);
    }
}
