package dev.farfield.persistence.project;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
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
    Sql sql;

    @Inject
    Projects projects;

    /** A revision, with the count of its edits so far. */
    private record Filed(long revisionId, int edits) {}

    /**
     * Records the progress, or clears it when given none. The version is the cell's {@code certificationVersion}.
     * Naming a revision states that the certification is for that revision as it now is. Without one, a filing stays
     * with its revision through to the grant, and a new filing is for the revision that the project shows.
     */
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
        CertificationEntity stored = stored(projectId, deviceId, ruleSet);
        Certification was = cell.certification();
        Certification now = null;
        boolean confirmed = false;
        if (certification != null) {
            CertificationEntity entity = stored == null ? blank(projectId, deviceId, ruleSet) : stored;
            if (certification.revision() == null
                    && was != null
                    && was.revision() != null
                    && certification.continues(was)) {
                now = certification.withRevision(was.revision());
            } else {
                now = certification.withRevision(
                        Objects.requireNonNullElse(certification.revision(), device.revision()));
                confirmed = fileUnder(entity, device, now.revision()) && now.equals(was);
            }
            entity.stage = now.stage().id();
            entity.reference = now.reference();
            entity.date = now.date();
            em.persist(entity);
        } else if (stored != null) {
            em.remove(stored);
        }
        List<FieldChange> changes = FieldChange.differing(
                Map.of(what, Objects.toString(was, "")),
                Map.of(what, Objects.toString(now, "") + (confirmed ? ", confirmed for the revision as edited" : "")));
        return projects.recorded(actor, projectId, "Updated a certification", changes, reason);
    }

    /** Returns whether the revision has had other edits than the record knew of. */
    private boolean fileUnder(CertificationEntity entity, ProjectDevice device, @Nullable String label) {
        if (label == null) {
            entity.revisionId = null;
            return false;
        }
        Filed filed = sql.first(
                        "select id, edits from revision where device_id = ? and label = ?",
                        row -> new Filed(row.getLong("id"), row.getInt("edits")),
                        device.deviceId(),
                        label)
                .orElseThrow(() -> new InvalidInputException("revision", device.model() + " has no revision " + label));
        boolean edited = entity.revisionEdits != filed.edits();
        entity.revisionId = filed.revisionId();
        entity.revisionEdits = filed.edits();
        return edited;
    }

    private @Nullable CertificationEntity stored(long projectId, long deviceId, String ruleSet) {
        return em.createQuery(
                        "from CertificationEntity where projectId = ?1 and deviceId = ?2 and ruleSet = ?3",
                        CertificationEntity.class)
                .setParameter(1, projectId)
                .setParameter(2, deviceId)
                .setParameter(3, ruleSet)
                .getSingleResultOrNull();
    }

    private CertificationEntity blank(long projectId, long deviceId, String ruleSet) {
        CertificationEntity entity = new CertificationEntity();
        entity.projectId = projectId;
        entity.deviceId = deviceId;
        entity.ruleSet = ruleSet;
        entity.firstVersion = sql.list("""
                select coalesce(max(first_version + version) + 1, 0) from certification_audit
                where project_id = ? and device_id = ? and rule_set = ?""", row -> row.getLong(1), projectId, deviceId, ruleSet)
                .getFirst();
        return entity;
    }
}
