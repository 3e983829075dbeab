package dev.farfield.web.module;

import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.ModuleHosts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.impact.ModuleChanges;
import dev.farfield.persistence.module.LibraryModule;
import dev.farfield.persistence.module.ModuleFields;
import dev.farfield.persistence.module.Modules;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.antenna.Preview;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Adds a module to the library, or changes one: first a preview, then the save. */
@Named
@ViewScoped
public class ModulePage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    Modules modules;

    @Inject
    ModuleChanges changes;

    @Inject
    ModuleHosts hosts;

    @Inject
    Revisions revisions;

    @Inject
    CurrentUser user;

    private final ModuleForm form = new ModuleForm();
    private final ModuleSource source = new ModuleSource(form);
    private String name = "New module";
    private long id;
    private long version;
    private boolean archived;
    private transient @Nullable Preview preview;

    public void open() {
        if (PageAddress.text("id").isEmpty()) {
            user.actor().require(Role.ENGINEER);
            if (fromRadio()) {
                Revision device = revisions.load(PageAddress.id("device"), PageAddress.text("revision"));
                Attempt.run(() -> source.takeRadio(device.device(), PageAddress.text("radio")));
            }
            return;
        }
        LibraryModule stored = modules.load(PageAddress.id("id"));
        id = stored.id();
        version = stored.version();
        archived = stored.archived();
        name = stored.module().name();
        form.fill(stored.module());
    }

    public void create() {
        Attempt.run(() -> {
            LibraryModule added = fromRadio()
                    ? hosts.makeFrom(
                            user.actor(),
                            form.read(),
                            PageAddress.id("device"),
                            PageAddress.text("revision"),
                            PageAddress.text("radio"))
                    : modules.create(user.actor(), form.read(), null);
            show("The module is in the library. Every radio that states its FCC ID follows it.", added.id());
        });
    }

    public void showPreview() {
        preview = null;
        Attempt.run(() -> {
            RadioModule changed = form.read();
            RadioModule stored = modules.load(id).module();
            if (changed.equals(stored)) {
                throw new RefusedException("Nothing has been changed yet.");
            }
            preview = Preview.of(ModuleFields.changes(stored, changed), changes.preview(id, changed));
        });
    }

    /** The preview's dialog does not post the module's inputs, so what is saved is what was previewed. */
    public void save() {
        Attempt.run(() -> {
            changes.save(user.actor(), id, version, form.read(), form.getTyped().reason());
            show("The module is saved, and the drafts that are built on it have followed.", id);
        });
    }

    public void archive(boolean wanted) {
        if (Attempt.run(() -> modules.archive(user.actor(), id, wanted, null))) {
            Attempt.redirect("/module?id=" + id);
        }
    }

    private static boolean fromRadio() {
        return !PageAddress.text("device").isEmpty();
    }

    private static void show(String message, long moduleId) {
        Attempt.leave(message, "/module?id=" + moduleId);
    }

    public ModuleForm getForm() {
        return form;
    }

    public ModuleSource getSource() {
        return source;
    }

    public @Nullable Preview getPreview() {
        return preview;
    }

    public String getName() {
        return name;
    }

    /** Zero for a new module. */
    public long getId() {
        return id;
    }

    public boolean isArchived() {
        return archived;
    }
}
