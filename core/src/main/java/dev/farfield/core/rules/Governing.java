package dev.farfield.core.rules;

/** The quantity whose limit gives the ratio. */
public enum Governing {
    DENSITY("density", "S"),
    E_FIELD("e-field", "E"),
    H_FIELD("h-field", "H");

    private final String id;
    private final String symbol;

    Governing(String id, String symbol) {
        this.id = id;
        this.symbol = symbol;
    }

    public String id() {
        return id;
    }

    public String symbol() {
        return symbol;
    }
}
