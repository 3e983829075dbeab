package dev.farfield.persistence.impact;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.device.Proposal;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.history.Touched;
import dev.farfield.persistence.module.LibraryModule;
import dev.farfield.persistence.module.ModuleEntity;
import dev.farfield.persistence.module.ModuleFields;
import dev.farfield.persistence.module.Modules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes a library module, and with it the drafts that are built on it and the standing of the frozen revisions. */
@ApplicationScoped
@Transactional
public class ModuleChanges {
    @PersistenceContext
    EntityManager em;

    @Inject
    CatalogueLock lock;

    @Inject
    Modules modules;

    @Inject
    Impacts impacts;

    @Inject
    History history;

    /** What saving would do to drafts and to revisions that are in review, approved or pinned, by model. */
    public List<RevisionImpact> preview(long id, RadioModule changed) {
        return impacts.preview(impactsOf(modules.load(id), changed));
    }

    /** Rewrites drafts, sends revisions in review back to draft and flags frozen ones, all or nothing. */
    public LibraryModule save(
            Actor actor, long id, long expectedVersion, RadioModule changed, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        lock.takeModules(() -> Set.copyOf(List.of(modules.fccIdOf(id), changed.fccId())));
        LibraryModule before = modules.load(id);
        StaleEditException.check("module " + before.module().name(), before.version(), expectedVersion);
        if (before.module().equals(changed)) {
            return before;
        }
        List<Impact> found =
                impactsOf(before, changed).stream().filter(Impact::touches).toList();
        ModuleEntity entity = em.find(ModuleEntity.class, id);
        entity.set(changed);
        Touched touched = impacts.store(actor, found, "Module " + changed.name() + " changed in the library.");
        history.record(
                actor,
                Subject.module(id, changed.name()),
                "Changed the module",
                ModuleFields.changes(before.module(), changed),
                reason,
                touched);
        return entity.value();
    }

    private List<Impact> impactsOf(LibraryModule entry, RadioModule changed) {
        List<Long> hosts = modules.hosts(entry.module().fccId());
        if (!RadioModule.key(changed.fccId())
                .equals(RadioModule.key(entry.module().fccId()))) {
            modules.requireFree(changed.fccId());
            if (!hosts.isEmpty() || !modules.hosts(changed.fccId()).isEmpty()) {
                throw new InvalidInputException(
                        "fccId",
                        "devices follow a module by its FCC ID, and some state "
                                + (hosts.isEmpty() ? changed : entry.module()).fccId()
                                + ". Add another module for another FCC ID");
            }
        }
        return impacts.on(hosts, new Proposal(Map.of(), Map.of(entry.id(), changed)));
    }
}
