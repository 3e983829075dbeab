package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.DraftWriter.Content;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/** A revision's inputs as they were after a history entry, from the rows that Envers keeps. */
@ApplicationScoped
@Transactional
public class PastStates {
    @Inject
    Sql sql;

    @Inject
    InputsReader inputs;

    @Inject
    TodaysCatalogue catalogue;

    public Device at(long deviceId, String label, long entryId) {
        Point point = point(deviceId, label, entryId);
        return inputs.readAt(point.revisionId(), point.auditRevision()).device();
    }

    /** To bring back: its modules' figures are those of today, since a draft follows them. */
    Content toRestore(long deviceId, String label, long entryId) {
        Point point = point(deviceId, label, entryId);
        return toRestore(point.revisionId(), point.auditRevision());
    }

    Content toRestore(long revisionId, long auditRevision) {
        RevisionInputs past = inputs.readAt(revisionId, auditRevision);
        return new Content(catalogue.withTodaysModules(past.device(), auditRevision), past.catalogueIds());
    }

    private Point point(long deviceId, String label, long entryId) {
        return sql.first(
                        """
                select a.id, a.rev from revision r
                join history_effect e on e.revision_id = r.id and e.entry_id = ?
                join revision_audit a on a.id = r.id and a.version >= e.revision_version
                where r.device_id = ? and r.label = ? order by a.rev limit 1""",
                        row -> new Point(row.getLong("id"), row.getLong("rev")),
                        entryId,
                        deviceId,
                        RevisionLabels.lookUp(label))
                .orElseThrow(() -> new NotFoundException(
                        "History entry " + entryId + " is not about revision " + label + " of this device."));
    }

    private record Point(long revisionId, long auditRevision) {}
}
