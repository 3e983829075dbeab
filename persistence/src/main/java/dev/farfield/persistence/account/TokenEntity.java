package dev.farfield.persistence.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Written once. Use and revocation are single-column updates, so that neither can undo the other. */
@Entity(name = "ApiToken")
@Table(name = "api_token")
class TokenEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    @JoinColumn(name = "account_id")
    private AccountEntity account;

    private String name;

    @Column(name = "token_hash")
    @SuppressWarnings("UnusedVariable") // Only queries read it.
    private String hash;

    @Column(name = "read_only")
    private boolean readOnly;

    @Column(name = "created_at")
    private Instant createdAt;

    @Column(name = "expires_at")
    private Instant expiresAt;

    @Column(name = "last_used_at")
    private @Nullable Instant lastUsedAt;

    @Column(name = "revoked_at")
    private @Nullable Instant revokedAt;

    protected TokenEntity() {}

    TokenEntity(
            AccountEntity account, String name, String hash, boolean readOnly, Instant createdAt, Instant expiresAt) {
        this.account = account;
        this.name = name;
        this.hash = hash;
        this.readOnly = readOnly;
        this.createdAt = createdAt;
        this.expiresAt = expiresAt;
    }

    AccountEntity account() {
        return account;
    }

    Token toToken() {
        Token.State state = revokedAt != null
                ? Token.State.REVOKED
                : expiresAt.isAfter(Instant.now()) ? Token.State.ACTIVE : Token.State.EXPIRED;
        return new Token(id, account.toAccount().username(), name, readOnly, state, createdAt, expiresAt, lastUsedAt);
    }
}
