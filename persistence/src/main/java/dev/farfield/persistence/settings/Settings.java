package dev.farfield.persistence.settings;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TypedText;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Reads and changes the lab's settings. */
@ApplicationScoped
@Transactional
public class Settings {
    private static final int MAX_MARGIN_DB = 30;

    @PersistenceContext
    EntityManager em;

    @Inject
    History history;

    public LabSettings current() {
        Object[] row = (Object[]) em.createNativeQuery("""
                        select lab_name, lab_address, one_person_approval, near_limit_margin_db, decision_rule,
                            accreditation, version
                        from lab_settings""").getSingleResult();
        return new LabSettings(
                (String) row[0],
                (String) row[1],
                (Boolean) row[2],
                (Double) row[3],
                (String) row[4],
                (String) row[5],
                (Long) row[6]);
    }

    /** Stores the settings, unless someone else has since the version in them was read. */
    public LabSettings save(Actor actor, LabSettings wanted) {
        actor.require(Role.ADMINISTRATOR);
        double margin = wanted.nearLimitMarginDb();
        if (!(margin >= 0 && margin <= MAX_MARGIN_DB)) {
            throw new InvalidInputException("near-limit margin", "must be from 0 to " + MAX_MARGIN_DB + " dB");
        }
        LabSettings before = current();
        int changed = em.createNativeQuery("""
                        update lab_settings set lab_name = ?1, lab_address = ?2, one_person_approval = ?3,
                            near_limit_margin_db = ?4, decision_rule = ?5, accreditation = ?7, version = version + 1
                        where version = ?6""")
                .setParameter(1, TypedText.limited("lab name", wanted.labName(), 200))
                .setParameter(2, TypedText.limited("address", wanted.labAddress(), 1000))
                .setParameter(3, wanted.onePersonApproval())
                .setParameter(4, margin)
                .setParameter(5, TypedText.limited("decision rule", wanted.decisionRule(), 2000))
                .setParameter(6, wanted.version())
                .setParameter(7, TypedText.limited("accreditation", wanted.accreditation(), 1000))
                .executeUpdate();
        if (changed == 0) {
            throw new StaleEditException(
                    "Someone else changed the settings meanwhile, so yours were not saved. Reload to see theirs.");
        }
        LabSettings after = current();
        List<FieldChange> changes = after.changesFrom(before);
        if (!changes.isEmpty()) {
            record(actor, changes);
        }
        return after;
    }

    private void record(Actor actor, List<FieldChange> changes) {
        history.record(actor, Subject.lab("Lab settings"), "Changed the settings", changes, null);
    }

    /** Stores a file in place of the earlier one. The caller has checked that reports can use it. */
    public void store(Actor actor, LabFile.Purpose purpose, LabFile file) {
        actor.require(Role.ADMINISTRATOR);
        String name = TypedText.limited("file name", file.fileName(), 200);
        record(actor, List.of(new FieldChange(purpose.label(), fileName(purpose).orElse(null), name)));
        em.createNativeQuery("""
                        insert into lab_file (purpose, file_name, media_type, content) values (?1, ?2, ?3, ?4)
                        on conflict (purpose) do update set file_name = excluded.file_name,
                            media_type = excluded.media_type, content = excluded.content""")
                .setParameter(1, purpose.name())
                .setParameter(2, name)
                .setParameter(3, file.mediaType())
                .setParameter(4, file.content())
                .executeUpdate();
    }

    public void remove(Actor actor, LabFile.Purpose purpose) {
        actor.require(Role.ADMINISTRATOR);
        fileName(purpose).ifPresent(name -> record(actor, List.of(new FieldChange(purpose.label(), name, null))));
        em.createNativeQuery("delete from lab_file where purpose = ?1")
                .setParameter(1, purpose.name())
                .executeUpdate();
    }

    /** Returns the stored file's name without reading its content. */
    public Optional<String> fileName(LabFile.Purpose purpose) {
        List<?> names = em.createNativeQuery("select file_name from lab_file where purpose = ?1")
                .setParameter(1, purpose.name())
                .getResultList();
        return names.stream().map(String.class::cast).findFirst();
    }

    public Optional<LabFile> file(LabFile.Purpose purpose) {
        List<?> rows = em.createNativeQuery("select file_name, media_type, content from lab_file where purpose = ?1")
                .setParameter(1, purpose.name())
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .map(row -> new LabFile((String) row[0], (String) row[1], (byte[]) row[2]))
                .findFirst();
    }
}
