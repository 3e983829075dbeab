package dev.farfield.persistence.device;

import dev.farfield.core.device.Radio;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.envers.Audited;

/** A radio of one revision. */
@Entity
@Table(name = "radio")
@Audited
@SuppressWarnings("UnusedVariable") // Hibernate writes the fields; they are read back in bulk, with SQL.
public class RadioEntity extends RevisionPart {
    private String name;
    private String moduleFccId;

    String moduleFccId() {
        return moduleFccId;
    }

    @Override
    String key() {
        return name;
    }

    void set(Radio radio) {
        name = radio.name();
        moduleFccId = radio.moduleFccId();
    }
}
