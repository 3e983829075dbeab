package dev.farfield.core.evaluation;

import static dev.farfield.core.Numbers.exact;
import static dev.farfield.core.Numbers.significant;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.internal.PlaneWave;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The steps from a mode's inputs to its power density and fields. */
final class EmissionWorking {
    private static final String FAR_FIELD = "Far-field model";

    private EmissionWorking() {}

    static List<Step> of(Emission emission) {
        Mode mode = emission.mode();
        Exposure exposure = emission.exposure();
        List<Step> steps = new ArrayList<>(List.of(power(emission)));
        if (!emission.eirpKnown()) {
            return steps;
        }
        if (!emission.antennas().isEmpty()) {
            steps.add(gain(emission));
        }
        if (emission.conducted()) {
            steps.add(new Step(
                    "EIRP",
                    "EIRP = P + G",
                    dB(emission.statedDbm()) + " dBm + " + dB(emission.gainDbi()) + " dBi",
                    dBm(emission.eirpDbm()),
                    FAR_FIELD));
        }
        double eField = PlaneWave.eFieldVm(emission.densityMwCm2());
        String density = significant(emission.densityMwCm2() * PlaneWave.W_M2_PER_MW_CM2) + " W/m²";
        steps.add(new Step(
                "Power density",
                "S = reflection × duty × EIRP / (4π d²)",
                "%s × %s %% × %s mW / (4π × (%s)²)"
                        .formatted(
                                exact(exposure.reflectionFactor()),
                                exact(mode.dutyPercent()),
                                significant(Decibels.toRatio(emission.eirpDbm())),
                                exposure.distance()),
                significant(emission.densityMwCm2()) + " mW/cm² = " + density,
                FAR_FIELD));
        steps.add(new Step(
                "Electric field",
                "E = √(120π S)",
                "√(120π Ω × " + density + ")",
                significant(eField) + " V/m",
                FAR_FIELD));
        steps.add(new Step(
                "Magnetic field",
                "H = E / 120π",
                significant(eField) + " V/m / 120π Ω",
                significant(eField / PlaneWave.IMPEDANCE_OHMS) + " A/m",
                FAR_FIELD));
        return steps;
    }

    static String dB(double value) {
        return Numbers.fixed(value, 2);
    }

    private static Step power(Emission emission) {
        String tolerance = " + " + exact(emission.mode().toleranceDb()) + " dB";
        String result = dBm(emission.statedDbm());
        String declared = "Declared power and tune-up tolerance";
        return switch (emission.mode().power()) {
            case ModePower.Conducted total ->
                new Step("Conducted power", "P = power + tolerance", total.power() + tolerance, result, declared);
            case ModePower.Chains chains ->
                new Step(
                        "Conducted power",
                        "P = 10 log(Σ chains in mW) + tolerance",
                        chains.chains().stream()
                                        .map(chain -> significant(chain.milliwatts()) + " mW")
                                        .collect(Collectors.joining(" + ", "10 log(", ")"))
                                + tolerance,
                        result,
                        "KDB 662911");
            case ModePower.Eirp eirp ->
                new Step("EIRP", "EIRP = declared EIRP + tolerance", eirp.power() + tolerance, result, declared);
            case ModePower.Erp erp ->
                new Step(
                        "EIRP",
                        "EIRP = ERP + 2.15 dB + tolerance",
                        erp.power() + " + 2.15 dB" + tolerance,
                        result,
                        declared);
            case ModePower.Field field ->
                new Step(
                        "EIRP",
                        "EIRP = E + 20 log(d) − 104.77 + tolerance",
                        exact(field.dBuVPerM()) + " dBµV/m + 20 log(" + exact(field.atM()) + " m) − "
                                + exact(Decibels.FIELD_TO_EIRP_DB) + tolerance,
                        result,
                        FAR_FIELD);
        };
    }

    private static Step gain(Emission emission) {
        Mode mode = emission.mode();
        String title = emission.conducted() ? "Antenna gain" : "Antenna gain (already in the EIRP)";
        String result = dB(emission.gainDbi()) + " dBi";
        if (emission.antennas().size() == 1) {
            Antenna antenna = emission.antennas().getFirst();
            return new Step(
                    title,
                    "G = highest gain in the band − cable loss",
                    antenna.gainIn(mode.band()) + " − " + exact(antenna.cableLossDb()) + " dB",
                    result,
                    "Antenna " + antenna.name()
                            + (mode.antennas().contains(antenna.name()) ? "" : ", the worst of the alternatives"));
        }
        String divisor = mode.correlated() ? "/20)" : "/10)";
        String terms = emission.antennas().stream()
                .map(antenna -> "10^(" + dB(antenna.netGainDbi(mode.band())) + " dBi" + divisor)
                .collect(Collectors.joining(" + "));
        return new Step(
                title,
                mode.correlated()
                        ? "G = 10 log[(Σ 10^(Gᵢ/20))² / N], correlated"
                        : "G = 10 log[Σ 10^(Gᵢ/10) / N], uncorrelated",
                "10 log[(" + terms + (mode.correlated() ? ")² / " : ") / ")
                        + emission.antennas().size() + "]",
                result,
                "KDB 662911");
    }

    private static String dBm(double value) {
        return dB(value) + " dBm = " + significant(Decibels.toRatio(value)) + " mW";
    }
}
