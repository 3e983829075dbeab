package dev.farfield.web.antenna;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.portfolio.Lookalikes;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.library.LibraryPage;
import dev.farfield.web.library.Preview;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Backs /antenna. */
@Named
@ViewScoped
public class AntennaPage extends LibraryPage {
    private static final long serialVersionUID = 1L;

    @Inject
    Lookalikes lookalikes;

    @Inject
    Antennas antennas;

    @Inject
    AntennaChanges changes;

    private final AntennaForm form = new AntennaForm();
    private @Nullable Long ownerId;

    public void open() {
        if (PageAddress.text("id").isEmpty()) {
            user.actor().require(Role.ENGINEER);
            return;
        }
        CatalogueAntenna stored = antennas.load(PageAddress.id("id"));
        opened(
                stored.id(),
                stored.version(),
                stored.archived(),
                stored.antenna().name());
        ownerId = stored.ownerId();
        form.fill(stored.antenna());
    }

    public void create() {
        Attempt.run(() -> {
            long added = antennas.create(user.actor(), form.read(), null).id();
            lookalikes.ofAntenna(added).forEach(Attempt::warn);
            show("The antenna is in the catalogue.", added);
        });
    }

    @Override
    protected Optional<Preview> change() {
        Antenna changed = form.read();
        Antenna stored = antennas.load(getId()).antenna();
        return changed.equals(stored)
                ? Optional.empty()
                : Optional.of(Preview.of(stored, changed, changes.preview(getId(), changed)));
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
        antennas.archive(user.actor(), getId(), wanted, null);
    }

    @Override
    public String getKind() {
        return "antenna";
    }

    public AntennaForm getForm() {
        return form;
    }

    /** The device whose alone it is; null if any may use it. */
    public @Nullable Long getOwnerId() {
        return ownerId;
    }
}
