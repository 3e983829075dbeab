package dev.farfield.documents.table.rows;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.source.Cells;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null or empty is left to the file.
 *
 * @param distance in place of the device's and of every mode's own
 * @param band for rows that state no frequency
 * @param gain for rows that state none
 * @param tables the numbers of those to read
 * @param columns corrections, by {@link Column#number}
 * @param radios each row's radio, by its place among the rows of figures, from 0
 * @param asRead whether the reading stands even if it reproduces none of the printed results
 * @param base the device that the table revises, which supplies whatever the table does not state
 */
public record ReadOptions(
        List<String> ruleSets,
        @Nullable Distance distance,
        @Nullable Environment environment,
        @Nullable Band band,
        @Nullable Gain gain,
        String sheet,
        Set<Integer> tables,
        Map<Integer, ColumnType> columns,
        Map<Integer, String> radios,
        boolean asRead,
        @Nullable Device base) {
    public static final ReadOptions NONE =
            new ReadOptions(List.of(), null, null, null, null, "", Set.of(), Map.of(), Map.of(), false, null);

    public ReadOptions {
        ruleSets = ruleSets.stream().distinct().toList();
        tables = Set.copyOf(tables);
        columns = Map.copyOf(columns);
        radios = Map.copyOf(radios);
    }

    public ReadOptions withRuleSets(List<String> ruleSets) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withDistance(@Nullable Distance distance) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withEnvironment(@Nullable Environment environment) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withBand(@Nullable Band band) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withGain(@Nullable Gain gain) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withSheet(String sheet) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withTables(Set<Integer> tables) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withColumns(Map<Integer, ColumnType> columns) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withRadios(Map<Integer, String> radios) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withAsRead(boolean asRead) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    public ReadOptions withBase(@Nullable Device base) {
        return new ReadOptions(
                ruleSets, distance, environment, band, gain, sheet, tables, columns, radios, asRead, base);
    }

    /** The device with these rule sets, distance and environment in place of its own. Its evidence covers no more for that. */
    public Device applyTo(Device file) {
        file.modes()
                .filter(Mode::measured)
                .forEach(mode -> refuseCloserThan(file.exposure().of(mode).distance(), mode.name()));
        boolean stricter = file.modes()
                        .anyMatch(mode -> isCloserThan(file.exposure().of(mode).distance()))
                || (environment == Environment.GENERAL && file.exposure().environment() != environment);
        Device device = stricter ? Coverage.settled(file, null) : file;
        Device placed = distance == null
                ? device
                : device.withExposure(device.exposure().withDistance(distance))
                        .withModes((radio, mode) -> mode.with(ModeField.DISTANCE, null));
        Device exposed = environment == null
                ? placed
                : placed.withExposure(placed.exposure().withEnvironment(environment));
        return ruleSets.isEmpty() ? exposed : exposed.withRuleSets(ruleSets);
    }

    private void refuseCloserThan(Distance measuredAt, String mode) {
        if (isCloserThan(measuredAt)) {
            throw new InvalidInputException(
                    "",
                    "the fields of %s were measured at %s, and say nothing about %s"
                            .formatted(Cells.quote(mode), measuredAt, distance));
        }
    }

    private boolean isCloserThan(Distance other) {
        return distance != null && distance.centimetres() < other.centimetres();
    }
}
