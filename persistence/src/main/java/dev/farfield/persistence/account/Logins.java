package dev.farfield.persistence.account;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;

/** Checks passwords and sessions. Not one transaction: a failed attempt must stay counted, and hashing is slow. */
@ApplicationScoped
public class Logins {
    /** How long a wrong password counts against further attempts. */
    public static final Duration THROTTLE_WINDOW = Duration.ofMinutes(5);

    @PersistenceContext
    EntityManager em;

    @Inject
    Passwords passwords;

    @Inject
    LoginThrottle throttle;

    @Inject
    Accounts accounts;

    /**
     * Returns the user with this name and password, unless they are disabled.
     *
     * @throws TooManyAttemptsException when throttled
     */
    public Optional<Login> logIn(String typedName, String password, String address) {
        String username = Usernames.normalise(typedName);
        if (!Usernames.valid(username)) {
            return Optional.empty();
        }
        if (!throttle.admit(username, address)) {
            throw new TooManyAttemptsException();
        }
        AccountEntity account = accounts.named(username);
        boolean matches = passwords.matches(password, account == null ? "" : account.passwordHash());
        if (account == null || !matches || !account.enabled()) {
            return Optional.empty();
        }
        if (passwords.isWeak(account.passwordHash())) {
            accounts.renewHash(account, passwords.hash(password));
        }
        throttle.succeeded(account.toLogin(), address);
        return Optional.of(account.toLogin());
    }

    /** Returns a session's user with their present role, or nothing once the session was ended. One query. */
    @Transactional
    public Optional<Actor> resume(Login session) {
        return Optional.ofNullable(em.find(AccountEntity.class, session.accountId()))
                .filter(AccountEntity::enabled)
                .map(AccountEntity::toLogin)
                .filter(now -> now.sessionEpoch() == session.sessionEpoch())
                .map(Login::actor);
    }

    /** Changes the actor's own password and ends their sessions and tokens. Returns the login to go on with. */
    public Login changePassword(Actor actor, String current, String replacement, String address) {
        String accepted = Passwords.acceptable(replacement);
        if (logIn(actor.username(), current, address).isEmpty()) {
            throw new InvalidInputException("current password", "is not right");
        }
        return accounts.setPassword(actor, actor.username(), accepted);
    }
}
