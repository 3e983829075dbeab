package dev.farfield.persistence.antenna;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads, adds and archives catalogue antennas. Changing one reaches its users, and is done in the package impact. */
@ApplicationScoped
@Transactional
public class Antennas {
    @PersistenceContext
    EntityManager em;

    @Inject
    CatalogueLock catalogue;

    @Inject
    History history;

    @Inject
    Sql sql;

    public CatalogueAntenna load(long id) {
        return entity(id).value();
    }

    /** For a write that brings it into a device: it stays as it is until that is stored. Refuses an archived one. */
    public CatalogueAntenna loadToUse(long id) {
        catalogue.keepAntennas(Set.of(id));
        CatalogueAntenna entry = load(id);
        if (entry.archived()) {
            throw new RefusedException("Antenna " + entry.antenna().name() + " is archived. Unarchive it to use it.");
        }
        return entry;
    }

    /** By id, in one statement, or in none if none is asked for. */
    public Map<Long, CatalogueAntenna> loadAll(Collection<Long> ids) {
        return ids.isEmpty()
                ? Map.of()
                : sql.list("select * from antenna where id = any(?)", CatalogueAntenna::read, Sql.ids(ids)).stream()
                        .collect(Collectors.toMap(CatalogueAntenna::id, each -> each));
    }

    /** The antennas on offer whose name, maker or part number contains the text, by name. A device's own is not. */
    public List<CatalogueAntenna> find(String text, int limit) {
        return em
                .createQuery("""
                from AntennaEntity a
                where not a.archived and a.deviceId is null
                    and locate(lower(:text), lower(a.name || ' ' || a.maker || ' ' || a.partNumber)) > 0
                order by a.name, a.id""", AntennaEntity.class)
                .setParameter("text", text.strip().replace("\0", ""))
                .setMaxResults(limit)
                .getResultList()
                .stream()
                .map(AntennaEntity::value)
                .toList();
    }

    public CatalogueAntenna create(Actor actor, Antenna antenna, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        AntennaEntity entity = AntennaEntity.of(antenna, null);
        em.persist(entity);
        history.record(
                actor,
                Subject.antenna(entity.getId(), antenna.name()),
                "Added the antenna",
                AntennaFields.changes(null, antenna),
                reason);
        return entity.value();
    }

    /** An archived antenna is no longer offered; the revisions that use it keep it. */
    public CatalogueAntenna archive(Actor actor, long id, boolean archived, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        catalogue.takeAntennas(() -> Set.of(id));
        AntennaEntity entity = entity(id);
        CatalogueAntenna before = entity.value();
        if (before.archived() != archived) {
            entity.setArchived(archived);
            String action = archived ? "Archived the antenna" : "Unarchived the antenna";
            history.record(actor, Subject.antenna(id, before.antenna().name()), action, List.of(), reason);
        }
        return entity.value();
    }

    private AntennaEntity entity(long id) {
        return NotFoundException.unlessFound(em.find(AntennaEntity.class, id), "antenna", id);
    }
}
