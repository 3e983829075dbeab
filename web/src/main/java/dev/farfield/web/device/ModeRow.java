package dev.farfield.web.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.web.device.edit.AntennaText;
import dev.farfield.web.device.edit.PowerText;
import dev.farfield.web.ui.Anchors;
import dev.farfield.web.ui.Formats;
import java.util.List;
import java.util.StringJoiner;

/**
 * The text of one row of the grid.
 *
 * @param notes the inputs that have no column, in words; empty where they are all as usual
 */
public record ModeRow(
        String id,
        String label,
        String name,
        String band,
        String power,
        String tolerance,
        String kind,
        String antennas,
        String duty,
        String notes,
        String eirp,
        String density,
        List<MarketCell> markets) {

    /** Takes the mode's position in the device, which is also its position in each assessment. */
    static ModeRow of(Radio radio, Mode mode, Result result, int position) {
        ModeResult first = result.assessments().getFirst().modes().get(position);
        return new ModeRow(
                Anchors.modeAnchor(radio.name(), mode.name()),
                radio.name() + " " + mode.name(),
                mode.name(),
                mode.band().range(),
                PowerText.of(mode.power()),
                Numbers.exact(mode.toleranceDb()),
                mode.power().kind(),
                AntennaText.of(mode.antennas()),
                Numbers.exact(mode.dutyPercent()),
                notes(mode),
                Formats.db(first.eirpDbm()),
                density(first, result, position),
                result.assessments().stream()
                        .map(market -> MarketCell.of(market, market.modes().get(position)))
                        .toList());
    }

    // One column serves every market, so it shows the digits that set it apart from any limit it exceeds.
    private static String density(ModeResult mode, Result result, int position) {
        double density = mode.powerDensityMwCm2();
        double nearestExceeded = 0;
        for (var market : result.assessments()) {
            Double limit = market.modes().get(position).limitMwCm2();
            if (limit != null && limit < density) {
                nearestExceeded = Math.max(nearestExceeded, limit);
            }
        }
        return nearestExceeded > 0 ? Numbers.against(density, nearestExceeded) : Formats.number(density);
    }

    private static String notes(Mode mode) {
        StringJoiner notes = new StringJoiner("; ");
        if (!mode.correlated() && mode.antennas().size() > 1) {
            notes.add("uncorrelated chains");
        }
        if (!mode.dutyBasis().isEmpty()) {
            notes.add("duty: " + mode.dutyBasis());
        }
        if (!mode.evaluations().isEmpty()) {
            notes.add(Formats.count(mode.evaluations().size(), "outside result"));
        }
        return notes.toString();
    }
}
