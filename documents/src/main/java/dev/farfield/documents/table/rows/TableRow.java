package dev.farfield.documents.table.rows;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One row of a table, read: its inputs as a mode, and access to whatever else it prints. */
public final class TableRow {
    /** What a row is called. The device is empty where the table names none. */
    public record Names(String device, String radio, String mode) {}

    private final FigureRow entry;
    private final Decimals decimals;
    private final Names names;
    private final Mode mode;
    private final RowPower power;
    private final RowAntennas antennas;
    private final Exposure exposure;

    TableRow(RowCells cells, Names names, Mode mode, RowPower power, RowAntennas antennas, Exposure exposure) {
        this.entry = cells.entry();
        this.decimals = cells.decimals();
        this.names = names;
        this.mode = mode;
        this.power = power;
        this.antennas = antennas;
        this.exposure = exposure;
    }

    public int line() {
        return entry.line();
    }

    public Names names() {
        return names;
    }

    /** Its antennas are named by their place in {@link #antennas}. */
    public Mode mode() {
        return mode;
    }

    public RowPower power() {
        return power;
    }

    public RowAntennas antennas() {
        return antennas;
    }

    /** With this row's own distance, which may not be its device's. */
    public Exposure exposure() {
        return exposure;
    }

    /** The row's text, cell by cell. */
    public Row text() {
        return entry.row();
    }

    /** The columns of the table that it stands in. */
    public List<Column> columns() {
        return entry.allColumns();
    }

    public List<TableCell> cells(Meaning meaning) {
        return entry.cells(meaning);
    }

    /** The figures under that meaning, without those that cannot be read. */
    public List<Figure> figures(Meaning meaning) {
        return entry.cells(meaning).stream()
                .map(this::figure)
                .flatMap(Optional::stream)
                .toList();
    }

    /** Empty where the cell holds no usable number. */
    public Optional<Figure> figure(TableCell cell) {
        return FigureParser.tryRead(cell, decimals);
    }

    /** The row's band, and the channel or band that each frequency column gives where it has both. */
    public List<Band> bands() {
        List<TableCell> cells = entry.cells(Meaning.FREQUENCY);
        Stream<Band> each = cells.size() < 2
                ? Stream.empty()
                : cells.stream()
                        .filter(cell -> !cell.column().heading().has(Vocabulary.TOP))
                        .map(cell -> Frequencies.read(cell, decimals));
        return Stream.concat(Stream.of(mode.band()), each).toList();
    }

    /** A device that has only this row. */
    public Device alone(List<String> ruleSets) {
        List<Antenna> parts = new ArrayList<>();
        for (RowAntennas.Use use : antennas.uses()) {
            parts.add(new Antenna(
                    mode.antennas().get(parts.size()),
                    "",
                    "",
                    "",
                    use.size(),
                    use.cableLossDb(),
                    List.of(new BandGain(mode.band(), use.gain()))));
        }
        return new Device(
                Identity.of("Row"), exposure, ruleSets, parts, List.of(Radio.of(names.radio(), List.of(mode))), null);
    }

    public FigureRow entry() {
        return entry;
    }

    /** The cells and sentences that its inputs come from. */
    public List<TableCell> sources() {
        return Stream.concat(
                        power.from().stream().map(Figure::cell),
                        Stream.of(Meaning.values())
                                .filter(meaning -> meaning.role() == Meaning.Role.INPUT)
                                .flatMap(meaning -> cells(meaning).stream()))
                .filter(cell -> !cell.isAssumed())
                .toList();
    }
}
