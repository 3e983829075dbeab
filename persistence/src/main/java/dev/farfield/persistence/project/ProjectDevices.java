package dev.farfield.persistence.project;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.DeviceRows;
import dev.farfield.persistence.history.FieldChange;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts devices into projects, and says which revision and markets a project needs of each. */
@ApplicationScoped
@Transactional
public class ProjectDevices {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    Projects projects;

    @Inject
    DeviceRows deviceRows;

    /** Adds devices that follow their current revision in all the project's markets. Those already in it stay as they are. */
    public Project add(Actor actor, long projectId, List<Long> deviceIds, @Nullable String reason) {
        Set<Long> added = new LinkedHashSet<>(deviceIds);
        projects.beginChange(actor, projectId).devices().forEach(device -> added.remove(device.deviceId()));
        Map<Long, String> models = new HashMap<>();
        sql.each(
                "select id, model from device where id = any(?)",
                row -> models.put(row.getLong("id"), row.getString("model")),
                Sql.ids(added));
        Map<Long, Long> nextVersions = new HashMap<>();
        sql.each(
                "select device_id, max(first_version + version) + 1 from project_device_audit where project_id = ? group by 1",
                row -> nextVersions.put(row.getLong(1), row.getLong(2)),
                projectId);
        List<FieldChange> changes = new ArrayList<>();
        for (long deviceId : added) {
            if (!models.containsKey(deviceId)) {
                throw new NotFoundException("There is no device " + deviceId + ".");
            }
            ProjectDeviceEntity member = new ProjectDeviceEntity();
            member.projectId = projectId;
            member.deviceId = deviceId;
            member.firstVersion = nextVersions.getOrDefault(deviceId, 0L);
            em.persist(member);
            changes.add(new FieldChange("Device", null, models.get(deviceId)));
        }
        deviceRows.lockAndRefresh(List.copyOf(added));
        String action = added.size() == 1 ? "Added a device" : "Added " + added.size() + " devices";
        return projects.recorded(actor, projectId, action, changes, reason);
    }

    public Project place(
            Actor actor,
            long projectId,
            long deviceId,
            long expectedVersion,
            Placement placement,
            @Nullable String reason) {
        ProjectDevice device = projects.beginChange(actor, projectId).device(deviceId);
        StaleEditException.check(
                "the revision or markets of " + device.model() + " in this project", device.version(), expectedVersion);
        List<FieldChange> changes =
                FieldChange.differing(device.placement().inWords(device.model()), placement.inWords(device.model()));
        String label = placement.pinnedRevision();
        List<String> ruleSets = placement.ruleSets();
        ProjectDeviceEntity member = member(projectId, deviceId);
        member.pinnedRevisionId = label == null ? null : revisionId(device, label);
        member.ruleSets = ruleSets == null ? null : ruleSets.toArray(String[]::new);
        deviceRows.lockAndRefresh(List.of(deviceId));
        return projects.recorded(actor, projectId, "Changed what the project needs of a device", changes, reason);
    }

    /** Takes a device out of the project. The device itself and its certifications are kept. */
    public Project remove(Actor actor, long projectId, long deviceId, @Nullable String reason) {
        ProjectDevice device = projects.beginChange(actor, projectId).device(deviceId);
        em.remove(member(projectId, deviceId));
        deviceRows.lockAndRefresh(List.of(deviceId));
        return projects.recorded(
                actor, projectId, "Removed a device", List.of(new FieldChange("Device", device.model(), null)), reason);
    }

    private long revisionId(ProjectDevice device, String label) {
        return sql.first(
                        "select id from revision where device_id = ? and label = ?",
                        row -> row.getLong("id"),
                        device.deviceId(),
                        ProjectFields.line("pinnedRevision", label))
                .orElseThrow(() ->
                        new InvalidInputException("pinnedRevision", device.model() + " has no revision " + label));
    }

    private ProjectDeviceEntity member(long projectId, long deviceId) {
        return em.createQuery(
                        "from ProjectDeviceEntity where projectId = ?1 and deviceId = ?2", ProjectDeviceEntity.class)
                .setParameter(1, projectId)
                .setParameter(2, deviceId)
                .getSingleResult();
    }
}
