package dev.farfield.core.internal;

/** Conversions between power ratios and decibels. */
public final class Decibels {
    /** The gain of a half-wave dipole: what separates dBd from dBi, and ERP from EIRP. */
    public static final double DIPOLE_DBI = 2.15;

    /** Turns dBµV/m at 1 m into dBm EIRP. */
    public static final double FIELD_TO_EIRP_DB = 104.77;

    private Decibels() {}

    public static double of(double ratio) {
        return 10 * Math.log10(ratio);
    }

    public static double toRatio(double decibels) {
        return Math.pow(10, decibels / 10);
    }
}
