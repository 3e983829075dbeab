package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Pastes a block of spreadsheet cells into the grid, all or nothing. A block that has the modes' names stays in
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

    /** "columns" names the grid's cells from the one pasted into; a row of headings takes their place. */
    public static Device into(Device device, Typed typed) {
        List<CSVRecord> rows = rows(typed.fields().getOrDefault("block", ""));
        Optional<List<PastedColumn>> headed =
                rows.stream().findFirst().flatMap(first -> PastedColumn.headedBy(first.toList()));
        List<PastedColumn> columns =
                headed.orElseGet(() -> Stream.of(typed.text("columns").split(" ", -1))
                        .map(cell -> new PastedColumn(cell, ""))
                        .toList());
        boolean named = columns.stream().anyMatch(column -> column.cell().equals("name"));
        List<Radio> radios = new ArrayList<>(device.radios());
        int radio = radios.indexOf(Radios.named(device, typed));
        int first = typed.has("mode")
                ? radios.get(radio).modes().indexOf(Modes.named(device, typed))
                : radios.get(radio).modes().size();
        if (!named && !typed.has("mode")) {
            throw refusal("To add modes, start at their names.");
        }
        RowProblems problems = new RowProblems();
        int next = headed.isPresent() ? 1 : 0;
        for (; next < rows.size() && radio < radios.size(); radio++, first = 0) {
            List<Mode> modes = new ArrayList<>(radios.get(radio).modes());
            int stored = modes.size();
            for (int at = first; next < rows.size() && (named || at < stored); at++, next++) {
                String row = "Row " + (next + 1);
                Typed cells = cells(rows.get(next), columns, row, problems);
                if (at < stored) {
                    Mode mode = modes.get(at);
                    modes.set(
                            at,
                            problems.read(
                                            row,
                                            cells,
                                            mode.output().kind(),
                                            device,
                                            () -> ModeCells.change(mode, cells, device))
                                    .orElse(mode));
                } else if (cells.fields().values().stream().anyMatch(text -> !text.isEmpty())) {
                    problems.read(row, cells, NewRow.kind(modes), device, () -> ModeCells.create(cells, modes, device))
                            .ifPresent(modes::add);
                }
            }
            if (distinct(modes, problems)) {
                radios.set(radio, radios.get(radio).withModes(modes));
            }
        }
        if (next < rows.size()) {
            problems.add("The block has more rows than there are modes below. To add modes, start at their names");
        }
        problems.refuseIfAny();
        return device.withRadios(radios);
    }

    private static boolean distinct(List<Mode> modes, RowProblems problems) {
        Set<String> names = new HashSet<>();
        List<String> repeated = modes.stream()
                .map(Mode::name)
                .filter(name -> !names.add(name))
                .distinct()
                .toList();
        repeated.forEach(name -> problems.add("The name \"" + name + "\" would occur twice in its radio"));
        return repeated.isEmpty();
    }

    private static Typed cells(CSVRecord row, List<PastedColumn> columns, String label, RowProblems problems) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < row.size(); i++) {
            if (i < columns.size() && !columns.get(i).cell().isEmpty()) {
                cells.put(columns.get(i).cell(), columns.get(i).text(row.get(i)));
            } else if (!row.get(i).isBlank()) {
                problems.add(label + ": \"" + row.get(i) + "\" lies beyond the last column");
                break;
            }
        }
        return new Typed(cells);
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
