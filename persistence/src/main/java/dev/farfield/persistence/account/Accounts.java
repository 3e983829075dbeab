package dev.farfield.persistence.account;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TypedText;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds, changes and disables users, and sets their passwords. */
@ApplicationScoped
@Transactional
public class Accounts {
    static final int FULL_NAME_LENGTH = 200;

    @PersistenceContext
    EntityManager em;

    @Inject
    Passwords passwords;

    @Inject
    LoginThrottle throttle;

    @Inject
    History history;

    public List<Account> list(Actor actor) {
        actor.require(Role.ADMINISTRATOR);
        return em
                .createQuery("from Account order by enabled desc, username", AccountEntity.class)
                .getResultList()
                .stream()
                .map(AccountEntity::toAccount)
                .toList();
    }

    /** Returns the actor's own account, or anyone's to an administrator. */
    public Account get(Actor actor, String username) {
        if (!actor.username().equals(username)) {
            actor.require(Role.ADMINISTRATOR);
        }
        return find(username).toAccount();
    }

    /** Returns the name to print for a user: their full name, or their user name if they have none. */
    public String printedName(String username) {
        AccountEntity account = named(username);
        String fullName = account == null ? "" : account.toAccount().fullName();
        return fullName.isEmpty() ? username : fullName;
    }

    public Account add(Actor actor, String username, String fullName, Role role, String password) {
        actor.require(Role.ADMINISTRATOR);
        String name = Usernames.normalise(username);
        if (!Usernames.valid(name)) {
            throw new InvalidInputException(
                    "user name",
                    "must be 1 to 64 of the characters a-z, 0-9, dot, hyphen, underscore and @,"
                            + " starting with a letter or digit");
        }
        String shownName = TypedText.limited("full name", fullName, FULL_NAME_LENGTH);
        if (!insert(name, shownName, role, Passwords.acceptable(password))) {
            throw new RefusedException("There is already a user named " + name + ".");
        }
        record(actor, name, "Added the user", List.of(new FieldChange("Role", null, role.label())));
        return new Account(name, shownName, role, true, 0);
    }

    /** Stores a user's name, role and state. Disabling ends their sessions and tokens for good. */
    public Account change(Actor actor, Account wanted) {
        actor.require(Role.ADMINISTRATOR);
        lockAccounts();
        Account acting = find(actor.username()).toAccount();
        new Actor(acting.username(), acting.enabled() ? acting.role() : Role.VIEWER).require(Role.ADMINISTRATOR);

        AccountEntity account = find(wanted.username());
        Account before = account.toAccount();
        if (before.version() != wanted.version()) {
            throw new StaleEditException("Someone else changed this user meanwhile. Reload to see their change.");
        }
        boolean self = before.username().equals(actor.username());
        if (self && !(wanted.enabled() && wanted.role() == Role.ADMINISTRATOR)) {
            throw new RefusedException(
                    "You cannot disable yourself or lower your own role. Another administrator can do that.");
        }
        return store(actor, account, wanted, "Changed the user");
    }

    Account store(Actor actor, AccountEntity account, Account wanted, String action) {
        Account before = account.toAccount();
        account.change(
                TypedText.limited("full name", wanted.fullName(), FULL_NAME_LENGTH), wanted.role(), wanted.enabled());
        if (!wanted.enabled()) {
            endSessionsAndTokens(account);
        }
        Account after = account.toAccount();
        List<FieldChange> changes = Stream.of(
                        new FieldChange("Full name", before.fullName(), after.fullName()),
                        new FieldChange(
                                "Role", before.role().label(), after.role().label()),
                        new FieldChange("Enabled", before.enabled() ? "Yes" : "No", after.enabled() ? "Yes" : "No"))
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .toList();
        if (!changes.isEmpty()) {
            record(actor, after.username(), action, changes);
        }
        return after;
    }

    /** Sets someone else's password, ends their sessions and tokens, and lets them try to log in at once. */
    public void resetPassword(Actor actor, String username, String password) {
        actor.require(Role.ADMINISTRATOR);
        if (Usernames.normalise(username).equals(actor.username())) {
            throw new RefusedException("Change your own password on your account page, giving the current one.");
        }
        setPassword(actor, username, password);
        throttle.forget(Usernames.normalise(username));
    }

    /** Sets a password for an actor who has shown that they may. Returns the user's only valid login. */
    Login setPassword(Actor actor, String username, String password) {
        String hash = passwords.hash(Passwords.acceptable(password));
        lockAccounts();
        AccountEntity account = find(username);
        if (account.passwordHash().isEmpty()) {
            // A password would keep working after the company had closed their account.
            throw new RefusedException("This user logs in through single sign-on, and has no password in Farfield.");
        }
        account.setPasswordHash(hash);
        endSessionsAndTokens(account);
        record(actor, account.toAccount().username(), "Set a new password", List.of());
        return account.toLogin();
    }

    /** Stores a stronger hash of the same password, unless the password has been changed meanwhile. */
    void renewHash(AccountEntity read, String hash) {
        em.createNativeQuery("update account set password_hash = ?1 where id = ?2 and password_hash = ?3")
                .setParameter(1, hash)
                .setParameter(2, read.id())
                .setParameter(3, read.passwordHash())
                .executeUpdate();
    }

    void record(Actor actor, String username, String action, List<FieldChange> changes) {
        history.record(actor, Subject.lab("User " + username), action, changes, null);
    }

    void endSessionsAndTokens(AccountEntity account) {
        account.endSessions();
        em.createNativeQuery("update api_token set revoked_at = now() where account_id = ?1 and revoked_at is null")
                .setParameter(1, account.id())
                .executeUpdate();
    }

    private boolean insert(String username, String fullName, Role role, String password) {
        return em.createNativeQuery("""
                                insert into account (username, full_name, role, password_hash) values (?1, ?2, ?3, ?4)
                                on conflict (username) do nothing""")
                        .setParameter(1, username)
                        .setParameter(2, fullName)
                        .setParameter(3, role.name())
                        .setParameter(4, passwords.hash(password))
                        .executeUpdate()
                == 1;
    }

    @Nullable
    AccountEntity named(String username) {
        return em.createQuery("from Account where username = :name", AccountEntity.class)
                .setParameter("name", Usernames.normalise(username))
                .getSingleResultOrNull();
    }

    private AccountEntity find(String username) {
        AccountEntity account = named(username);
        if (account == null) {
            throw new NotFoundException("There is no user named " + username + ".");
        }
        return account;
    }

    /** Changes to accounts take turns, or two administrators could each remove the other. Reading goes on. */
    void lockAccounts() {
        em.createNativeQuery("lock table account in exclusive mode").executeUpdate();
    }
}
