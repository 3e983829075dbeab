package dev.farfield.persistence.notice;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells reviewers that a review waits, and engineers that a revision came back. */
@ApplicationScoped
public class ReviewNotices {
    @Inject
    Sql sql;

    @Inject
    Outbox outbox;

    private record Addressed(List<String> usernames, Letter letter) {}

    public void submitted(Actor actor, long revisionId, @Nullable String comment) {
        send(
                actor,
                sql.list(
                        """
                select device_id, model, label, array(select username from reviews_waiting() where revision_id = ?) as waiting_for
                from revision where id = ?""",
                        row -> new Addressed(
                                Sql.texts(row, "waiting_for"),
                                new Letter(
                                        requestTopic(revisionId),
                                        "Please review " + named(row),
                                        actor.username() + " submitted " + named(row) + " for review."
                                                + (comment == null ? "" : "\n\n" + comment),
                                        Letter.pageOf("/review", row.getLong("device_id"), row.getString("label")))),
                        revisionId,
                        revisionId));
    }

    /** Drops the mail that asks for this review, unless it has gone out. */
    public void recall(long revisionId) {
        outbox.recall(requestTopic(revisionId));
    }

    /** For those of the revisions that a reviewer, or a change to what they rest on, has just sent back. */
    public void returned(Actor actor, List<Long> revisionIds) {
        send(
                actor,
                sql.list(
                        """
                update review_request q set return_told = true from revision r
                where r.id = q.revision_id and q.revision_id = any(?) and not q.return_told and r.state = 'draft' and r.returned_by is not null
                returning q.submitted_by, r.id, device_id, model, label, returned_by, return_comment,
                    array(select concat(radio || ' / ' || mode || ': ', text) from review_comment
                          where revision_id = r.id and resolved_by is null order by id) as comments""",
                        row -> new Addressed(
                                List.of(row.getString("submitted_by")),
                                new Letter(
                                        "return " + row.getLong("id"),
                                        named(row) + " was returned to you",
                                        row.getString("returned_by") + " returned " + named(row) + ".\n\n"
                                                + row.getString("return_comment") + listed(Sql.texts(row, "comments")),
                                        Letter.pageOf("/device", row.getLong("device_id"), row.getString("label")))),
                        Sql.ids(revisionIds)));
    }

    private void send(Actor actor, List<Addressed> letters) {
        letters.forEach(each -> outbox.add(actor, each.usernames(), each.letter(), Duration.ZERO));
    }

    private static String requestTopic(long revisionId) {
        return "review " + revisionId;
    }

    private static String named(ResultSet row) throws SQLException {
        return row.getString("model") + " revision " + row.getString("label");
    }

    private static String listed(List<String> comments) {
        return comments.isEmpty() ? "" : "\n\nOpen comments:\n- " + String.join("\n- ", comments);
    }
}
