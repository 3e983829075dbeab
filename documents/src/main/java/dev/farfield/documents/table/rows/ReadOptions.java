package dev.farfield.documents.table.rows;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.table.headings.ColumnType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null or empty is left to the file.
 *
 * @param band for rows that state no frequency
 * @param columns corrections, by {@link Column#number}
 * @param radios each row's radio, by its place among the rows of figures, from 0
 * @param base the device that the table revises, which supplies whatever the table does not state
 */
public record ReadOptions(
        List<String> ruleSets,
        @Nullable Distance distance,
        @Nullable Environment environment,
        @Nullable Band band,
        String sheet,
        Map<Integer, ColumnType> columns,
        Map<Integer, String> radios,
        @Nullable Device base) {
    public static final ReadOptions NONE = new ReadOptions(List.of(), null, null, null, "", Map.of(), Map.of(), null);

    public ReadOptions {
        ruleSets = ruleSets.stream().distinct().toList();
        columns = Map.copyOf(columns);
        radios = Map.copyOf(radios);
    }

    public ReadOptions withRuleSets(List<String> ruleSets) {
        return new ReadOptions(ruleSets, distance, environment, band, sheet, columns, radios, base);
    }

    public ReadOptions withDistance(@Nullable Distance distance) {
        return new ReadOptions(ruleSets, distance, environment, band, sheet, columns, radios, base);
    }

    public ReadOptions withEnvironment(@Nullable Environment environment) {
        return new ReadOptions(ruleSets, distance, environment, band, sheet, columns, radios, base);
    }

    public ReadOptions withBand(@Nullable Band band) {
        return new ReadOptions(ruleSets, distance, environment, band, sheet, columns, radios, base);
    }

    public ReadOptions withSheet(String sheet) {
        return new ReadOptions(ruleSets, distance, environment, band, sheet, columns, radios, base);
    }

    public ReadOptions withColumns(Map<Integer, ColumnType> columns) {
        return new ReadOptions(ruleSets, distance, environment, band, sheet, columns, radios, base);
    }

    public ReadOptions withRadios(Map<Integer, String> radios) {
        return new ReadOptions(ruleSets, distance, environment, band, sheet, columns, radios, base);
    }

    public ReadOptions withBase(@Nullable Device base) {
        return new ReadOptions(ruleSets, distance, environment, band, sheet, columns, radios, base);
    }

    /** The device with these rule sets, distance and environment in place of its own. */
    public Device applyTo(Device device) {
        Exposure exposure =
                distance == null ? device.exposure() : device.exposure().withDistance(distance);
        Device exposed = device.withExposure(environment == null ? exposure : exposure.withEnvironment(environment));
        return ruleSets.isEmpty() ? exposed : exposed.withRuleSets(ruleSets);
    }
}
