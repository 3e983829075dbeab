package dev.farfield.documents.check;

import java.util.Locale;

/** What a finding is about. */
public enum Quantity {
    POWER("Power"),
    GAIN("Gain"),
    EIRP("EIRP"),
    DENSITY("Power density"),
    FIELD("Field strength"),
    LIMIT("Limit"),
    RATIO("Ratio"),
    DISTANCE("Minimum distance"),
    MARGIN("Margin"),
    EXEMPTION("Exemption"),
    TOTAL("Sum over radios");

    private final String label;

    Quantity(String label) {
        this.label = label;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
