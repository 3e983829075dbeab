package dev.farfield.documents.table.headings;

/** The kind of thing a unit measures. Each has one base unit, named here, in which figures are compared. */
public enum Dimension {
    /** In dBm. */
    POWER,
    /** In dBi. */
    GAIN,
    /** In dB. */
    DECIBELS,
    /** In MHz. */
    FREQUENCY,
    /** In cm. */
    LENGTH,
    /** In mW/cm². */
    DENSITY,
    /** In V/m. */
    ELECTRIC,
    /** In A/m. */
    MAGNETIC,
    /** In dBµV/m. */
    FIELD_LEVEL,
    /** As a fraction of 1. */
    PART,
    NONE
}
