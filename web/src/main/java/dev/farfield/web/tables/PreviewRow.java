package dev.farfield.web.tables;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of the import's preview.
 *
 * @param place where it stands in the file; empty for a device file's mode
 * @param choice null for a device file's mode, whose radio is fixed
 * @param sources the cells and sentences that its inputs come from
 * @param ratios one for each of the first device's markets
 */
public record PreviewRow(
        String place,
        String device,
        String radio,
        @Nullable Choice<String> choice,
        List<TableCell> sources,
        ModeResult result,
        Mode mode,
        List<MarketRatio> ratios) {
    private static final int MOST = 100;

    /** Its value is null where the mode has no ratio in a market. */
    public record MarketRatio(@Nullable Double value, boolean leftOut) {}

    /** Takes the radios that the user has given, by row, to add to. */
    static List<PreviewRow> of(
            ReadTable table, List<Device> devices, Map<Integer, String> radios, Evaluator evaluator) {
        List<PreviewRow> rows = new ArrayList<>();
        Map<String, Device> byName = table.devicesByName();
        for (TableRow row : table.rows().subList(0, Math.min(MOST, table.rows().size()))) {
            int place = rows.size();
            Device owner = devices.size() == 1
                    ? devices.getFirst()
                    : Objects.requireNonNull(byName.get(row.names().device()));
            Device read = Objects.requireNonNull(byName.get(row.names().device()));
            Mode mode = read.modes()
                    .skip(placeIn(read, row, table.rows()))
                    .findFirst()
                    .orElseThrow();
            Device alone = alone(read, row.names().radio(), mode)
                    .withExposure(owner.exposure().withDistance(read.exposure().distance()))
                    .withRuleSets(devices.getFirst().ruleSets());
            Place at = row.text().place();
            rows.add(of(
                    at.area().isEmpty() ? String.valueOf(at.line()) : at.toString(),
                    row.names().device(),
                    new Choice<>(row.names().radio(), radio -> radios.put(place, radio)),
                    row.sources(),
                    alone,
                    evaluator));
        }
        return rows;
    }

    /** The modes of a device file, under the conditions of the device that they are saved to. */
    static List<PreviewRow> of(Device file, Device saved, Evaluator evaluator) {
        return file.radios().stream()
                .flatMap(radio -> radio.modes().stream().map(mode -> alone(file, radio.name(), mode)))
                .limit(MOST)
                .map(alone -> of(
                        "",
                        "",
                        null,
                        List.of(),
                        alone.withExposure(saved.exposure()
                                        .withDistance(file.exposure().distance()))
                                .withRuleSets(saved.ruleSets()),
                        evaluator))
                .toList();
    }

    private static PreviewRow of(
            String place,
            String device,
            @Nullable Choice<String> choice,
            List<TableCell> sources,
            Device alone,
            Evaluator evaluator) {
        Mode mode = alone.modes().findFirst().orElseThrow();
        List<Assessment> markets = evaluator
                .evaluate(alone.withModes((radio, each) -> each.with(ModeField.NOT_IN, List.of())))
                .assessments();
        List<MarketRatio> ratios = markets.stream()
                .map(market -> new MarketRatio(
                        market.modes().getFirst().ratio(),
                        mode.notIn()
                                .contains(RuleBook.standard()
                                        .get(market.ruleSet())
                                        .marketId())))
                .toList();
        return new PreviewRow(
                place,
                device,
                alone.radios().getFirst().name(),
                choice,
                sources,
                markets.getFirst().modes().getFirst(),
                mode,
                ratios);
    }

    /** The power before gain and with tolerance; null where it was not given as conducted. */
    public @Nullable Double conductedDbm() {
        return result.conducted() ? Double.valueOf(result.conductedDbm()) : null;
    }

    public @Nullable Double eirpDbm() {
        return result.eirpKnown() ? Double.valueOf(result.eirpDbm()) : null;
    }

    /** A device holds its rows radio by radio. */
    private static long placeIn(Device device, TableRow row, List<TableRow> all) {
        long before = device.radios().stream()
                .takeWhile(radio -> !radio.name().equals(row.names().radio()))
                .mapToLong(radio -> radio.modes().size())
                .sum();
        return before
                + all.subList(0, all.indexOf(row)).stream()
                        .filter(other -> other.names()
                                        .device()
                                        .equals(row.names().device())
                                && other.names().radio().equals(row.names().radio()))
                        .count();
    }

    private static Device alone(Device device, String radio, Mode mode) {
        return new Device(
                device.identity(),
                device.exposure(),
                device.ruleSets(),
                device.antennas(),
                List.of(Radio.of(radio, List.of(mode))),
                null);
    }
}
