package dev.farfield.persistence.account;

import dev.farfield.persistence.access.Role;
import java.io.Serializable;

/** A user, as administrators see them. The full name may be empty. */
public record Account(String username, String fullName, Role role, boolean enabled, long version)
        implements Serializable {}
