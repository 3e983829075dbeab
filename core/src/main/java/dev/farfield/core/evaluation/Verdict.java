package dev.farfield.core.evaluation;

import dev.farfield.core.InvalidInputException;

/** What an evaluation concludes. */
public enum Verdict {
    PASS("pass", "Pass"),
    /** Calculation cannot show compliance. */
    NEEDS_TESTING("needs-testing", "Needs testing"),
    FAIL("fail", "Fail");

    private final String id;
    private final String label;

    Verdict(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public static Verdict parse(String id) {
        for (Verdict each : values()) {
            if (each.id.equals(id)) {
                return each;
            }
        }
        throw new InvalidInputException("verdict", "must be pass, needs-testing or fail, not \"" + id + "\"");
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** The worse of the two: fail, then needs testing, then pass. */
    public Verdict worse(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
