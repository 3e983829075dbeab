package dev.farfield.web.antenna;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.portfolio.Lookalikes;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Adds an antenna to the catalogue, or changes one: first a preview, then the save. */
@Named
@ViewScoped
public class AntennaPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    Lookalikes lookalikes;

    @Inject
    Antennas antennas;

    @Inject
    AntennaChanges changes;

    @Inject
    CurrentUser user;

    private final AntennaForm form = new AntennaForm();
    private String name = "New antenna";
    private long id;
    private long version;
    private boolean archived;
    private @Nullable Long ownerId;
    private transient @Nullable Preview preview;

    public void open() {
        if (PageAddress.text("id").isEmpty()) {
            user.actor().require(Role.ENGINEER);
            return;
        }
        CatalogueAntenna stored = antennas.load(PageAddress.id("id"));
        id = stored.id();
        version = stored.version();
        archived = stored.archived();
        ownerId = stored.ownerId();
        name = stored.antenna().name();
        form.fill(stored.antenna());
    }

    public void create() {
        Attempt.run(() -> {
            long added = antennas.create(user.actor(), form.read(), null).id();
            lookalikes.ofAntenna(added).forEach(Attempt::warn);
            show("The antenna is in the catalogue.", added);
        });
    }

    public void showPreview() {
        preview = null;
        Attempt.run(() -> {
            Antenna changed = form.read();
            Antenna stored = antennas.load(id).antenna();
            if (changed.equals(stored)) {
                throw new RefusedException("Nothing has been changed yet.");
            }
            preview = Preview.of(stored, changed, changes.preview(id, changed));
        });
    }

    /** The preview's dialog does not post the antenna's inputs, so what is saved is what was previewed. */
    public void save() {
        Attempt.run(() -> {
            changes.save(user.actor(), id, version, form.read(), form.getTyped().reason());
            show("The antenna is saved, and the drafts that use it are recomputed.", id);
        });
    }

    public void archive(boolean wanted) {
        if (Attempt.run(() -> antennas.archive(user.actor(), id, wanted, null))) {
            Attempt.redirect("/antenna?id=" + id);
        }
    }

    private static void show(String message, long antennaId) {
        Attempt.leave(message, "/antenna?id=" + antennaId);
    }

    public AntennaForm getForm() {
        return form;
    }

    public @Nullable Preview getPreview() {
        return preview;
    }

    public String getName() {
        return name;
    }

    /** Zero for a new antenna. */
    public long getId() {
        return id;
    }

    /** The device whose alone it is; null if any may use it. */
    public @Nullable Long getOwnerId() {
        return ownerId;
    }

    public boolean isArchived() {
        return archived;
    }
}
