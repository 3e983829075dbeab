package dev.farfield.persistence.device;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.history.Touched;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;

/**
 * Moves a revision's version when its files or comments change. Open pages then follow, and nobody approves it
 * without having seen the change.
 */
@ApplicationScoped
public class RevisionMarks {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    Locks locks;

    @Inject
    DeviceRows deviceRows;

    /**
     * Locks and marks a revision, provided it is in one of the given states.
     *
     * @param verb completes "so it cannot be ..."
     */
    public Touched mark(long deviceId, String label, String verb, RevisionState... allowed) {
        return marked(List.of(locks.revision(deviceId, label, verb, allowed)));
    }

    /** Locks these revisions, and marks those that are still in review. */
    public Touched markInReview(List<Long> revisionIds) {
        deviceRows.lockAndRefresh(sql.list(
                "select distinct device_id from revision where id = any(?)",
                row -> row.getLong(1),
                Sql.ids(revisionIds)));
        return marked(RevisionEntity.findAll(em, Set.copyOf(revisionIds)).stream()
                .filter(revision -> revision.state() == RevisionState.IN_REVIEW)
                .toList());
    }

    private Touched marked(List<RevisionEntity> revisions) {
        revisions.forEach(RevisionEntity::touch);
        deviceRows.refreshFor(revisions);
        return Touched.of(revisions.stream().map(RevisionEntity::before).toList());
    }
}
