package dev.farfield.persistence.notice;

import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.account.MailChoice;
import dev.farfield.persistence.account.MailChoices;
import java.util.List;

/** Users with accounts and mail addresses. */
final class TestPeople {
    private TestPeople() {}

    /** The address is the user name at lab.example. */
    static Actor add(TestLab lab, String username, String fullName, Role role) {
        lab.execute("insert into account (username, full_name, role, password_hash) values ('%s', '%s', '%s', '')"
                .formatted(username, fullName, role));
        Actor actor = new Actor(username, role);
        lab.get(MailChoices.class).change(actor, username, new MailChoice(username + "@lab.example", true, 0));
        return actor;
    }

    /** The subjects of the mail written to a user so far. */
    static List<String> mailOf(TestLab lab, Actor user) {
        return lab.column("select subject from mail m join account a on a.id = account_id where username = '"
                + user.username() + "' order by m.id");
    }
}
