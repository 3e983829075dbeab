package dev.farfield.persistence.device;

import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.SequenceGenerator;
import org.hibernate.envers.Audited;

/** A row that belongs to one revision and has a place in a list. */
@MappedSuperclass
@Audited
public abstract class RevisionPart {
    @Id
    @GeneratedValue(generator = "revision_part_seq")
    @SequenceGenerator(name = "revision_part_seq", sequenceName = "revision_part_seq")
    long id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    RevisionEntity revision;

    /** Orders the list; there are gaps. */
    int position;

    /** What tells it from its siblings. */
    abstract String key();
}
