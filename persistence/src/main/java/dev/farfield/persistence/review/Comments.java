package dev.farfield.persistence.review;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.RevisionMarks;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Remarks;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.history.Touched;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reviewers' comments on a revision that is not yet frozen. They are never edited or removed. */
@ApplicationScoped
@Transactional
public class Comments {
    private static final RevisionState[] OPEN_STATES = {RevisionState.DRAFT, RevisionState.IN_REVIEW};

    // A mode that was deleted and put back has a new row, and is found by its names.
    private static final String ROWS = """
            select c.*, coalesce(now.radio, c.radio) as radio_now, coalesce(now.mode, c.mode) as mode_now,
                   c.mode is not null and now.mode is null as mode_removed
            from review_comment c left join lateral (
                select r.name as radio, m.name as mode from mode m join radio r on r.id = m.radio_id
                where c.mode is not null and m.revision_id = c.revision_id
                    and (m.id = c.mode_id or (r.name = c.radio and m.name = c.mode))
                order by m.id = c.mode_id desc limit 1) now on true
            where %s order by c.id""";

    @Inject
    Sql sql;

    @Inject
    RevisionMarks marks;

    @Inject
    History history;

    private record Place(long deviceId, String label) {}

    /** Oldest first. */
    public List<Comment> all(long revisionId) {
        return sql.list(ROWS.formatted("c.revision_id = ?"), Comment::read, revisionId);
    }

    /** Oldest first. */
    public List<Comment> open(long revisionId) {
        return sql.list(ROWS.formatted("c.revision_id = ? and c.resolved_by is null"), Comment::read, revisionId);
    }

    public Comment load(long id) {
        return sql.first(ROWS.formatted("c.id = ?"), Comment::read, id).orElseThrow(() -> notFound(id));
    }

    /** Comments on a mode, or with an empty radio and mode, on the whole revision. */
    public Comment add(Actor actor, long deviceId, String label, String radio, String mode, String text) {
        actor.require(Role.REVIEWER);
        Touched touched = marks.mark(deviceId, label, "commented on", OPEN_STATES);
        String remark = Remarks.required("text", text, "must not be empty");
        long revisionId = touched.revisions().getFirst().revisionId();
        Long modeId = radio.isEmpty() && mode.isEmpty() ? null : modeId(revisionId, radio, mode);
        Comment added =
                load(sql.list("""
                        insert into review_comment (revision_id, mode_id, radio, mode, text, author)
                        values (?, ?::bigint, nullif(?, ''), nullif(?, ''), ?, ?) returning id""", row -> row.getLong(1), revisionId, modeId, radio, mode, remark, actor.username())
                        .getFirst());
        record(actor, touched, "Commented on revision " + label, new FieldChange(added.about(), null, remark), null);
        return added;
    }

    public Comment resolve(Actor actor, long id, long expectedVersion, @Nullable String reply) {
        actor.require(Role.ENGINEER);
        Touched touched = lock(id, expectedVersion, true);
        String remark = Remarks.optional("reply", reply);
        sql.update(
                "update review_comment set version = version + 1, resolved_by = ?, resolved_at = now(), reply = ? where id = ?",
                actor.username(),
                remark,
                id);
        Comment comment = load(id);
        record(actor, touched, "Resolved a comment", new FieldChange(comment.about(), comment.text(), null), remark);
        return comment;
    }

    /** For a reviewer who is not satisfied. History keeps the reply. */
    public Comment reopen(Actor actor, long id, long expectedVersion) {
        actor.require(Role.REVIEWER);
        Touched touched = lock(id, expectedVersion, false);
        sql.update(
                "update review_comment set version = version + 1, resolved_by = null, resolved_at = null, reply = null where id = ?",
                id);
        Comment comment = load(id);
        record(actor, touched, "Reopened a comment", new FieldChange(comment.about(), null, comment.text()), null);
        return comment;
    }

    private Touched lock(long id, long expectedVersion, boolean expectedOpen) {
        Place place = sql.first(
                        "select r.device_id, r.label from review_comment c join revision r on r.id = c.revision_id where c.id = ?",
                        row -> new Place(row.getLong(1), row.getString(2)),
                        id)
                .orElseThrow(() -> notFound(id));
        Touched touched = marks.mark(place.deviceId(), place.label(), "commented on", OPEN_STATES);
        Comment comment = load(id);
        if (comment.version() != expectedVersion) {
            throw new StaleEditException(
                    "Someone else resolved or reopened this comment after you opened it. Nothing was saved. Reload to see their change.");
        }
        if (comment.open() != expectedOpen) {
            throw new RefusedException("This comment is " + (comment.open() ? "open" : "resolved") + " already.");
        }
        return touched;
    }

    private long modeId(long revisionId, String radio, String mode) {
        return sql.first(
                        "select m.id from mode m join radio r on r.id = m.radio_id where r.revision_id = ? and r.name = ? and m.name = ?",
                        row -> row.getLong(1),
                        revisionId,
                        radio,
                        mode)
                .orElseThrow(() -> new InvalidInputException(
                        "mode", "this revision has no mode \"" + mode + "\" in a radio \"" + radio + "\""));
    }

    private void record(Actor actor, Touched touched, String action, FieldChange change, @Nullable String reason) {
        Subject device = sql.list(
                        "select device_id, model from revision where id = ?",
                        row -> Subject.device(row.getLong(1), row.getString(2)),
                        touched.revisions().getFirst().revisionId())
                .getFirst();
        history.record(actor, device, action, List.of(change), reason, touched);
    }

    private static NotFoundException notFound(long id) {
        return new NotFoundException("There is no comment " + id + ".");
    }
}
