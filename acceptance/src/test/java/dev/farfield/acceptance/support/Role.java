package dev.farfield.acceptance.support;

import java.util.Locale;

/** The roles, each with a standing user on every server under test. */
public enum Role {
    VIEWER,
    ENGINEER,
    REVIEWER,
    ADMINISTRATOR;

    public String username() {
        return this == ADMINISTRATOR ? "admin" : name().toLowerCase(Locale.ROOT);
    }
}
