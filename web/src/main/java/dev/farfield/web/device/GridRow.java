package dev.farfield.web.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.web.device.MarketColumn.ResultCell;
import dev.farfield.web.device.edit.AntennaText;
import dev.farfield.web.ui.Anchors;
import dev.farfield.web.ui.Formats;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The text of one row of the grid.
 *
 * @param bandText the band's name where that stands for exactly these frequencies, to be copied in their place
 * @param notes the inputs that have no column, in words; empty where they are all as usual
 * @param governing the antenna that gives the gain, where there are alternatives
 */
public record GridRow(
        String id,
        String label,
        String name,
        String band,
        String bandName,
        String bandText,
        String power,
        String tolerance,
        String kind,
        String antennas,
        String duty,
        String distance,
        String deviceDistance,
        String notes,
        String tuneUp,
        String gain,
        String governing,
        String eirp,
        String density,
        List<ResultCell> markets) {

    static GridRow of(Device device, String radio, Mode mode, List<MarketColumn> markets) {
        List<ModeResult> results = markets.stream()
                .map(market -> market.result(radio, mode))
                .filter(Objects::nonNull)
                .toList();
        ModeResult any = results.isEmpty() ? null : results.getFirst();
        List<OutsideResult> stale = mode.evaluations().stream()
                .filter(result -> !Coverage.exceeded(device, mode, result).isEmpty())
                .toList();
        boolean wholeBand = mode.namedBand()
                .filter(named -> named.band().equals(mode.band()))
                .isPresent();
        return new GridRow(
                Anchors.modeAnchor(radio, mode.name()),
                radio + " " + mode.name(),
                mode.name(),
                ModeField.BAND.text(mode),
                mode.bandName(),
                wholeBand ? mode.bandName() : "",
                mode.output().figures(),
                ModeField.TOLERANCE.text(mode),
                mode.output().kind(),
                AntennaText.of(mode.antennas()),
                ModeField.DUTY.text(mode),
                ModeField.DISTANCE.text(mode),
                Numbers.exact(device.exposure().distance().centimetres()),
                notes(mode),
                any == null || !any.conducted() ? Formats.MISSING : Formats.db(any.conductedDbm()),
                gain(mode, any),
                any == null || any.options().isEmpty()
                        ? ""
                        : AntennaText.of(any.antennas().stream().distinct().toList()),
                any == null ? Formats.MISSING : Formats.db(any.eirpDbm()),
                density(results),
                markets.stream().map(market -> market.cell(radio, mode, stale)).toList());
    }

    private static String gain(Mode mode, @Nullable ModeResult result) {
        if (mode.gainUnknown()) {
            return "Unknown";
        }
        return result == null || !result.conducted() ? Formats.MISSING : Formats.db(result.gainDbi());
    }

    // One column serves every market, so it shows the digits that set it apart from any limit it exceeds.
    private static String density(List<ModeResult> results) {
        List<ModeResult> farField = results.stream()
                .filter(result -> result.basis() == ModeBasis.MPE && result.eirpKnown())
                .toList();
        if (farField.isEmpty()) {
            return Formats.MISSING;
        }
        double density = farField.getFirst().powerDensityMwCm2();
        double nearestExceeded = 0;
        for (ModeResult result : farField) {
            Double limit = result.limitMwCm2();
            if (limit != null && limit < density) {
                nearestExceeded = Math.max(nearestExceeded, limit);
            }
        }
        return nearestExceeded > 0 ? Numbers.against(density, nearestExceeded) : Formats.number(density);
    }

    private static String notes(Mode mode) {
        StringJoiner notes = new StringJoiner("; ");
        for (ModeField<?> field : ModeDetails.FIELDS) {
            if (field != ModeField.DISTANCE && !field.isUsual(mode)) {
                notes.add(field.label() + ": " + field.describe(mode));
            }
        }
        if (!mode.evaluations().isEmpty()) {
            notes.add(Formats.count(mode.evaluations().size(), "outside result"));
        }
        return notes.toString();
    }
}
