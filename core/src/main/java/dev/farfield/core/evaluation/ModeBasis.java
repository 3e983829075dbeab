package dev.farfield.core.evaluation;

/** What one mode's verdict rests on. */
public enum ModeBasis {
    MPE("mpe", "Far field"),
    EXEMPTION("exemption", "Exemption"),
    OUTSIDE("outside", "Outside result"),
    MEASURED("measured", "Measured fields");

    private final String id;
    private final String label;

    ModeBasis(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}
