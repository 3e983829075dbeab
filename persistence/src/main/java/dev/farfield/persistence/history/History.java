package dev.farfield.persistence.history;

import dev.farfield.persistence.Json;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.notice.ReviewNotices;
import dev.farfield.persistence.notice.Setbacks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes history, in the transaction of the action it records. Every action ends here, so its notices start here. */
@ApplicationScoped
@Transactional
public class History {
    /** An import can add many thousands of modes; the audit tables still have them all. */
    private static final int MOST_CHANGES = 200;

    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    Setbacks setbacks;

    @Inject
    ReviewNotices reviewNotices;

    /** Records an action that changes no revision. */
    public void record(
            Actor actor, Subject subject, String action, List<FieldChange> changes, @Nullable String reason) {
        record(actor, subject, action, changes, reason, Touched.NOTHING);
    }

    /** Records an action once it is done: the touched revisions' results are read as they now stand. */
    public void record(
            Actor actor,
            Subject subject,
            String action,
            List<FieldChange> changes,
            @Nullable String reason,
            Touched touched) {
        em.flush();
        List<Touched.Before> before = touched.revisions();
        sql.update(
                """
                with entry as (
                    insert into history_entry (username, subject_kind, subject_id, subject_name, action, reason,
                        changes, effect_count, new_antennas)
                    values (?, ?, ?, ?, ?, ?, ?, ?, nullif(?::bigint[], '{}')) returning id)
                insert into history_effect (entry_id, revision_id, device_id, revision_version,
                    verdict_before, ratio_before, verdict_after, ratio_after)
                select entry.id, r.id, r.device_id, r.version, b.verdict, b.ratio, coalesce(r.verdict_today, r.verdict),
                    case when r.verdict_today is null then r.total_ratio else r.ratio_today end
                from entry, unnest(?::bigint[], ?::text[], ?::float8[]) b(id, verdict, ratio)
                join revision r on r.id = b.id""",
                actor.username(),
                subject.kind().id(),
                subject.id(),
                subject.name(),
                action,
                Remarks.optional("reason", reason),
                Json.write(shortened(changes)),
                before.size(),
                Sql.ids(touched.newAntennas()),
                before.stream().mapToLong(Touched.Before::revisionId).toArray(),
                before.stream()
                        .map(each ->
                                each.verdict() == null ? null : each.verdict().id())
                        .toArray(String[]::new),
                before.stream().map(Touched.Before::ratio).toArray(Double[]::new));
        notify(
                actor,
                subject,
                action,
                before.stream().map(Touched.Before::revisionId).toList());
    }

    private void notify(Actor actor, Subject subject, String action, List<Long> revisionIds) {
        String cause = subject.name() + ": " + action;
        if (subject.kind() == Subject.Kind.PROJECT) {
            setbacks.afterProjectChange(actor, cause, Objects.requireNonNull(subject.id()));
        } else if (!revisionIds.isEmpty()) {
            boolean fromOutside = subject.kind() != Subject.Kind.DEVICE;
            setbacks.afterRevisionChange(actor, cause, revisionIds, fromOutside);
            if (fromOutside) {
                reviewNotices.returned(actor, revisionIds);
            }
        }
    }

    private static List<FieldChange> shortened(List<FieldChange> changes) {
        if (changes.size() <= MOST_CHANGES) {
            return changes;
        }
        FieldChange rest = new FieldChange("and " + (changes.size() - MOST_CHANGES) + " more", null, null);
        return Stream.concat(changes.stream().limit(MOST_CHANGES), Stream.of(rest))
                .toList();
    }
}
