package dev.farfield.persistence.account;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.TypedText;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Issues, checks and revokes API tokens. Only a hash of each is stored. */
@ApplicationScoped
@Transactional
public class Tokens {
    public static final int DEFAULT_DAYS = 90;
    private static final int MAX_DAYS = 730;
    private static final Duration LAST_USE_PRECISION = Duration.ofMinutes(1);
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A new token with its secret, which cannot be had again. */
    public record Issued(String secret, Token token) {}

    /** Who a token acts as. A read-only token acts as a viewer, so every use case refuses its changes. */
    public record Bearer(Actor actor, boolean readOnly) {}

    @PersistenceContext
    EntityManager em;

    public Issued issue(Actor actor, String name, boolean readOnly, int days) {
        String label = TypedText.limited("name", name, 100);
        if (label.isEmpty()) {
            throw new InvalidInputException("name", "is needed, to tell this token from your others");
        }
        if (days < 1 || days > MAX_DAYS) {
            throw new InvalidInputException("days", "must be from 1 to " + MAX_DAYS);
        }
        // The lock keeps a token from slipping in while the user is being disabled.
        AccountEntity account = em.createQuery("from Account where username = :name", AccountEntity.class)
                .setParameter("name", actor.username())
                .setLockMode(LockModeType.PESSIMISTIC_READ)
                .getSingleResult();
        if (!account.enabled()) {
            throw new ForbiddenException("Your account is disabled.");
        }
        byte[] random = new byte[32];
        RANDOM.nextBytes(random);
        String secret = "ff_" + Base64.getUrlEncoder().withoutPadding().encodeToString(random);
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        TokenEntity token =
                new TokenEntity(account, label, hash(secret), readOnly, now, now.plus(Duration.ofDays(days)));
        em.persist(token);
        return new Issued(secret, token.toToken());
    }

    /** Returns the actor's tokens, or everyone's to an administrator: working ones first, then the newest. */
    public List<Token> list(Actor actor, int offset, int limit) {
        return em
                .createQuery("""
                        from ApiToken t join fetch t.account a where :all = true or a.username = :name
                        order by case when t.revokedAt is null and t.expiresAt > :now then 0 else 1 end, t.id desc""", TokenEntity.class)
                .setParameter("all", actor.has(Role.ADMINISTRATOR))
                .setParameter("name", actor.username())
                .setParameter("now", Instant.now())
                .setFirstResult(offset)
                .setMaxResults(limit)
                .getResultList()
                .stream()
                .map(TokenEntity::toToken)
                .toList();
    }

    public long count(Actor actor) {
        return em.createQuery(
                        "select count(*) from ApiToken t where :all = true or t.account.username = :name", Long.class)
                .setParameter("all", actor.has(Role.ADMINISTRATOR))
                .setParameter("name", actor.username())
                .getSingleResult();
    }

    public void revoke(Actor actor, long id) {
        TokenEntity token = em.find(TokenEntity.class, id);
        if (token == null
                || !(actor.has(Role.ADMINISTRATOR) || token.toToken().username().equals(actor.username()))) {
            throw new NotFoundException("You have no token " + id + ".");
        }
        em.createNativeQuery("update api_token set revoked_at = now() where id = ?1 and revoked_at is null")
                .setParameter(1, id)
                .executeUpdate();
    }

    /** Returns who the secret stands for, if its token is active and its user enabled. */
    public Optional<Bearer> authenticate(String secret) {
        TokenEntity found = em.createQuery(
                        "from ApiToken t join fetch t.account where t.hash = :hash", TokenEntity.class)
                .setParameter("hash", hash(secret))
                .getSingleResultOrNull();
        if (found == null || !found.account().enabled()) {
            return Optional.empty();
        }
        Token token = found.toToken();
        if (token.state() != Token.State.ACTIVE) {
            return Optional.empty();
        }
        Instant lastUse = token.lastUsedAt();
        if (lastUse == null || lastUse.plus(LAST_USE_PRECISION).isBefore(Instant.now())) {
            em.createNativeQuery("update api_token set last_used_at = now() where id = ?1")
                    .setParameter(1, token.id())
                    .executeUpdate();
        }
        Role role = token.readOnly() ? Role.VIEWER : found.account().toAccount().role();
        return Optional.of(new Bearer(new Actor(token.username(), role), token.readOnly()));
    }

    /** A fast hash is enough: the secret is 256 random bits, not something a person chose. */
    private static String hash(String secret) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
