package dev.farfield.web.tables;

import dev.farfield.core.device.Device;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.portfolio.Lookalikes;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Previews a file, and saves it whole as new devices, a new revision or added modes. */
@Named
@ViewScoped
public class ImportPage extends TablePage<ImportForm> {
    private static final long serialVersionUID = 1L;

    @Inject
    Lookalikes lookalikes;

    @Inject
    CurrentUser user;

    @Inject
    transient Revisions revisions;

    @Inject
    transient Devices devices;

    @Inject
    transient Drafts drafts;

    @Inject
    transient Rules rules;

    @Inject
    transient Imports imports;

    private transient @Nullable Revision target;

    public void open() {
        if (!PageAddress.text("device").isEmpty()) {
            target = revisions.load(
                    PageAddress.id("device"), PageAddress.request().getParameter("revision"));
        }
        if (!PageAddress.text("checked").isEmpty()) {
            takeOver(PageAddress.text("checked"));
        }
    }

    @Override
    ImportForm newForm() {
        return new ImportForm(
                target == null ? null : target.device(), target != null && target.editable(), rules::current);
    }

    /** The revision that the import adds to or follows; null for new devices. */
    public @Nullable Revision getTarget() {
        return target;
    }

    public void save() {
        ImportForm form = getForm();
        form.refresh();
        if (form.isSound()) {
            Attempt.run(() -> {
                String address = store(form);
                close();
                Attempt.redirect(address);
            });
        }
    }

    private String store(ImportForm form) {
        String reason =
                Objects.requireNonNullElse(form.getCorrections().getTyped().reason(), "Imported");
        Revision revision = target;
        if (revision == null) {
            List<Long> ids = imports.create(user.actor(), form.getDevices(), reason, form.original());
            lookalikes.ofDevices(ids).forEach(Attempt::warn);
            return ids.size() == 1 ? "/device?id=" + ids.getFirst() : "/devices";
        }
        Device imported = form.getDevices().getFirst();
        return PageAddress.of(
                "/device",
                imports.store(
                        user.actor(),
                        () -> form.isAdding()
                                ? drafts.edit(
                                        user.actor(),
                                        revision.deviceId(),
                                        revision.label(),
                                        revision.version(),
                                        imported,
                                        reason)
                                : devices.newRevision(user.actor(), revision.deviceId(), imported, reason),
                        form.original()));
    }
}
