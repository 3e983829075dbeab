package dev.farfield.persistence.project;

import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.notice.Ownership;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;

/** Takes a device that got worse off its project owner's dashboard, until it gets worse again. */
@ApplicationScoped
@Transactional
public class SeenSetbacks {
    @Inject
    Sql sql;

    @Inject
    History history;

    private record Watched(String project, String model, long version, boolean setback, boolean own) {}

    /** For the project's owner, whatever their role, or an administrator. */
    public void mark(Actor actor, long projectId, long deviceId, long expectedVersion) {
        Watched watched = sql.first(
                        """
                        select p.name, d.model, w.version, w.level > w.accepted, exists (select from account a where a.username = ? and %s)
                        from project_watch w join project p on p.id = w.project_id join device d on d.id = w.device_id
                        where w.project_id = ? and w.device_id = ? for update of w""".formatted(Ownership.OWNS),
                        row -> new Watched(
                                row.getString(1),
                                row.getString(2),
                                row.getLong(3),
                                row.getBoolean(4),
                                row.getBoolean(5)),
                        actor.username(),
                        projectId,
                        deviceId)
                .orElseThrow(
                        () -> new NotFoundException("Device " + deviceId + " is not in project " + projectId + "."));
        if (!watched.own() && !actor.has(Role.ADMINISTRATOR)) {
            throw new ForbiddenException(
                    "Only the owner of " + watched.project() + ", or an administrator, can mark this as seen.");
        }
        if (watched.version() != expectedVersion) {
            throw new StaleEditException(
                    watched.model() + " got worse again after you opened the page. Reload it to see how.");
        }
        if (watched.setback()) {
            sql.update(
                    "update project_watch set accepted = level where project_id = ? and device_id = ?",
                    projectId,
                    deviceId);
            history.record(
                    actor,
                    Subject.project(projectId, watched.project()),
                    "Saw that " + watched.model() + " got worse",
                    List.of(),
                    null);
        }
    }
}
