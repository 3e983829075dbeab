package dev.farfield.persistence.device;

import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.DraftWriter.Content;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/** A revision's versions: the one that it has reached, and its inputs at earlier ones. */
@ApplicationScoped
@Transactional
public class Versions {
    @Inject
    Sql sql;

    @Inject
    InputsReader inputs;

    @Inject
    PastStates pastStates;

    /** Text that differs whenever the revision's page would. */
    public static String stampOf(Revision revision) {
        return stamp(revision.version(), revision.archived());
    }

    /** The same from one statement, for a page that asks every few seconds. */
    public String stamp(long deviceId, String label) {
        return sql.first(
                        "select r.version, d.archived from revision r join device d on d.id = r.device_id where d.id = ? and r.label = ?",
                        row -> stamp(row.getLong(1), row.getBoolean(2)),
                        deviceId,
                        RevisionLabels.lookUp(label))
                .orElseThrow(() -> Revisions.notFound(deviceId, label));
    }

    private static String stamp(long version, boolean archived) {
        return version + (archived ? " archived" : "");
    }

    Content at(RevisionEntity revision, long version) {
        RevisionInputs past = inputs.readAt(revision.getId(), auditRevision(revision, version));
        return new Content(past.device(), past.catalogueIds());
    }

    /** The same with its modules' figures of today. */
    Content toRestore(RevisionEntity revision, long version) {
        return pastStates.toRestore(revision.getId(), auditRevision(revision, version));
    }

    private long auditRevision(RevisionEntity revision, long version) {
        return sql.first(
                        "select rev from revision_audit where id = ? and version <= ? and ? <= ? order by rev desc limit 1",
                        row -> row.getLong(1),
                        revision.getId(),
                        version,
                        version,
                        revision.version())
                .orElseThrow(() -> new RefusedException("This page shows a version that was never stored: reload it."));
    }

    boolean madeBy(Actor actor, RevisionEntity revision, long version) {
        return sql.first("""
                        select e.username from history_effect f join history_entry e on e.id = f.entry_id
                        where f.device_id = ? and f.revision_id = ? and f.revision_version = ? order by e.id limit 1""", row -> row.getString(1), revision.deviceId(), revision.getId(), version)
                .filter(actor.username()::equals)
                .isPresent();
    }
}
