package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.Session;

/**
 * Writes the modes that many drafts take from a changed module, touching only the rows that differ. Following keeps the
 * order of what was there, adds at the end, and never gives a mode a name that another had.
 */
@ApplicationScoped
public class FollowedModes {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    /** A draft's inputs as they are stored, and after following. */
    public record Rewrite(long revisionId, Device before, Device after) {}

    private record StoredRadio(long id, int position, List<Long> modeIds, int lastModePosition) {}

    /** For a caller that holds the locks of these drafts' devices. */
    public void write(List<Rewrite> rewrites) {
        if (rewrites.isEmpty()) {
            return;
        }
        Map<Long, List<StoredRadio>> stored = radios(rewrites);
        Map<Long, Mode> updates = new HashMap<>();
        List<Long> removed = new ArrayList<>();
        for (Rewrite rewrite : rewrites) {
            RevisionEntity revision = em.getReference(RevisionEntity.class, rewrite.revisionId());
            List<StoredRadio> rows = Objects.requireNonNull(stored.get(rewrite.revisionId()));
            List<Radio> radios = rewrite.after().radios();
            for (int i = 0; i < rows.size(); i++) {
                StoredRadio row = rows.get(i);
                List<Mode> added = compare(
                        row,
                        rewrite.before().radios().get(i).modes(),
                        radios.get(i).modes(),
                        updates,
                        removed);
                append(revision, em.getReference(RadioEntity.class, row.id()), row.lastModePosition(), added);
            }
            for (int i = rows.size(); i < radios.size(); i++) {
                RadioEntity radio = new RadioEntity();
                radio.set(radios.get(i));
                persist(radio, revision, rows.getLast().position() + i);
                append(revision, radio, 0, radios.get(i).modes());
            }
        }
        BulkModes.update(sql, updates);
        if (!removed.isEmpty()) {
            em.unwrap(Session.class).findMultiple(ModeEntity.class, removed).forEach(em::remove);
        }
        regroup(rewrites.stream()
                .filter(each -> !Objects.equals(
                        each.before().simultaneous(), each.after().simultaneous()))
                .toList());
    }

    /** Notes the rows to update and to remove, and returns the modes that need new ones. */
    private static List<Mode> compare(
            StoredRadio row, List<Mode> before, List<Mode> after, Map<Long, Mode> updates, List<Long> removed) {
        Set<String> earlier = before.stream().map(Mode::name).collect(Collectors.toSet());
        Set<String> later = after.stream().map(Mode::name).collect(Collectors.toSet());
        int next = 0;
        for (int i = 0; i < before.size(); i++) {
            Mode was = before.get(i);
            if (!later.contains(was.name())
                    && (next == after.size() || earlier.contains(after.get(next).name()))) {
                removed.add(row.modeIds().get(i));
                continue;
            }
            Mode now = after.get(next++);
            if (!now.equals(was)) {
                updates.put(row.modeIds().get(i), now);
            }
        }
        return after.subList(next, after.size());
    }

    private void append(RevisionEntity revision, RadioEntity radio, int lastPosition, List<Mode> modes) {
        for (int i = 0; i < modes.size(); i++) {
            ModeEntity row = new ModeEntity();
            row.set(radio, modes.get(i));
            persist(row, revision, lastPosition + i + 1);
        }
    }

    private void persist(RevisionPart row, RevisionEntity revision, int position) {
        row.revision = revision;
        row.position = position;
        em.persist(row);
    }

    /** A radio that is added joins every group. */
    private void regroup(List<Rewrite> rewrites) {
        if (rewrites.isEmpty()) {
            return;
        }
        Map<Long, List<GroupEntity>> stored = em.createQuery(
                        "from GroupEntity g where g.revision.id in :ids order by g.position", GroupEntity.class)
                .setParameter("ids", rewrites.stream().map(Rewrite::revisionId).toList())
                .getResultStream()
                .collect(Collectors.groupingBy(group -> group.revision.getId()));
        for (Rewrite rewrite : rewrites) {
            RevisionEntity revision = em.getReference(RevisionEntity.class, rewrite.revisionId());
            var groups = new PartList<>(
                    em, revision, stored.getOrDefault(rewrite.revisionId(), List.of()), GroupEntity::new);
            groups.match(rewrite.after().groups(), GroupEntity::keyOf, GroupEntity::set);
            groups.unused().forEach(em::remove);
        }
    }

    private Map<Long, List<StoredRadio>> radios(List<Rewrite> rewrites) {
        Map<Long, List<StoredRadio>> radios = new HashMap<>();
        sql.each(
                """
                select r.revision_id, r.id, r.position, m.ids, m.last from radio r, lateral (
                    select coalesce(array_agg(id order by position), '{}') as ids, max(position) as last from mode where radio_id = r.id) m
                where r.revision_id = any(?) order by r.position""",
                row -> radios.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                        .add(new StoredRadio(
                                row.getLong(2),
                                row.getInt(3),
                                List.of((Long[]) row.getArray(4).getArray()),
                                row.getInt(5))),
                rewrites.stream().mapToLong(Rewrite::revisionId).toArray());
        return radios;
    }
}
