package dev.farfield.core.evaluation;

/** Whether an assessment has a mode closer than 20 cm. {@link ModeBasis} says what each mode rests on. */
public enum Basis {
    /** Far-field exposure against the limits, from 20 cm. */
    MPE("mpe"),
    /** Exemption thresholds and outside results, closer than 20 cm. */
    EXEMPTION("exemption");

    private final String id;

    Basis(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }
}
