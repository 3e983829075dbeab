package dev.farfield.web.antenna;

import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.AntennaUseRow;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.portfolio.Address;
import dev.farfield.web.portfolio.Forms;
import dev.farfield.web.ui.Formats;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where an antenna is used, and the buttons on its page that do not touch its form. */
@Named
@RequestScoped
public class AntennaUses {
    @Inject
    AntennaList list;

    @Inject
    Antennas antennas;

    @Inject
    Devices devices;

    @Inject
    CurrentUser user;

    private @Nullable Page<AntennaUseRow> page;

    public void actIfPressed() {
        for (String archived : Address.posted("archived")) {
            Attempt.run(() -> antennas.archive(user.actor(), Address.id("id"), Boolean.parseBoolean(archived), null));
            Attempt.redirect("/antenna?id=" + Address.id("id"));
        }
        for (String label : Address.posted("redraft")) {
            Attempt.run(() -> {
                Revision draft =
                        devices.newRevision(user.actor(), Address.id("device"), label, "Follows the changed antenna");
                Forms.leave(
                        "Revision " + draft.label() + " has the antenna's present figures.",
                        "/device?id=" + draft.deviceId() + "&revision=" + Formats.url(draft.label()));
            });
        }
    }

    /** Read when first shown, and once. */
    public Page<AntennaUseRow> page(long antennaId) {
        if (page == null) {
            page = list.uses(antennaId, ListQuery.of(Map.of("page", Address.text("page"))));
        }
        return page;
    }
}
