package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import dev.farfield.core.rules.RuleTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Gathers an assessment's cautions: one for each kind, naming the modes it concerns. */
final class Cautions {
    /** Above this gain an antenna of unknown size is taken to be an aperture. */
    private static final double APERTURE_FROM_DBI = 10;

    private final Judgement judgement;
    private final List<Caution> cautions = new ArrayList<>();

    private Cautions(Judgement judgement) {
        this.judgement = judgement;
    }

    static List<Caution> of(Judgement judgement) {
        Cautions all = new Cautions(judgement);
        all.nearField();
        all.unconfirmedTables();
        all.add(
                "duty-basis",
                mode -> mode.emission.mode().dutyPercent() < 100
                        && mode.emission.mode().dutyBasis().isEmpty(),
                "A duty factor under 100 % is used with no basis given for {modes}. Only source-based time averaging may be claimed.");
        if (judgement.device.exposure().environment() == Environment.OCCUPATIONAL) {
            all.cautions.add(
                    new Caution(
                            "occupational",
                            "Occupational limits are used. They hold only for people who know of the exposure and can control it."));
        }
        all.add(
                "total-power",
                mode -> mode.emission.mode().power() instanceof ModePower.Conducted
                        && mode.emission.antennas().size() > 1,
                "One power is given for several antennas in {modes}. It is taken as the total over all chains, not as the power of each.");
        all.add(
                "radiated-power",
                mode -> mode.byExemption() && !mode.emission.conducted(),
                "Only a radiated power is known for {modes}. Conducted power is taken as EIRP, less the antenna's gain where one is named.");
        all.add(
                "distance-floor",
                mode -> mode.byExemption()
                        && mode.routes().thresholds().stream().anyMatch(Threshold::floored),
                "The distance is under 5 mm, and is taken as 5 mm in the exemption threshold for {modes}.");
        all.add(
                "outside-result",
                mode -> mode.outside != null,
                "An outside result decides for {modes}, and does not follow edits. Check that it was obtained at this power, antenna and distance.");
        return all.cautions;
    }

    /** The further of λ/2π and 2D²/λ, over the band and the mode's antennas. */
    private static double farFieldFromCm(Emission emission) {
        Band band = emission.mode().band();
        double boundary = PlaneWave.reactiveBoundaryCm(band);
        for (Antenna antenna : emission.antennas()) {
            Distance size = antenna.size();
            Gain gain = antenna.gainIn(band);
            if (size != null) {
                boundary = Math.max(
                        boundary,
                        2 * size.centimetres() * size.centimetres() / band.to().wavelengthCm());
            } else if (gain.dBi() > APERTURE_FROM_DBI) {
                // With D = λ√G/π the boundary is 2λG/π², which is furthest at the bottom of the band.
                boundary = Math.max(boundary, 2 * band.from().wavelengthCm() * gain.numeric() / (Math.PI * Math.PI));
            }
        }
        return boundary;
    }

    private void nearField() {
        List<String> names = new ArrayList<>();
        double furthest = 0;
        for (JudgedMode mode : judgement.modes) {
            double boundary = farFieldFromCm(mode.emission);
            if (mode.exposure.distance().centimetres() < boundary) {
                names.add(mode.emission.label());
                furthest = Math.max(furthest, boundary);
            }
        }
        if (!names.isEmpty()) {
            cautions.add(new Caution(
                    "near-field",
                    "The distance is in the near field for " + Names.list(names)
                            + ". The far field starts as far out as " + Numbers.up(furthest, 1)
                            + " cm; closer in, far-field figures are only estimates."));
        }
    }

    private void unconfirmedTables() {
        Map<String, RuleTable> tables = new LinkedHashMap<>();
        for (JudgedMode mode : judgement.modes) {
            if (mode.byExemption()) {
                mode.routes().thresholds().stream()
                        .filter(Threshold::unconfirmed)
                        .forEach(threshold -> tables.put(threshold.table().id(), threshold.table()));
            } else if (mode.outside == null && mode.limit != null && mode.limit.unconfirmed()) {
                RuleTable table = mode.ruleSet.limitTable(mode.exposure.environment());
                tables.put(table.id(), table);
            }
        }
        for (RuleTable table : tables.values()) {
            cautions.add(new Caution(
                    "unconfirmed-table",
                    "The verdict rests on figures that have not been checked against the standard: " + table.title()
                            + ", " + table.clause() + "."));
        }
    }

    private void add(String code, Predicate<JudgedMode> applies, String message) {
        List<String> names = new ArrayList<>();
        for (JudgedMode mode : judgement.modes) {
            if (applies.test(mode)) {
                names.add(mode.emission.label());
            }
        }
        if (!names.isEmpty()) {
            cautions.add(new Caution(code, message.replace("{modes}", Names.list(names))));
        }
    }
}
