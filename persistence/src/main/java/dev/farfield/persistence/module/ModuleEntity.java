package dev.farfield.persistence.module;

import dev.farfield.core.file.ModuleTree;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import org.hibernate.envers.Audited;

/** A row of the module library. */
@Entity
@Table(name = "module")
@Audited
@SuppressWarnings("UnusedVariable") // Hibernate writes the fields; lists read them with SQL.
public class ModuleEntity {
    @Id
    @GeneratedValue(generator = "module_seq")
    @SequenceGenerator(name = "module_seq", sequenceName = "module_seq", allocationSize = 1)
    private long id;

    @Version
    private long version;

    private String content;
    private String name;
    private String maker;
    private String fccId;
    private String icNumber;
    private boolean archived;

    protected ModuleEntity() {}

    public LibraryModule value() {
        return new LibraryModule(id, version, LibraryModule.parse(content), archived);
    }

    public void set(RadioModule module) {
        content = Json.write(ModuleTree.write(module));
        name = module.name();
        maker = module.maker();
        fccId = module.fccId();
        icNumber = module.icNumber();
    }

    void setArchived(boolean archived) {
        this.archived = archived;
    }
}
