package dev.farfield.persistence.project;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.time.LocalDate;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity
@Audited
@Table(name = "certification")
class CertificationEntity {
    @Id
    @GeneratedValue(generator = "certification_id")
    @SequenceGenerator(name = "certification_id", sequenceName = "project_part_seq")
    long id;

    @Version
    long version;

    /** Where the versions of an earlier record for the same cell left off. */
    long firstVersion;

    long projectId;
    long deviceId;
    String ruleSet = "";
    String stage = "";
    String reference = "";

    @Nullable
    LocalDate date;

    @Nullable
    Long revisionId;

    int revisionEdits;
}
