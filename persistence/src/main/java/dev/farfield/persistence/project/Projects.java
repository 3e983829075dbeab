package dev.farfield.persistence.project;

import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.customer.Customers;
import dev.farfield.persistence.device.DeviceRows;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Creates, reads, changes and archives projects. */
@ApplicationScoped
@Transactional
public class Projects {
    @PersistenceContext
    EntityManager em;

    @Inject
    MatrixReader matrix;

    @Inject
    DeviceRows deviceRows;

    @Inject
    History history;

    @Inject
    Customers customers;

    public Project load(long id) {
        return read(find(id, LockModeType.NONE));
    }

    public Project create(Actor actor, ProjectDetails details, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        List<FieldChange> changes = FieldChange.differing(Map.of(), details.inWords());
        ProjectEntity project = new ProjectEntity();
        set(actor, project, details);
        em.persist(project);
        return recorded(actor, project.id, "Created the project", changes, reason);
    }

    public Project update(Actor actor, long id, long expectedVersion, ProjectDetails details, @Nullable String reason) {
        StaleEditException.check("this project", beginChange(actor, id).version(), expectedVersion);
        ProjectEntity project = find(id, LockModeType.NONE);
        List<FieldChange> changes = FieldChange.differing(project.details().inWords(), details.inWords());
        set(actor, project, details);
        return recorded(actor, id, "Changed the project", changes, reason);
    }

    /** An archived project leaves the dashboard and the list, and takes no changes until it is brought back. */
    public Project archive(Actor actor, long id, boolean archived, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        ProjectEntity project = find(id, LockModeType.PESSIMISTIC_WRITE);
        List<FieldChange> changes = FieldChange.archiving(project.archived, archived);
        project.archived = archived;
        deviceRows.lockAndRefresh(
                read(project).devices().stream().map(ProjectDevice::deviceId).toList());

        return recorded(actor, id, archived ? "Archived the project" : "Unarchived the project", changes, reason);
    }

    /** Takes the project's lock, so that what is returned stays true until the transaction ends. */
    Project beginChange(Actor actor, long id) {
        actor.require(Role.ENGINEER);
        ProjectEntity project = find(id, LockModeType.PESSIMISTIC_WRITE);
        if (project.archived) {
            throw new RefusedException(project.name + " is archived. Unarchive it to change it.");
        }
        return read(project);
    }

    /** Ends a change: writes its history entry, unless it changed nothing, and reads the project as it now stands. */
    Project recorded(Actor actor, long id, String action, List<FieldChange> changes, @Nullable String reason) {
        em.flush();
        Project project = load(id);
        if (!changes.isEmpty()) {
            history.record(actor, Subject.project(id, project.details().name()), action, changes, reason);
        }
        return project;
    }

    /** A customer that is named for the first time is made. */
    private void set(Actor actor, ProjectEntity project, ProjectDetails details) {
        if (!details.customer().equals(project.customer)) {
            project.customerId = details.customer().isEmpty()
                    ? null
                    : customers.namedOrNew(actor, details.customer()).id();
        }
        project.set(details);
    }

    private Project read(ProjectEntity project) {
        return new Project(
                project.id,
                project.version,
                project.details(),
                project.customerId,
                project.archived,
                matrix.read(project.id));
    }

    private ProjectEntity find(long id, LockModeType lock) {
        return NotFoundException.unlessFound(em.find(ProjectEntity.class, id, lock), "project", id);
    }
}
