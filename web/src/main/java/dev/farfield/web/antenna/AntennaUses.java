package dev.farfield.web.antenna;

import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.UseRow;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.LazyList;
import dev.farfield.web.faces.PageAddress;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Where an antenna is used, and the button that starts a draft with its present figures. */
@Named
@RequestScoped
public class AntennaUses {
    @Inject
    AntennaList antennas;

    @Inject
    Devices devices;

    @Inject
    CurrentUser user;

    private LazyList<UseRow> list;

    @PostConstruct
    void open() {
        list = new LazyList<>("", query -> antennas.uses(PageAddress.id("id"), query));
    }

    public void redraft() {
        Attempt.run(() -> {
            Revision draft = devices.newRevision(
                    user.actor(),
                    PageAddress.id("device"),
                    PageAddress.text("revision"),
                    "Follows the changed antenna");
            Attempt.leave(
                    "Revision " + draft.label() + " has the antenna's present figures.",
                    PageAddress.of("/device", draft));
        });
    }

    public LazyList<UseRow> getList() {
        return list;
    }
}
