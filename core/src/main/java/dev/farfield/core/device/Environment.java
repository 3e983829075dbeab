package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;

/** Who is exposed, which selects the tier of limits. */
public enum Environment {
    GENERAL("general", "General population"),
    OCCUPATIONAL("occupational", "Occupational");

    private final String id;
    private final String label;

    Environment(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public static Environment parse(String id) {
        for (Environment each : values()) {
            if (each.id.equalsIgnoreCase(id.strip())) {
                return each;
            }
        }
        throw new InvalidInputException("environment", "must be general or occupational, not \"" + id + "\"");
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}
