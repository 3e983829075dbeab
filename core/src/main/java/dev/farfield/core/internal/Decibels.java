package dev.farfield.core.internal;

/** Conversions between power ratios and decibels. */
public final class Decibels {
    /** The gain of a half-wave dipole: what separates dBd from dBi, and ERP from EIRP. */
    public static final double DIPOLE_DBI = 2.15;

    private Decibels() {}

    public static double of(double ratio) {
        return 10 * Math.log10(ratio);
    }

    public static double toRatio(double decibels) {
        return Math.pow(10, decibels / 10);
    }
}
