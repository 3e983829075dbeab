package dev.farfield.persistence.notice;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;

/** Writes mail in the transaction of the change it tells of, so that there is mail exactly if the change was stored. */
@ApplicationScoped
public class Outbox {
    @Inject
    Sql sql;

    /** Nobody is told of what they did themselves, nor anyone who has no address or has turned mail off. */
    void add(Actor actor, List<String> usernames, Letter letter, Duration delay) {
        sql.update(
                """
                insert into mail (account_id, topic, subject, body, page, due_at)
                select a.id, ?, ?, ?, ?, now() + make_interval(secs => ?)
                from account a join mail_choice c on c.account_id = a.id
                where a.username = any(?) and a.username <> ? and a.enabled and c.wanted and c.address <> ''
                on conflict do nothing""",
                letter.topic(),
                letter.subject(),
                letter.body(),
                letter.page(),
                delay.toSeconds(),
                usernames.toArray(String[]::new),
                actor.username());
    }

    /** Drops mail that has been overtaken before anyone tried to send it. */
    void recall(String topic) {
        sql.update("delete from mail where topic = ? and attempts = 0", topic);
    }
}
