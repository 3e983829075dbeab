package dev.farfield.persistence.device;

import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;

/** The lock order, which every write follows: first the rules, then one device, then its new entries. Locks end with the transaction. */
@ApplicationScoped
public class Locks {
    @PersistenceContext
    EntityManager em;

    @Inject
    CatalogueLock catalogue;

    @Inject
    HistoryLog history;

    /** Locks a device with all of its revisions. */
    DeviceEntity device(long deviceId) {
        catalogue.share();
        DeviceEntity device = em.find(DeviceEntity.class, deviceId, LockModeType.PESSIMISTIC_WRITE);
        if (device == null) {
            throw Revisions.notFound(deviceId, null);
        }
        return device;
    }

    DeviceEntity deviceInUse(long deviceId) {
        DeviceEntity device = device(deviceId);
        if (device.isArchived()) {
            throw new RefusedException("This device is archived. Unarchive it to change it.");
        }
        return device;
    }

    /**
     * Locks a revision, provided it is in one of the given states and still at the version the user saw.
     *
     * @param verb completes "so it cannot be ..."
     */
    public RevisionEntity revision(
            long deviceId, String label, long expectedVersion, String verb, RevisionState... allowed) {
        RevisionEntity revision = revision(deviceId, label, verb, allowed);
        if (revision.version() != expectedVersion) {
            throw new StaleEditException(
                    "Revision %s was changed by %s after you opened it, so nothing was saved. Look at it as it is now, then try again."
                            .formatted(
                                    label,
                                    history.latest(deviceId, revision.getId())
                                            .map(HistoryEntry::username)
                                            .orElse("someone else")));
        }
        return revision;
    }

    /** The same at whatever version it has reached. */
    RevisionEntity revision(long deviceId, String label, String verb, RevisionState... allowed) {
        RevisionEntity revision = em.createQuery(
                        "from RevisionEntity r where r.device = :device and r.label = :label", RevisionEntity.class)
                .setParameter("device", deviceInUse(deviceId))
                .setParameter("label", RevisionLabels.lookUp(label))
                .getSingleResultOrNull();
        if (revision == null) {
            throw Revisions.notFound(deviceId, label);
        }
        if (!List.of(allowed).contains(revision.state())) {
            String advice = revision.state().frozen() ? " Start a new revision from it instead." : "";
            throw new RefusedException("Revision %s is %s, so it cannot be %s.%s"
                    .formatted(label, revision.state().phrase(), verb, advice));
        }
        return revision;
    }
}
