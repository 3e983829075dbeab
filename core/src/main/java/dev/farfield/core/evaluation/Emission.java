package dev.farfield.core.evaluation;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Power;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a mode radiates, which is the same under every rule set.
 *
 * @param antennas one per chain
 * @param statedDbm the power with tolerance, at the ports or radiated as the mode gives it; ERP and fields are made EIRP
 * @param gainDbi net directional gain, or 0 where no antenna is named
 * @param conductedMw time-averaged, as are eirpMw and densityMwCm2
 */
record Emission(
        String radio,
        Mode mode,
        List<Antenna> antennas,
        double statedDbm,
        double gainDbi,
        double conductedDbm,
        double eirpDbm,
        double conductedMw,
        double eirpMw,
        double densityMwCm2) {
    /** Turns dBµV/m at 1 m into dBm EIRP. */
    static final double FIELD_TO_EIRP_DB = 104.77;

    static List<List<Emission>> byRadio(Device device) {
        Map<String, Antenna> antennas = new HashMap<>();
        device.antennas().forEach(antenna -> antennas.put(antenna.name(), antenna));
        List<List<Emission>> radios = new ArrayList<>();
        for (Radio radio : device.radios()) {
            List<Emission> emissions = new ArrayList<>(radio.modes().size());
            for (Mode mode : radio.modes()) {
                List<Antenna> chains = new ArrayList<>(mode.antennas().size());
                mode.antennas().forEach(name -> chains.add(Objects.requireNonNull(antennas.get(name))));
                emissions.add(of(radio.name(), mode, chains, device.exposure()));
            }
            radios.add(emissions);
        }
        return radios;
    }

    static double netGainDbi(Antenna antenna, Band band) {
        return antenna.gainIn(band).dBi() - antenna.cableLossDb();
    }

    String label() {
        return radio + " / " + mode.name();
    }

    boolean conducted() {
        return mode.power().conducted();
    }

    private static Emission of(String radio, Mode mode, List<Antenna> antennas, Exposure exposure) {
        double stated = nominalDbm(mode.power()) + mode.toleranceDb();
        double gain = directionalGainDbi(antennas, mode);
        boolean conducted = mode.power().conducted();
        double conductedDbm = conducted ? stated : stated - gain;
        double eirpDbm = conducted ? stated + gain : stated;
        double duty = mode.dutyPercent() / 100;
        double eirpMw = Decibels.toRatio(eirpDbm) * duty;
        double d = exposure.distance().centimetres();
        double density = exposure.reflectionFactor() * eirpMw / (4 * Math.PI * d * d);
        return new Emission(
                radio,
                mode,
                antennas,
                stated,
                gain,
                conductedDbm,
                eirpDbm,
                Decibels.toRatio(conductedDbm) * duty,
                eirpMw,
                density);
    }

    private static double nominalDbm(ModePower power) {
        return switch (power) {
            case ModePower.Conducted total -> total.power().dBm();
            case ModePower.Chains chains ->
                Decibels.of(
                        chains.chains().stream().mapToDouble(Power::milliwatts).sum());
            case ModePower.Eirp eirp -> eirp.power().dBm();
            case ModePower.Erp erp -> erp.power().dBm() + Decibels.DIPOLE_DBI;
            case ModePower.Field field -> field.dBuVPerM() + 2 * Decibels.of(field.atM()) - FIELD_TO_EIRP_DB;
        };
    }

    // KDB 662911: correlated chains add as fields, uncorrelated ones as powers.
    private static double directionalGainDbi(List<Antenna> antennas, Mode mode) {
        if (antennas.size() <= 1) {
            return antennas.isEmpty() ? 0 : netGainDbi(antennas.getFirst(), mode.band());
        }
        double sum = 0;
        for (Antenna antenna : antennas) {
            double gain = Decibels.toRatio(netGainDbi(antenna, mode.band()));
            sum += mode.correlated() ? Math.sqrt(gain) : gain;
        }
        return Decibels.of((mode.correlated() ? sum * sum : sum) / antennas.size());
    }
}
