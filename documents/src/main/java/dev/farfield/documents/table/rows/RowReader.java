package dev.farfield.documents.table.rows;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.headings.FieldColumns;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a row of figures into a mode. It reads every part, so that all of a row's errors are found at once. */
public final class RowReader {

    private final ReadOptions options;
    private final List<RowError> errors;
    private final RowCells row;
    private final ExposureReader exposures;

    public RowReader(RowCells row, ReadOptions options, List<RowError> errors) {
        this.row = row;
        this.options = options;
        this.errors = errors;
        this.exposures = new ExposureReader(row, options);
    }

    /** Null where the row has errors, which are then in the list. */
    @Nullable
    public TableRow read(TableRow.Names names) {
        Band band = attempt(() -> band(names));
        Exposure exposure = attempt(exposures::read);
        RowPower power = attempt(() -> PowerReader.read(row, exposure == null || exposure.portable()));
        List<String> chains = power != null && power.power() instanceof ModePower.Chains
                ? power.from().stream()
                        .map(chain -> chain.cell().column().chain())
                        .toList()
                : List.of();
        RowAntennas antennas = attempt(() -> AntennaReader.read(row, chains));
        Double duty = attempt(() -> dutyPercent(power != null && power.averaged()));
        if (band == null || power == null || antennas == null || duty == null || exposure == null) {
            return null;
        }
        List<String> places = IntStream.range(0, antennas.uses().size())
                .mapToObj(String::valueOf)
                .toList();
        return attempt(() -> {
            String name = names.mode().isEmpty() ? band.toString() : names.mode();

            List<OutsideResult> results = row.entry().cells(Meaning.OUTSIDE_RESULTS).stream()
                    .map(RowReader::outsideResult)
                    .toList();
            Mode.Builder mode = Mode.builder()
                    .set(ModeField.NAME, name)
                    .set(ModeField.BAND, band)
                    .set(ModeField.BAND_NAME, bandName(band))
                    .set(ModeField.OUTPUT, power.power())
                    .set(ModeField.TOLERANCE, power.toleranceDb())
                    .set(ModeField.ANTENNAS, places)
                    .set(ModeField.CORRELATED, correlated(antennas))
                    .set(ModeField.DUTY, duty)
                    .set(ModeField.DUTY_BASIS, row.entry().text(Meaning.DUTY_BASIS))
                    .set(ModeField.EVALUATIONS, results);
            for (TableCell cell : row.entry().cells(Meaning.MODE_FIELD)) {
                ModeField<?> field = FieldColumns.headed(cell.column().heading())
                        .orElseThrow(() -> cell.refusal("is not the name of a mode's field"));
                cell.build(() -> mode.type(field, TableCell.isBlank(cell.text()) ? "" : cell.text()));
            }
            TableRow read = new TableRow(row, names, mode.build(), power, antennas, exposure);
            return results.isEmpty() && !read.mode().measured() ? read : withEvidenceAsStated(read);
        });
    }

    /** A measurement or an outside result holds for what the file states, not for a stricter exposure that the user asks for. */
    private TableRow withEvidenceAsStated(TableRow read) {
        if (options.distance() == null && options.environment() == null) {
            return read;
        }
        Device stated = read.alone(List.of("fcc")).withExposure(exposures.asStated(read.exposure()));
        Mode mode = options.applyTo(stated).modes().findFirst().orElseThrow();
        return new TableRow(row, read.names(), mode, read.power(), read.antennas(), read.exposure());
    }

    /** With one chain it changes nothing, but what a sheet says is kept. */
    private boolean correlated(RowAntennas antennas) {
        return antennas.uses().size() > 1
                ? antennas.correlated()
                : row.entry()
                        .cell(Meaning.CORRELATED)
                        .map(cell -> !cell.text().equalsIgnoreCase("no"))
                        .orElse(true);
    }

    private String bandName(Band band) {
        String name = row.entry().text(Meaning.BAND_NAME);
        if (!name.isEmpty() && BandCatalogue.standard().find(name, band).isEmpty()) {
            row.note("The frequencies do not lie in the band " + Cells.quote(name)
                    + ", so they are used without its name");
            return "";
        }
        return name;
    }

    private <T> @Nullable T attempt(Supplier<T> part) {
        try {
            return part.get();
        } catch (InvalidInputException e) {
            String message = e.field().equals("power.toleranceDb") ? "the tolerance " + e.reason() : e.getMessage();
            errors.add(new RowError(row.entry().line(), String.valueOf(message)));
            return null;
        }
    }

    private Band band(TableRow.Names names) {
        Optional<Band> stated = row.cells(Meaning.FREQUENCY).stream()
                .map(cell -> Frequencies.read(cell, row.decimals()))
                .reduce(Frequencies::spanning);
        if (stated.isPresent()) {
            refuseGigahertzAsMegahertz(stated.get());
            return stated.get();
        }
        String name = names.mode() + " | " + row.entry().section();
        Optional<Band> range = Frequencies.rangeIn(name);
        if (range.isEmpty() && options.band() != null) {
            return options.band();
        }
        Band named = range.or(() -> Frequencies.singleIn(name))
                .orElseThrow(
                        () -> new InvalidInputException(
                                "",
                                "the frequency is missing: add it, or give one for the rows that state none (--frequency-mhz)"));
        row.note("The frequency is taken from the mode's name or sub-heading");
        return named;
    }

    /** The limits at 2.412 MHz are up to 100 times those at 2412 MHz. */
    private void refuseGigahertzAsMegahertz(Band band) {
        if (band.fromMHz() > 0.4 && band.toMHz() < 11) {
            Set<Technology.Family> families = row.entry().technology().families();
            if (!families.isEmpty()
                    && !families.contains(Technology.Family.NFC)
                    && !families.contains(Technology.Family.RFID)) {
                throw new InvalidInputException(
                        "",
                        "%s is far below any band of %s: if it is in GHz, or its point sets off thousands, write it in MHz"
                                .formatted(band, families.iterator().next().label()));
            }
        }
    }

    private double dutyPercent(boolean inPowerAlready) {
        double highest = 0;
        for (Figure duty : row.figures(Meaning.DUTY)) {
            if (duty.unit() == Unit.DB && duty.value() > 0) {
                row.note(duty.cell().column().quoted()
                        + " is above 0 dB, so it is taken as a correction already made and is not applied");
                continue;
            }
            double percent = duty.unit() == Unit.PERCENT
                    ? duty.value()
                    : 100 * (duty.unit() == Unit.DB ? Unit.NUMERIC.fromBase(duty.value()) : duty.value());
            if (!(percent > 0 && percent <= 100)) {
                throw duty.cell()
                        .refusal("must be above 0 and at most 100 %, not "
                                + Cells.quote(duty.cell().text()));
            }
            highest = Math.max(highest, percent);
        }
        if (highest == 0 && row.entry().hasColumn(Meaning.DUTY)) {
            row.note("With no duty given, 100 % is used");
        } else if (highest > 0 && highest < 100 && inPowerAlready) {
            row.note("The power is time-averaged already, so the duty is not applied again");
        }
        return highest == 0 || inPowerAlready ? 100 : highest;
    }

    private static OutsideResult outsideResult(TableCell cell) {
        OutsideResult result = cell.build(() -> OutsideResult.parse(cell.text()));
        cell.build(() -> RuleBook.standard().get(result.ruleSet()));
        return result;
    }
}
