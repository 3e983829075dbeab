package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.bands.PowerCap;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Gain;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a judged mode out as its result. */
final class ModeResults {
    private ModeResults() {}

    static ModeResult of(JudgedMode mode, Judgement judgement, Headrooms headrooms, boolean working) {
        Emission emission = mode.emission;
        Band band = emission.mode().band();
        Routes routes = mode.routes();
        Threshold shown = routes.shown(emission.conductedMw(), emission.eirpMw());
        double eField = PlaneWave.eFieldVm(emission.densityMwCm2());
        double hField = eField / PlaneWave.IMPEDANCE_OHMS;
        if (emission.mode().output() instanceof MeasuredFields fields) {
            eField = Objects.requireNonNullElse(fields.eVm(), Double.NaN);
            hField = Objects.requireNonNullElse(fields.hAm(), Double.NaN);
        }
        Double minDistance = MinDistance.of(mode);
        Headroom room = Headrooms.alone(mode);
        // An obstacle means that no gain passes, but there is still one at which the ratio is 1.
        Headroom alone = mode.obstacle == null ? room : null;
        Headroom together = mode.obstacle == null ? headrooms.together(mode) : null;
        AllowedGain allowed = allowedGain(mode, AllowedGain.of(alone, together), headrooms);
        return new ModeResult(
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
                hField,
                mode.limit,
                JudgedMode.known(mode.farField),
                mode.share(mode.alone).ratio(),
                minDistance,
                room == null ? null : room.maxGainDbi(),
                shown == null ? null : exemption(shown, emission),
                mode.byExemption()
                        ? routes.thresholds().stream()
                                .map(each -> exemption(each, emission))
                                .toList()
                        : List.of(),
                mode.outside,
                alone,
                together,
                Reasons.of(mode),
                working ? ModeWorking.of(mode, minDistance, alone) : List.of(),
                mode.basis,
                emission.distanceCm(),
                emission.mode().bandName(),
                names(emission.antennas()),
                options(mode, judgement.antennas),
                allowed,
                mode.stimulation);
    }

    /** The largest gain does not depend on the present one, so where that is unknown any antenna serves to find it. */
    private static @Nullable AllowedGain allowedGain(
            JudgedMode mode, @Nullable AllowedGain withOwnAntenna, Headrooms headrooms) {
        AllowedGain allowed = withOwnAntenna;
        if (mode.emission.mode().gainUnknown()) {
            BandGain isotropic = new BandGain(mode.emission.mode().band(), Gain.ofDbi(0));
            JudgedMode probe = mode.withAntennas(List.of(Antenna.of("Isotropic", List.of(isotropic))));
            allowed = probe.obstacle == null && mode.outside == null
                    ? AllowedGain.of(Headrooms.alone(probe), headrooms.together(probe))
                    : null;
        }
        PowerCap cap = mode.cap();
        return allowed == null || cap == null ? allowed : allowed.under(cap, mode.emission.statedDbm());
    }

    private static List<AntennaOption> options(JudgedMode mode, AntennaChoice antennas) {
        Mode given = mode.emission.mode();
        if (!mode.emission.conducted() || !antennas.hasAlternatives(given)) {
            return List.of();
        }
        return antennas.usable(given).stream()
                .map(antenna -> {
                    JudgedMode option = mode.withAntennas(antennas.with(antenna, given));
                    Emission emission = option.emission;
                    return new AntennaOption(
                            antenna.name(),
                            emission.gainDbi(),
                            emission.eirpDbm(),
                            emission.densityMwCm2(),
                            option.share(option.alone).ratio(),
                            MinDistance.of(option),
                            option.verdict(),
                            mode.emission.antennas().contains(antenna));
                })
                .toList();
    }

    private static List<String> names(List<Antenna> antennas) {
        return antennas.size() == 1
                ? List.of(antennas.getFirst().name())
                : antennas.stream().map(Antenna::name).toList();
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
                note,
                threshold.sumFactor(),
                rounding == null ? null : new Exemption.TestValue(rounding.rounded(compared), rounding.most()));
    }
}
