package dev.farfield.persistence.notice;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Hands waiting mail to one node at a time. Each call is a short transaction: none lasts while a mail server is talked to. */
@ApplicationScoped
@Transactional
public class MailQueue {
    @Inject
    Sql sql;

    @Inject
    Outbox outbox;

    /** A mail that this node has claimed. The message id is the same in every attempt. */
    record Claimed(long id, String address, String subject, String body, String page, String messageId) {}

    /** Should the node die now, another takes the mail up after a time that is longer than any attempt. */
    Optional<Claimed> claim() {
        return sql.first(
                """
                with next as (
                    select m.id, c.address from mail m join account a on a.id = m.account_id join mail_choice c using (account_id)
                    where m.due_at <= now() and m.written_at > now() - interval '3 days' and a.enabled and c.wanted and c.address <> ''
                    order by m.due_at, m.id limit 1 for update of m skip locked)
                update mail m set due_at = now() + interval '15 minutes', attempts = attempts + 1
                from next where m.id = next.id returning m.*, next.address""",
                row -> new Claimed(
                        row.getLong("id"),
                        row.getString("address"),
                        row.getString("subject"),
                        row.getString("body"),
                        row.getString("page"),
                        row.getString("message_id")));
    }

    void sent(long id) {
        sql.update("update mail set due_at = null, sent_at = now(), last_error = null where id = ?", id);
    }

    /** The wait doubles from ten seconds up to an hour. */
    void failed(long id, String error) {
        sql.update(
                "update mail set due_at = now() + make_interval(secs => least(3600, 5 * 2 ^ least(attempts, 10))), last_error = ? where id = ?",
                error.replace("\0", ""),
                id);
    }

    /** Reminds owners once of each due date, gives up on stale or unwanted mail, and forgets old mail. */
    public void tidy(LocalDate today) {
        Map<Letter, List<String>> reminders = new LinkedHashMap<>();
        sql.each(
                "select p.id, p.name, p.due_date, " + Ownership.OWNERS
                        + " from project p where not p.archived and p.due_date between ? and ? and "
                        + Ownership.UNFINISHED + " order by p.id",
                row -> {
                    String due = row.getString("name") + " is due on " + row.getString("due_date");
                    reminders.put(
                            new Letter(
                                    "due " + row.getLong("id") + " " + row.getString("due_date"),
                                    "Your project " + due,
                                    due + ", and not all of its certifications are granted.",
                                    "/project?id=" + row.getLong("id")),
                            Sql.texts(row, "owners"));
                },
                today,
                today.plusDays(Ownership.DUE_DAYS));
        reminders.forEach((letter, owners) -> outbox.add(Actor.SYSTEM, owners, letter, Duration.ZERO));
        sql.update("""
                update mail m set due_at = null where due_at is not null and (written_at <= now() - interval '3 days'
                    or not exists (select from mail_choice where account_id = m.account_id and wanted and address <> ''))""");
        sql.update("delete from mail where written_at < now() - interval '30 days'");
    }
}
