package dev.farfield.core.quantity;

import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Require;

/** A frequency, from 1 Hz to 1 THz. */
public record Frequency(double megahertz) {
    private static final double LIGHT_CM_PER_MICROSECOND = 29_979.2458;

    public Frequency {
        megahertz = Require.positive("", megahertz, 1e-6, 1e6, "MHz");
    }

    public static Frequency ofMegahertz(double megahertz) {
        return new Frequency(megahertz);
    }

    public double wavelengthCm() {
        return LIGHT_CM_PER_MICROSECOND / megahertz;
    }

    @Override
    public String toString() {
        return Numbers.exact(megahertz) + " MHz";
    }
}
