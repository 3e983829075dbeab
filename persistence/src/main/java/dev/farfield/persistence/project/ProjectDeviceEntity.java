package dev.farfield.persistence.project;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity
@Audited
@Table(name = "project_device")
class ProjectDeviceEntity {
    @Id
    @GeneratedValue(generator = "project_device_id")
    @SequenceGenerator(name = "project_device_id", sequenceName = "project_part_seq")
    long id;

    @Version
    long version;

    /** Where the versions left off if the device was in the project before. */
    long firstVersion;

    long projectId;
    long deviceId;

    @Nullable
    Long pinnedRevisionId;

    String @Nullable [] ruleSets;
}
