package dev.farfield.web.tables;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.rows.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of the import's preview.
 *
 * @param place among the table's rows of figures; -1 for a device file's mode, whose radio is fixed
 * @param was the radio that the file gives it
 * @param ratios one for each of the first device's markets
 */
public record PreviewRow(
        int place,
        String line,
        String device,
        String radio,
        String was,
        ModeResult result,
        Mode mode,
        List<Ratio> ratios) {
    private static final int MOST = 100;

    /** Null where the mode has no ratio in a market. */
    public record Ratio(@Nullable Double value) {}

    static List<PreviewRow> of(ReadTable table, List<Device> devices, Posted posted, Evaluator evaluator) {
        List<PreviewRow> rows = new ArrayList<>();
        Map<String, Device> byName = table.devicesByName();
        for (TableRow row : table.rows().subList(0, Math.min(MOST, table.rows().size()))) {
            Device owner = devices.size() == 1
                    ? devices.getFirst()
                    : Objects.requireNonNull(byName.get(row.names().device()));
            List<Assessment> markets = evaluator
                    .evaluate(row.alone(devices.getFirst().ruleSets()).withExposure(owner.exposure()))
                    .assessments();
            String radio = row.names().radio();
            rows.add(new PreviewRow(
                    rows.size(),
                    String.valueOf(row.line()),
                    row.names().device(),
                    radio,
                    posted.was("radio-" + rows.size(), radio),
                    markets.getFirst().modes().getFirst(),
                    row.mode(),
                    ratios(markets, 0)));
        }
        return rows;
    }

    /** The modes of a device file, under the conditions of the device that they are saved to. */
    static List<PreviewRow> of(Device file, Device saved, Evaluator evaluator) {
        List<Assessment> markets = evaluator
                .evaluate(file.withExposure(saved.exposure()).withRuleSets(saved.ruleSets()))
                .assessments();
        List<PreviewRow> rows = new ArrayList<>();
        for (Radio radio : file.radios()) {
            for (Mode mode : radio.modes().subList(0, Math.min(radio.modes().size(), MOST - rows.size()))) {
                rows.add(new PreviewRow(
                        -1,
                        "",
                        "",
                        radio.name(),
                        "",
                        markets.getFirst().modes().get(rows.size()),
                        mode,
                        ratios(markets, rows.size())));
            }
        }
        return rows;
    }

    /** The power before gain and with tolerance, or a dash where it was given as radiated. */
    public @Nullable Double conductedDbm() {
        return result.conducted() ? Double.valueOf(result.conductedDbm()) : null;
    }

    private static List<Ratio> ratios(List<Assessment> markets, int mode) {
        return markets.stream()
                .map(market -> new Ratio(market.modes().get(mode).ratio()))
                .toList();
    }
}
