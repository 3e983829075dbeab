package dev.farfield.persistence.project;

import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.history.FieldChange;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps track of each device's certification in each of a project's markets. */
@ApplicationScoped
@Transactional
public class Certifications {
    @PersistenceContext
    EntityManager em;

    @Inject
    Projects projects;

    /** Records the progress, or clears it when given none. The version is the cell's {@code certificationVersion}. */
    public Project record(
            Actor actor,
            long projectId,
            long deviceId,
            String ruleSet,
            long expectedVersion,
            @Nullable Certification certification,
            @Nullable String reason) {
        Project project = projects.beginChange(actor, projectId);
        ProjectDevice device = project.device(deviceId);
        String what = device.model() + ": " + ProjectFields.marketNames(List.of(ruleSet));
        Cell cell = device.cell(ruleSet);
        if (cell == null) {
            throw new RefusedException(what + " is not one of the device's markets in this project.");
        }
        if (cell.certificationVersion() != expectedVersion) {
            throw new StaleEditException("Someone else changed this certification after you opened it, to \""
                    + Objects.toString(cell.certification(), "Not filed")
                    + "\". Nothing was saved. Reload it to see their change.");
        }
        if (Objects.equals(cell.certification(), certification)) {
            return project;
        }
        store(projectId, deviceId, ruleSet, certification);
        List<FieldChange> changes = ProjectFields.changes(
                Map.of(what, Objects.toString(cell.certification(), "")),
                Map.of(what, Objects.toString(certification, "")));
        return projects.recorded(actor, projectId, "Updated a certification", changes, reason);
    }

    private void store(long projectId, long deviceId, String ruleSet, @Nullable Certification certification) {
        CertificationEntity stored = em.createQuery(
                        "from CertificationEntity where projectId = ?1 and deviceId = ?2 and ruleSet = ?3",
                        CertificationEntity.class)
                .setParameter(1, projectId)
                .setParameter(2, deviceId)
                .setParameter(3, ruleSet)
                .getSingleResultOrNull();
        if (certification == null) {
            em.remove(stored);
            return;
        }
        CertificationEntity entity = stored == null ? new CertificationEntity() : stored;
        entity.projectId = projectId;
        entity.deviceId = deviceId;
        entity.ruleSet = ruleSet;
        entity.stage = certification.stage().id();
        entity.reference = certification.reference();
        entity.date = certification.date();
        em.persist(entity);
    }
}
