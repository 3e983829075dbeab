package dev.farfield.persistence.settings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Reads and changes the lab's settings. */
@ApplicationScoped
@Transactional
public class Settings {
    @PersistenceContext
    EntityManager em;

    public LabSettings current() {
        Object[] row = (Object[]) em.createNativeQuery("""
                        select lab_name, lab_address, one_person_approval, near_limit_margin_db, decision_rule, version
                        from lab_settings""").getSingleResult();
        return new LabSettings(
                (String) row[0], (String) row[1], (Boolean) row[2], (Double) row[3], (String) row[4], (Long) row[5]);
    }

    public Optional<LabFile> logo() {
        return file(LabFile.Purpose.LOGO);
    }

    public Optional<LabFile> reportFont() {
        return file(LabFile.Purpose.REPORT_FONT);
    }

    private Optional<LabFile> file(LabFile.Purpose purpose) {
        List<?> rows = em.createNativeQuery("select file_name, media_type, content from lab_file where purpose = ?1")
                .setParameter(1, purpose.name())
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .map(row -> new LabFile((String) row[0], (String) row[1], (byte[]) row[2]))
                .findFirst();
    }
}
