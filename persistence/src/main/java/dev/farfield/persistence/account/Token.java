package dev.farfield.persistence.account;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An API token, without its secret. */
public record Token(
        long id,
        String username,
        String name,
        boolean readOnly,
        State state,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Instant lastUsedAt)
        implements Serializable {

    /** Whether the token still works. */
    public enum State {
        ACTIVE,
        EXPIRED,
        REVOKED
    }
}
