package dev.farfield.persistence.device;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import org.hibernate.envers.Audited;

/** Radios of one revision that can transmit together. */
@Entity
@Table(name = "simultaneous_group")
@Audited
public class GroupEntity extends RevisionPart {
    private String[] radios;

    static String keyOf(List<String> radios) {
        return String.join("\n", radios);
    }

    @Override
    String key() {
        return keyOf(List.of(radios));
    }

    void set(List<String> names) {
        radios = names.toArray(String[]::new);
    }
}
