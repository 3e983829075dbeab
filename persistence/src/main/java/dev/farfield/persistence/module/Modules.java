package dev.farfield.persistence.module;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads, adds and archives library modules. Changing one reaches its hosts, and is done in the package impact. */
@ApplicationScoped
@Transactional
public class Modules {
    /** Picks the rows of the table {@code revision} that are built on the module with the FCC ID given. */
    public static final String HOSTS =
            "id in (select revision_id from radio where module_fcc_id <> '' and fcc_key(module_fcc_id) = fcc_key(?))";

    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    CatalogueLock catalogue;

    @Inject
    History history;

    public LibraryModule load(long id) {
        return entity(id).value();
    }

    /** For a write that brings it into a device: it stays as it is until that is stored. Refuses an archived one. */
    public RadioModule loadToUse(long id) {
        catalogue.keepModules(Set.of(fccIdOf(id)));
        LibraryModule entry = load(id);
        if (entry.archived()) {
            throw new RefusedException("Module " + entry.module().name() + " is archived. Unarchive it to use it.");
        }
        return entry.module();
    }

    /** As the database has it now, which locks go by. Empty if there is no such module. */
    public String fccIdOf(long id) {
        return sql.first("select fcc_id from module where id = ?", row -> row.getString(1), id)
                .orElse("");
    }

    /** The module that a radio with this FCC ID follows. */
    public Optional<LibraryModule> withFccId(String fccId) {
        return withKeys(Set.of(RadioModule.key(fccId))).stream().findFirst();
    }

    /** The modules that any of the devices is built on, in one statement, or in none if no radio states an FCC ID. */
    public List<LibraryModule> in(Stream<Device> devices) {
        return withKeys(devices.flatMap(device -> device.radios().stream())
                .map(radio -> RadioModule.key(radio.moduleFccId()))
                .collect(Collectors.toSet()));
    }

    /** The revisions that are built on the module with this FCC ID, by model. */
    public List<Long> hosts(String fccId) {
        return sql.list(
                "select id from revision where " + HOSTS + " order by model, device_id, number",
                row -> row.getLong(1),
                fccId);
    }

    /** The radios that already state its FCC ID follow it from now on. Their figures stay as they are. */
    public LibraryModule create(Actor actor, RadioModule module, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        catalogue.takeModules(() -> Set.of(module.fccId()));
        requireFree(module.fccId());
        ModuleEntity entity = new ModuleEntity();
        entity.set(module);
        em.persist(entity);
        LibraryModule added = entity.value();
        history.record(
                actor,
                Subject.module(added.id(), module.name()),
                "Added the module",
                ModuleFields.changes(null, module),
                reason);
        return added;
    }

    public LibraryModule archive(Actor actor, long id, boolean archived, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        catalogue.takeModules(() -> Set.of(fccIdOf(id)));
        ModuleEntity entity = entity(id);
        LibraryModule before = entity.value();
        if (before.archived() != archived) {
            entity.setArchived(archived);
            String action = archived ? "Archived the module" : "Unarchived the module";
            history.record(actor, Subject.module(id, before.module().name()), action, List.of(), reason);
        }
        return entity.value();
    }

    /** Refuses an FCC ID that a module already has. */
    public void requireFree(String fccId) {
        withFccId(fccId).ifPresent(other -> {
            throw new InvalidInputException(
                    "fccId",
                    "the %smodule %s already has the FCC ID %s"
                            .formatted(
                                    other.archived() ? "archived " : "",
                                    other.module().name(),
                                    other.module().fccId()));
        });
    }

    private List<LibraryModule> withKeys(Set<String> keys) {
        String[] stated = keys.stream().filter(key -> !key.isEmpty()).toArray(String[]::new);
        return stated.length == 0
                ? List.of()
                : sql.list(
                        "select * from module where fcc_key(fcc_id) = any(?) order by id", LibraryModule::read, (Object)
                                stated);
    }

    private ModuleEntity entity(long id) {
        return NotFoundException.unlessFound(em.find(ModuleEntity.class, id), "module", id);
    }
}
