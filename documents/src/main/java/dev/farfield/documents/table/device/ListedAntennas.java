package dev.farfield.documents.table.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A sheet's list of antennas: all that the modes' rows cannot say of them. Each of its rows starts with a word of its own, and gives one band. */
public final class ListedAntennas {
    public static final String ROW = "Listed antenna";
    public static final List<String> HEADER = List.of(
            "Antenna list",
            "Name",
            "From (MHz)",
            "To (MHz)",
            "Gain (dBi)",
            "Cable loss (dB)",
            "Alternative to",
            "Size (cm)",
            "Maker",
            "Part number",
            "Type");

    private static final int MOST_LINES_ABOVE = 300;

    private final Map<String, Antenna> byName = new LinkedHashMap<>();
    private final Map<String, Row> firstRows = new HashMap<>();
    private final List<Row> otherRows = new ArrayList<>();
    private List<String> header = List.of();
    private Decimals decimals = Decimals.POINT;

    public ListedAntennas(List<Row> rows, List<RowError> errors) {
        int last = -1;
        for (Row row : rows) {
            try {
                if (has(row, HEADER.getFirst()) && row.filled().size() > 3 && !holdsFigures(row)) {
                    last = row.line();
                    header = row.cells().stream().map(ListedAntennas::key).toList();
                    decimals = Decimals.of(rows.stream().limit(2_000).flatMap(each -> each.cells().stream()));
                    checkHeadings(row);
                } else if ((row.line() == last + 1 || has(row, ROW)) && holdsFigures(row)) {
                    last = row.line();
                    add(row);
                } else {
                    otherRows.add(row);
                }
            } catch (InvalidInputException e) {
                errors.add(new RowError(row.line(), String.valueOf(e.getMessage())));
            }
        }
    }

    public List<Antenna> list() {
        return List.copyOf(byName.values());
    }

    public List<Row> otherRows() {
        return otherRows;
    }

    /** The rows that describe an antenna, under {@link #HEADER}. */
    public static List<List<?>> rows(Antenna antenna) {
        Distance size = antenna.size();
        return antenna.gains().stream()
                .<List<?>>map(each -> List.of(
                        ROW,
                        antenna.name(),
                        each.band().fromMHz(),
                        each.band().toMHz(),
                        each.gain().dBi(),
                        antenna.cableLossDb(),
                        antenna.alternativeTo(),
                        size == null ? "" : size.centimetres(),
                        antenna.maker(),
                        antenna.partNumber(),
                        antenna.type()))
                .toList();
    }

    private void add(Row row) {
        if (header.isEmpty()) {
            throw new InvalidInputException(
                    "", "a listed antenna needs this header above it: " + String.join(", ", HEADER));
        }
        double from = number(row, "From (MHz)", Meaning.FREQUENCY, Unit.MHZ);
        BandGain gain = BandGain.of(
                from,
                text(row, "To (MHz)").isEmpty() ? from : number(row, "To (MHz)", Meaning.FREQUENCY, Unit.MHZ),
                number(row, "Gain (dBi)", Meaning.GAIN, Unit.DBI));
        Antenna known = byName.get(text(row, "Name"));
        Row first = Objects.requireNonNullElse(firstRows.putIfAbsent(text(row, "Name"), row), row);
        for (String heading : List.of("Cable loss (dB)", "Alternative to", "Size (cm)")) {
            if (!text(row, heading).isEmpty() && !text(row, heading).equals(text(first, heading))) {
                throw new InvalidInputException(
                        Cells.quote(heading),
                        "differs from that in the antenna's first row, and an antenna has one: make them agree");
            }
        }
        byName.put(
                text(row, "Name"),
                known != null
                        ? known.withGains(Stream.concat(known.gains().stream(), Stream.of(gain))
                                .toList())
                        : new Antenna(
                                text(row, "Name"),
                                text(row, "Maker"),
                                text(row, "Part number"),
                                text(row, "Type"),
                                text(row, "Size (cm)").isEmpty()
                                        ? null
                                        : Distance.ofCentimetres(
                                                number(row, "Size (cm)", Meaning.ANTENNA_SIZE, Unit.CM)),
                                text(row, "Cable loss (dB)").isEmpty()
                                        ? 0
                                        : number(row, "Cable loss (dB)", Meaning.CABLE_LOSS, Unit.DB),
                                List.of(gain),
                                text(row, "Alternative to")));
    }

    private String text(Row row, String heading) {
        return header.contains(key(heading)) ? row.cell(header.indexOf(key(heading))) : "";
    }

    /** A column that is passed over could be the one that makes an antenna an alternative. */
    private static void checkHeadings(Row row) {
        for (String heading : row.filled()) {
            if (HEADER.stream().noneMatch(known -> key(known).equals(key(heading)))) {
                throw new InvalidInputException(
                        "",
                        Cells.quote(heading) + " is not a heading of the antenna list: use "
                                + String.join(", ", HEADER));
            }
        }
    }

    private static boolean holdsFigures(Row row) {
        return row.cells().size() > 3 && Cells.countNumeric(row.cells(), 2) == 2;
    }

    /** Far down a long table only the first cell is looked at, to save time. */
    private boolean has(Row row, String word) {
        return row.cells().stream()
                .limit(otherRows.size() < MOST_LINES_ABOVE ? Limits.COLUMNS : 1)
                .anyMatch(cell -> cell.length() >= word.length()
                        && cell.length() < word.length() + 4
                        && key(cell).equals(key(word)));
    }

    private static String key(String text) {
        return Cells.fold(text).replaceAll("\\P{L}", "");
    }

    private double number(Row row, String heading, Meaning meaning, Unit unit) {
        return FigureParser.read(TableCell.stated(heading, meaning, unit, text(row, heading), row.place()), decimals)
                .upper();
    }
}
