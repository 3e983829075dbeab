package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Gain;

/** An antenna's peak gain in one band. */
public record BandGain(Band band, Gain gain) {
    public static BandGain of(double fromMHz, double toMHz, double dBi) {
        return new BandGain(Band.ofMegahertz(fromMHz, toMHz), InvalidInputException.at("dBi", () -> Gain.ofDbi(dBi)));
    }

    @Override
    public String toString() {
        return gain + " at " + band;
    }
}
