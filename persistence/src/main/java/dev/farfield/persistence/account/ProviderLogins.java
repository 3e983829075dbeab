package dev.farfield.persistence.account;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.FieldChange;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds or makes the account of a user who logs in through single sign-on. It never finds one by name. */
@ApplicationScoped
@Transactional
public class ProviderLogins {
    /** Leaves room for the number that tells two of one name apart. */
    private static final int NAME_LENGTH = 56;

    @Inject
    Sql sql;

    @Inject
    Accounts accounts;

    @Inject
    MailChoices mail;

    /** Returns nothing for a user who is disabled or has no role. One who has lost theirs also loses their tokens. */
    public Optional<Login> logIn(ProviderUser user) {
        accounts.lockAccounts();
        AccountEntity account = known(user);
        Role role = user.role();
        if (account == null) {
            return role == null ? Optional.empty() : Optional.of(add(user, role).toLogin());
        }
        if (!account.enabled()) {
            return Optional.empty();
        }
        if (role == null && user.roleIsGiven()) {
            accounts.endSessionsAndTokens(account);
            return Optional.empty();
        }
        Account before = account.toAccount();
        Account after = new Account(
                before.username(),
                fullName(user).isEmpty() ? before.fullName() : fullName(user),
                role != null && user.roleIsGiven() ? role : before.role(),
                true,
                before.version());
        if (!after.equals(before)) {
            accounts.store(Actor.SYSTEM, account, after, "Took the user's details from single sign-on");
        }
        return Optional.of(account.toLogin());
    }

    /** The names of the users who log in through a provider. */
    public List<String> usernames() {
        return sql.list(
                "select username from account join account_identity on account_id = id", row -> row.getString(1));
    }

    private @Nullable AccountEntity known(ProviderUser user) {
        return sql.first(
                        "select username from account join account_identity on account_id = id where issuer = ? and subject = ?",
                        row -> row.getString(1),
                        user.issuer(),
                        user.subject())
                .map(accounts::named)
                .orElse(null);
    }

    private AccountEntity add(ProviderUser user, Role role) {
        String name = freeName(user.name());
        sql.update("""
                with added as (
                    insert into account (username, full_name, role, password_hash) values (?, ?, ?, '') returning id)
                insert into account_identity select id, ?, ? from added""", name, fullName(user), role.name(), user.issuer(), user.subject());
        accounts.record(
                Actor.SYSTEM,
                name,
                "Added the user at their first single sign-on",
                List.of(
                        new FieldChange("Role", null, role.label()),
                        new FieldChange("Provider", null, user.issuer()),
                        new FieldChange("Subject", null, user.subject())));
        if (!user.mailAddress().isEmpty()) {
            firstMailAddress(name, user.mailAddress());
        }
        return Objects.requireNonNull(accounts.named(name));
    }

    private void firstMailAddress(String name, String address) {
        MailChoice choice;
        try {
            choice = new MailChoice(address, true, 0);
        } catch (InvalidInputException notAnAddress) {
            // No reason to keep them out: they can type one.
            return;
        }
        mail.change(Actor.SYSTEM, name, choice);
    }

    private String freeName(String wanted) {
        String plain = Normalizer.normalize(Usernames.normalise(wanted), Normalizer.Form.NFKD)
                .replaceAll("\\s+", ".")
                .replaceAll("[^a-z0-9._@-]", "")
                .replaceFirst("^[._@-]+", "");
        String stem = plain.isEmpty() ? "user" : cut(plain, NAME_LENGTH);
        String name = stem;
        // The launcher takes over whichever account is called admin when it resets that password.
        for (int number = 2; name.equals("admin") || accounts.named(name) != null; number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    private static String fullName(ProviderUser user) {
        return cut(user.fullName().replaceAll("\\p{Cc}", " ").strip(), Accounts.FULL_NAME_LENGTH);
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(length, text.length()));
    }
}
