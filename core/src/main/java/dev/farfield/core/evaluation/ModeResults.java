package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.quantity.Band;
import java.util.List;

/** Writes a judged mode out as its result. */
final class ModeResults {
    private ModeResults() {}

    static ModeResult of(JudgedMode mode, Headrooms headrooms, boolean working) {
        Emission emission = mode.emission;
        Band band = emission.mode().band();
        Routes routes = mode.routes();
        Threshold shown = routes.shown(emission.conductedMw(), emission.eirpMw());
        double eField = PlaneWave.eFieldVm(emission.densityMwCm2());
        Double minDistance = JudgedMode.known(mode.exposure.distance().centimetres() * Math.sqrt(mode.forDistance()));
        Headroom alone = Headrooms.alone(mode);
        // An obstacle means that no gain passes, but there is still one at which the ratio is 1.
        boolean passable = mode.obstacle == null;
        ModeResult result = new ModeResult(
                emission.radio(),
                emission.mode().name(),
                mode.verdict(),
                band.fromMHz(),
                band.toMHz(),
                emission.conducted(),
                emission.conductedDbm(),
                emission.antennas().isEmpty() ? null : emission.gainDbi(),
                emission.eirpDbm(),
                emission.densityMwCm2(),
                eField,
                eField / PlaneWave.IMPEDANCE_OHMS,
                mode.limit,
                JudgedMode.known(mode.farField),
                JudgedMode.known(mode.alone),
                minDistance,
                alone == null ? null : alone.maxGainDbi(),
                shown == null ? null : exemption(shown, emission),
                mode.byExemption()
                        ? routes.thresholds().stream()
                                .map(each -> exemption(each, emission))
                                .toList()
                        : List.of(),
                mode.outside,
                passable ? alone : null,
                passable ? headrooms.together(mode) : null,
                Reasons.of(mode),
                List.of());
        return working ? result.withSteps(ModeWorking.of(mode, routes, result)) : result;
    }

    static Exemption exemption(Threshold threshold, Emission emission) {
        double compared = threshold.compared().milliwatts(emission.conductedMw(), emission.eirpMw());
        boolean exempt = Numbers.withinLimit(threshold.ratio(emission.conductedMw(), emission.eirpMw()));
        String note = threshold.floored() ? "The distance is taken as 5 mm." : "";
        Threshold.Rounding rounding = threshold.rounding();
        if (rounding != null) {
            note = "(P/d) √F = %s after rounding (%s unrounded), against %s. %s"
                    .formatted(
                            Numbers.fixed(rounding.rounded(compared), 1),
                            Numbers.significant(rounding.unrounded(compared)),
                            Numbers.fixed(rounding.most(), 1),
                            note)
                    .strip();
        }
        return new Exemption(
                threshold.route(),
                threshold.table().id(),
                threshold.compared().symbol(),
                compared,
                threshold.milliwatts(),
                threshold.frequencyMHz(),
                exempt,
                !threshold.standalone(),
                note);
    }
}
