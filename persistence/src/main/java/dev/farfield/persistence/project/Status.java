package dev.farfield.persistence.project;

import dev.farfield.core.InvalidInputException;

/** How a device or a project stands in the markets it needs, from best to worst. */
public enum Status {
    PASS("pass", "Pass"),
    /** The market is needed, and the revision has no result for it that can be relied on. */
    NOT_ASSESSED("not-assessed", "Not assessed"),
    NEEDS_TESTING("needs-testing", "Needs testing"),
    FAIL("fail", "Fail");

    private final String id;
    private final String label;

    Status(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public static Status parse(String id) {
        for (Status each : values()) {
            if (each.id.equals(id)) {
                return each;
            }
        }
        throw new InvalidInputException("status", "must be fail, needs-testing, not-assessed or pass");
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}
