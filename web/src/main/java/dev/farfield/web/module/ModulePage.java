package dev.farfield.web.module;

import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.ModuleHosts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.impact.ModuleChanges;
import dev.farfield.persistence.module.LibraryModule;
import dev.farfield.persistence.module.ModuleFields;
import dev.farfield.persistence.module.Modules;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.library.LibraryPage;
import dev.farfield.web.library.Preview;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;

/** Backs /module. */
@Named
@ViewScoped
public class ModulePage extends LibraryPage {
    private static final long serialVersionUID = 1L;

    @Inject
    Modules modules;

    @Inject
    ModuleChanges changes;

    @Inject
    ModuleHosts hosts;

    @Inject
    Revisions revisions;

    private final ModuleForm form = new ModuleForm();
    private final ModuleSource source = new ModuleSource(form);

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
        opened(stored.id(), stored.version(), stored.archived(), stored.module().name());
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

    @Override
    protected Optional<Preview> change() {
        RadioModule changed = form.read();
        RadioModule stored = modules.load(getId()).module();
        return changed.equals(stored)
                ? Optional.empty()
                : Optional.of(Preview.of(ModuleFields.changes(stored, changed), changes.preview(getId(), changed)));
    }

    @Override
    protected void store(long openedVersion) {
        changes.save(
                user.actor(),
                getId(),
                openedVersion,
                form.read(),
                form.getTyped().reason());
    }

    @Override
    protected void storeArchived(boolean wanted) {
        modules.archive(user.actor(), getId(), wanted, null);
    }

    private static boolean fromRadio() {
        return !PageAddress.text("device").isEmpty();
    }

    @Override
    public String getKind() {
        return "module";
    }

    public ModuleForm getForm() {
        return form;
    }

    public ModuleSource getSource() {
        return source;
    }
}
