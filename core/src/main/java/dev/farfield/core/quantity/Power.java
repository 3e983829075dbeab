package dev.farfield.core.quantity;

import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.internal.Require;

/** A power, from -150 to 120 dBm. */
public record Power(double dBm) {
    public Power {
        dBm = Require.between("", dBm, -150, 120, "dBm");
    }

    public static Power ofDbm(double dBm) {
        return new Power(dBm);
    }

    public static Power ofMilliwatts(double milliwatts) {
        return new Power(Decibels.of(Require.positive("", milliwatts, 1e-15, 1e12, "mW")));
    }

    public static Power ofWatts(double watts) {
        return ofMilliwatts(Require.positive("", watts, 1e-18, 1e9, "W") * 1000);
    }

    public double milliwatts() {
        return Decibels.toRatio(dBm);
    }

    @Override
    public String toString() {
        return Numbers.exact(dBm) + " dBm";
    }
}
