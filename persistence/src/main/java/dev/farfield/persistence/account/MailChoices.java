package dev.farfield.persistence.account;

import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;

/** Users' mail addresses. Each sets their own, and an administrator anyone's. */
@ApplicationScoped
@Transactional
public class MailChoices {
    @Inject
    Sql sql;

    @Inject
    History history;

    public MailChoice get(Actor actor, String username) {
        if (!actor.username().equals(username)) {
            actor.require(Role.ADMINISTRATOR);
        }
        return sql.first(
                        """
                        select coalesce(address, ''), coalesce(wanted, true), coalesce(c.version, 0)
                        from account a left join mail_choice c on c.account_id = a.id where a.username = ?""",
                        row -> new MailChoice(row.getString(1), row.getBoolean(2), row.getLong(3)),
                        Usernames.normalise(username))
                .orElseThrow(() -> new NotFoundException("There is no user named " + username + "."));
    }

    /** Replaces the choice whose version the given one has. */
    public MailChoice change(Actor actor, String username, MailChoice wanted) {
        String name = Usernames.normalise(username);
        MailChoice before = get(actor, username);
        if (before.version() != wanted.version()
                || sql.update("""
                        insert into mail_choice as c select id, 1, ?, ? from account where username = ? on conflict (account_id)
                        do update set version = c.version + 1, address = excluded.address, wanted = excluded.wanted where c.version = ?""", wanted.address(), wanted.wanted(), name, wanted.version()) == 0) {
            throw new StaleEditException(
                    "Someone else changed this mail address meanwhile. Reload to see their change.");
        }
        List<FieldChange> changes = FieldChange.differing(before.inWords(), wanted.inWords());
        if (!changes.isEmpty()) {
            history.record(actor, Subject.lab("User " + name), "Changed the mail settings", changes, null);
        }
        return get(actor, username);
    }
}
