package dev.farfield.persistence.impact;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.AntennaEntity;
import dev.farfield.persistence.antenna.AntennaFields;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.antenna.CatalogueParts;
import dev.farfield.persistence.device.Proposal;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.history.Touched;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes a catalogue antenna, and with it the standing of every revision that uses it. */
@ApplicationScoped
@Transactional
public class AntennaChanges {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    CatalogueLock lock;

    @Inject
    Antennas antennas;

    @Inject
    CatalogueParts parts;

    @Inject
    Impacts impacts;

    @Inject
    History history;

    /** What saving would do to drafts and to revisions that are in review, approved or pinned, by model. */
    public List<RevisionImpact> preview(long id, Antenna changed) {
        return impacts.preview(impactsOf(proposal(antennas.load(id), changed)));
    }

    /** Recomputes drafts, sends revisions in review back to draft and flags frozen ones, all or nothing. */
    public CatalogueAntenna save(Actor actor, long id, long expectedVersion, Antenna changed, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        lock.takeAntennas(() -> withTwins(id));
        CatalogueAntenna before = antennas.load(id);
        StaleEditException.check("antenna " + before.antenna().name(), before.version(), expectedVersion);
        if (before.antenna().equals(changed.asPart())) {
            return before;
        }
        Map<Long, Antenna> proposed = proposal(before, changed);
        List<Impact> found = impactsOf(proposed);
        if (before.ownerId() != null && !CatalogueParts.numbered(changed)) {
            refuseToEaseSeveral(before, found);
        }
        proposed.forEach((each, figures) -> em.find(AntennaEntity.class, each).set(figures));
        AntennaEntity entity = em.find(AntennaEntity.class, id);
        entity.set(changed);
        Touched touched = impacts.store(actor, found, "Antenna " + changed.name() + " changed in the catalogue.");
        history.record(
                actor,
                Subject.antenna(id, changed.name()),
                "Changed the antenna",
                AntennaFields.changes(before.antenna(), changed),
                reason,
                touched);
        return entity.value();
    }

    private Set<Long> withTwins(long id) {
        Set<Long> ids = new HashSet<>(Set.of(id));
        antennas.loadAll(Set.of(id)).values().stream()
                .flatMap(entry -> parts.twinsOf(entry).stream())
                .forEach(twin -> ids.add(twin.id()));
        return ids;
    }

    /** The entries that get other figures, by id: none if only the name changes. */
    private Map<Long, Antenna> proposal(CatalogueAntenna entry, Antenna changed) {
        Map<Long, Antenna> proposed = new HashMap<>();
        if (!CatalogueAntenna.samePart(entry.antenna(), changed)) {
            proposed.put(entry.id(), changed);
            parts.twinsOf(entry)
                    .forEach(twin -> proposed.put(
                            twin.id(), changed.withName(twin.antenna().name())));
        }
        return proposed;
    }

    private List<Impact> impactsOf(Map<Long, Antenna> proposed) {
        List<Long> users = sql.list("""
                select id from revision where id in (select revision_id from antenna_use where antenna_id = any(?))
                order by model, device_id, number""", row -> row.getLong(1), Sql.ids(proposed.keySet()));
        List<Impact> found = impacts.on(users, new Proposal(proposed, Map.of()));
        for (Impact each : found) {
            if (each.gap() != null && each.alive()) {
                throw new InvalidInputException(
                        "gains",
                        "in %s revision %s, %s"
                                .formatted(
                                        each.identity().model(), each.identity().revision(), each.gap()));
            }
        }
        return found;
    }

    /** Release 1.0 let devices share an antenna because its name and gains were equal, which does not make it one part. */
    private static void refuseToEaseSeveral(CatalogueAntenna entry, List<Impact> found) {
        long devices = found.stream().map(Impact::deviceId).distinct().count();
        if (devices > 1 && found.stream().anyMatch(Impact::eases)) {
            throw new RefusedException(
                    "Antenna " + entry.antenna().name() + " came in with one device and has no part"
                            + " number, but " + devices
                            + " devices use it, and this change would lower their results. If they"
                            + " all have this part, give it its part number too. If not, change the gain in the one device's draft.");
        }
    }
}
