package dev.farfield.persistence.access;

import java.util.Locale;

/** What a user may do. Each role includes the ones before it. */
public enum Role {
    VIEWER("Viewer"),
    ENGINEER("Engineer"),
    REVIEWER("Reviewer"),
    ADMINISTRATOR("Administrator");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    public String label() {
        return label;
    }

    /** Returns the role's name in the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
