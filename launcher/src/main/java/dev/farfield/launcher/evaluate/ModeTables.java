package dev.farfield.launcher.evaluate;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.AllowedGain;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.Governed;
import dev.farfield.core.evaluation.Headroom;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** An assessment's modes as tables of text. Each mode is shown with the figures that decide it. */
final class ModeTables {
    private ModeTables() {}

    /** The modes that are held against the limits themselves, by the quantity that governs. */
    static TextTable exposures(Assessment assessment) {
        TextTable table = new TextTable(
                "Radio",
                "Mode",
                ">MHz",
                ">cm",
                ">EIRP dBm",
                "Antenna",
                ">Exposure",
                ">Limit",
                "Unit",
                ">% of limit",
                ">% stimulation",
                ">Min. cm",
                "Verdict");
        boolean oneDistance = assessment.modes().stream()
                        .map(ModeResult::distanceCm)
                        .distinct()
                        .count()
                == 1;
        for (ModeResult mode : assessment.modes()) {
            if (mode.basis() == ModeBasis.EXEMPTION || (mode.basis() == ModeBasis.OUTSIDE && mode.portable())) {
                continue;
            }
            Governed figure = Governed.of(mode, assessment.edition());
            Double limit = figure.limit();
            table.add(
                    mode.radio(),
                    mode.mode(),
                    Numbers.exact(mode.frequencyMHz()),
                    oneDistance ? "" : Numbers.exact(mode.distanceCm()),
                    shown(mode.eirpDbm(), value -> Numbers.fixed(value, 2)),
                    mode.options().isEmpty() ? "" : String.join(" + ", mode.antennas()),
                    shown(
                            figure.value(),
                            value -> limit == null ? Numbers.significant(value) : Numbers.against(value, limit)),
                    shown(limit, Numbers::significant),
                    figure.unit() + " (" + figure.symbol() + ")",
                    shown(mode.ratio(), Numbers::percent),
                    shown(mode.stimulationRatio(), Numbers::percent),
                    shown(mode.minDistanceCm(), value -> Numbers.up(value, 1)),
                    mode.verdict().label() + (mode.outsideResult() == null ? "" : " (outside result)"));
        }
        return table;
    }

    static TextTable headroom(Assessment assessment) {
        TextTable table = new TextTable(
                "Radio",
                "Mode",
                ">Margin dB",
                ">Together",
                ">Max. dBm",
                ">Max. dBi",
                ">Capped dBi",
                "Verdict",
                "Exemption");
        boolean sums = assessment.combinations().stream()
                .anyMatch(each -> each.shares().size() > 1);
        for (ModeResult mode : assessment.modes()) {
            if (mode.basis() == ModeBasis.MEASURED) {
                continue;
            }
            Headroom alone = mode.alone();
            Headroom together = mode.together();
            AllowedGain gain = mode.allowedGain();
            Double mostGain = gain == null ? null : gain.togetherDbi();
            table.add(
                    mode.radio(),
                    mode.mode(),
                    alone == null ? "" : Numbers.down(alone.marginDb(), 2),
                    together == null || !sums ? "" : Numbers.down(together.marginDb(), 2),
                    together == null ? "" : Numbers.down(together.maxPowerDbm(), 2),
                    shown(mostGain, value -> Double.isInfinite(value) ? "any" : Numbers.down(value, 2)),
                    gain == null ? "" : shown(gain.capDbi(), value -> Numbers.down(value, 2)),
                    assessment.basis() == Basis.MPE ? "" : mode.verdict().label(),
                    exemption(mode));
        }
        return table;
    }

    private static String exemption(ModeResult mode) {
        Exemption exemption = mode.exemption();
        if (mode.outsideResult() != null) {
            return "Outside result: " + mode.outsideResult();
        }
        return exemption == null
                ? ""
                : "%s, %s: %s of %s mW"
                        .formatted(
                                exemption.exempt() ? "Exempt" : "Not exempt",
                                exemption.route(),
                                Numbers.against(exemption.comparedMw(), exemption.thresholdMw()),
                                Numbers.significant(exemption.thresholdMw()));
    }

    private static String shown(@Nullable Double value, DoubleFunction<String> format) {
        return value == null || value.isNaN() ? "" : format.apply(value);
    }
}
