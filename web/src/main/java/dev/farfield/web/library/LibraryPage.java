package dev.farfield.web.library;

import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds an antenna or a module to the library, or changes one: first a preview, then the save. */
public abstract class LibraryPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    protected CurrentUser user;

    @Inject
    Devices devices;

    private String name = "";
    private long id;
    private long version;
    private boolean archived;
    private transient @Nullable Preview preview;

    /** "antenna" or "module", which is also the page's address. */
    public abstract String getKind();

    /** What saving the form would do; empty if it holds what is stored. */
    protected abstract Optional<Preview> change();

    /** Saves the form over the version that was opened. */
    protected abstract void store(long openedVersion);

    protected abstract void storeArchived(boolean wanted);

    protected void opened(long storedId, long storedVersion, boolean storedArchived, String storedName) {
        id = storedId;
        version = storedVersion;
        archived = storedArchived;
        name = storedName;
    }

    protected void show(String message, long shownId) {
        Attempt.leave(message, address(shownId));
    }

    /** The preview's dialog does not post the form's inputs, so what it saves is what was previewed. */
    public void showPreview() {
        preview = null;
        Attempt.run(() -> preview = change().orElseThrow(() -> new RefusedException("Nothing has been changed yet.")));
    }

    public void save() {
        Attempt.run(() -> {
            store(version);
            show("The " + getKind() + " is saved, and the drafts that use it are recomputed.", id);
        });
    }

    public void archive(boolean wanted) {
        if (Attempt.run(() -> storeArchived(wanted))) {
            Attempt.redirect(address(id));
        }
    }

    /** Starts a draft from an approved revision that has other figures. */
    public void redraft() {
        Attempt.run(() -> {
            Revision draft = devices.newRevision(
                    user.actor(),
                    PageAddress.id("device"),
                    PageAddress.text("revision"),
                    "Follows the changed " + getKind());
            Attempt.leave(
                    "Revision " + draft.label() + " has the " + getKind() + "'s present figures.",
                    PageAddress.of("/device", draft));
        });
    }

    private String address(long of) {
        return "/" + getKind() + "?id=" + of;
    }

    public @Nullable Preview getPreview() {
        return preview;
    }

    public String getName() {
        return id == 0 ? "New " + getKind() : name;
    }

    /** Zero for a new one. */
    public long getId() {
        return id;
    }

    public boolean isArchived() {
        return archived;
    }
}
