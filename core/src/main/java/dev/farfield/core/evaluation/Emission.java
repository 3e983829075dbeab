package dev.farfield.core.evaluation;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.internal.Decibels;
import java.util.ArrayList;
import java.util.List;

/**
 * What a mode radiates, which is the same under every rule set. A figure is NaN where it is not known: every one for measured
 * fields, and those that need a gain where a conducted mode has no antenna.
 *
 * @param exposure at the mode's own distance
 * @param antennas one per chain, after alternatives
 * @param statedDbm the power with tolerance, at the ports or radiated as the mode gives it; ERP and fields are made EIRP
 * @param gainDbi net directional gain, or 0 for a radiated power with no antenna
 * @param conductedMw time-averaged, as are eirpMw and densityMwCm2
 */
record Emission(
        String radio,
        Mode mode,
        Exposure exposure,
        List<Antenna> antennas,
        double statedDbm,
        double gainDbi,
        double conductedDbm,
        double eirpDbm,
        double conductedMw,
        double eirpMw,
        double densityMwCm2) {

    static List<List<Emission>> byRadio(Device device, AntennaChoice antennas) {
        List<List<Emission>> radios = new ArrayList<>();
        for (Radio radio : device.radios()) {
            List<Emission> emissions = new ArrayList<>(radio.modes().size());
            for (Mode mode : radio.modes()) {
                emissions.add(of(radio.name(), mode, device.exposure().of(mode), antennas.worst(mode)));
            }
            radios.add(emissions);
        }
        return radios;
    }

    static Emission of(String radio, Mode mode, Exposure exposure, List<Antenna> antennas) {
        double stated = mode.output() instanceof ModePower power ? power.totalDbm() + mode.toleranceDb() : Double.NaN;
        boolean conducted = mode.output().conducted();
        double gain = antennas.isEmpty() ? (conducted ? Double.NaN : 0) : directionalGainDbi(antennas, mode);
        double conductedDbm = conducted ? stated : stated - gain;
        double eirpDbm = conducted ? stated + gain : stated;
        double duty = mode.dutyPercent() / 100;
        double eirpMw = Decibels.toRatio(eirpDbm) * duty;
        double d = exposure.distance().centimetres();
        double density = exposure.reflectionFactor() * eirpMw / (4 * Math.PI * d * d);
        return new Emission(
                radio,
                mode,
                exposure,
                antennas,
                stated,
                gain,
                conductedDbm,
                eirpDbm,
                Decibels.toRatio(conductedDbm) * duty,
                eirpMw,
                density);
    }

    Emission withAntennas(List<Antenna> chains) {
        return of(radio, mode, exposure, chains);
    }

    String label() {
        return radio + " / " + mode.name();
    }

    boolean conducted() {
        return mode.output().conducted();
    }

    boolean eirpKnown() {
        return !Double.isNaN(eirpDbm);
    }

    double distanceCm() {
        return exposure.distance().centimetres();
    }

    // KDB 662911: correlated chains add as fields, uncorrelated ones as powers.
    private static double directionalGainDbi(List<Antenna> antennas, Mode mode) {
        if (antennas.size() == 1) {
            return antennas.getFirst().netGainDbi(mode.band());
        }
        double sum = 0;
        for (Antenna antenna : antennas) {
            double gain = Decibels.toRatio(antenna.netGainDbi(mode.band()));
            sum += mode.correlated() ? Math.sqrt(gain) : gain;
        }
        return Decibels.of((mode.correlated() ? sum * sum : sum) / antennas.size());
    }
}
