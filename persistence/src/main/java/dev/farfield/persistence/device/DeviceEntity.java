package dev.farfield.persistence.device;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import org.hibernate.envers.Audited;

/** A device. What it is called is part of each revision; {@link DeviceRows} copies that to this row for lists. */
@Entity
@Table(name = "device")
@Audited
public class DeviceEntity {
    @Id
    @GeneratedValue(generator = "device_seq")
    @SequenceGenerator(name = "device_seq", sequenceName = "device_seq", allocationSize = 1)
    private long id;

    @Version
    private long version;

    private boolean archived;

    public long getId() {
        return id;
    }

    boolean isArchived() {
        return archived;
    }

    void setArchived(boolean archived) {
        this.archived = archived;
    }
}
