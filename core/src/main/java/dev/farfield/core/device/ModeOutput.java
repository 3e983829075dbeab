package dev.farfield.core.device;

/** What a mode puts out: a power, or fields that were measured. */
public sealed interface ModeOutput permits ModePower, MeasuredFields {
    /** The device file's word for it: conducted, eirp, erp, field or measured. */
    String kind();

    /** Whether it is a power at the antenna ports, so that antenna gain is still to be applied. */
    default boolean conducted() {
        return false;
    }

    /**
     * Reads figures of a kind: "20.5", "100 mW", chains "17 / 17.5", a field strength "95.2 @ 3", or measured fields
     * "6 V/m, 0.35 A/m". A kind that the text itself names, as in "30 dBm EIRP", takes the place of the given one.
     */
    static ModeOutput parse(String kind, String text) {
        return OutputText.parse(kind, text);
    }

    /** The figures alone, in the form that {@link #parse} reads. */
    default String figures() {
        return OutputText.figures(this);
    }
}
