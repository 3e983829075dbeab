package dev.farfield.persistence.history;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.envers.RevisionEntity;
import org.hibernate.envers.RevisionNumber;
import org.hibernate.envers.RevisionTimestamp;

/** One transaction's worth of audit rows. Who and why are in the history entry of the same transaction. */
@Entity
@Table(name = "audit_revision")
@RevisionEntity
public class AuditRevisionEntity {
    @Id
    @GeneratedValue(generator = "audit_revision_seq")
    @SequenceGenerator(name = "audit_revision_seq", sequenceName = "audit_revision_seq", allocationSize = 1)
    @RevisionNumber
    long id;

    @RevisionTimestamp
    Instant at;
}
