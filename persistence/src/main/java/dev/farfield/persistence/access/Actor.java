package dev.farfield.persistence.access;

import dev.farfield.persistence.ForbiddenException;
import java.io.Serializable;

/** Who is acting. Every use case that changes something takes one, and history records its name. */
public record Actor(String username, Role role) implements Serializable {

    /** Farfield itself, for work at start-up. No user can have this name. */
    public static final Actor SYSTEM = new Actor("(Farfield)", Role.ADMINISTRATOR);

    public boolean has(Role needed) {
        return role.includes(needed);
    }

    /** Throws {@link ForbiddenException} unless the actor has this role or a higher one. */
    public void require(Role needed) {
        if (!has(needed)) {
            throw new ForbiddenException(
                    "This needs the " + needed.id() + " role; you have the " + role.id() + " role.");
        }
    }
}
