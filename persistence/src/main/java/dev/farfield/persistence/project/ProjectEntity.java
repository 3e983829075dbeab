package dev.farfield.persistence.project;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity
@Audited
@Table(name = "project")
class ProjectEntity {
    @Id
    @GeneratedValue(generator = "project_seq")
    @SequenceGenerator(name = "project_seq", allocationSize = 1)
    long id;

    @Version
    long version;

    String name = "";
    String customer = "";

    @Nullable
    Long customerId;

    String owner = "";

    @Nullable
    LocalDate dueDate;

    String notes = "";
    String[] ruleSets = {};
    boolean archived;

    ProjectDetails details() {
        return new ProjectDetails(name, customer, owner, dueDate, notes, List.of(ruleSets));
    }

    void set(ProjectDetails details) {
        name = details.name();
        customer = details.customer();
        owner = details.owner();
        dueDate = details.dueDate();
        notes = details.notes();
        ruleSets = details.ruleSets().toArray(String[]::new);
    }
}
