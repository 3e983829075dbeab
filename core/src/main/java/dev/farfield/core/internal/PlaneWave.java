package dev.farfield.core.internal;

import dev.farfield.core.quantity.Band;

/** The relations between power density and field strength in the far field. */
public final class PlaneWave {
    public static final double IMPEDANCE_OHMS = 120 * Math.PI;
    public static final double W_M2_PER_MW_CM2 = 10;

    private PlaneWave() {}

    public static double eFieldVm(double densityMwCm2) {
        return Math.sqrt(IMPEDANCE_OHMS * densityMwCm2 * W_M2_PER_MW_CM2);
    }

    public static double densityOfE(double voltsPerMetre) {
        return voltsPerMetre * voltsPerMetre / IMPEDANCE_OHMS / W_M2_PER_MW_CM2;
    }

    public static double densityOfH(double amperesPerMetre) {
        return densityOfE(amperesPerMetre * IMPEDANCE_OHMS);
    }

    /** Where the reactive near field ends, λ/2π, at the band's longest wavelength. */
    public static double reactiveBoundaryCm(Band band) {
        return band.from().wavelengthCm() / (2 * Math.PI);
    }
}
