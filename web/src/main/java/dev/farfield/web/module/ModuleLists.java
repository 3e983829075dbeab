package dev.farfield.web.module;

import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.portfolio.ModuleList;
import dev.farfield.persistence.portfolio.ModuleRow;
import dev.farfield.persistence.portfolio.ModuleUseRow;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.LazyList;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.ui.Formats;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.stream.Collectors;

/** The library's list, and where one module is used. */
@Named
@RequestScoped
public class ModuleLists {
    @Inject
    ModuleList modules;

    @Inject
    Devices devices;

    @Inject
    CurrentUser user;

    private LazyList<ModuleRow> all;
    private LazyList<ModuleUseRow> uses;

    @PostConstruct
    void open() {
        all = new LazyList<>("name", modules::page);
        uses = new LazyList<>("", query -> modules.uses(PageAddress.id("id"), query));
    }

    public void redraft() {
        Attempt.run(() -> {
            Revision draft = devices.newRevision(
                    user.actor(), PageAddress.id("device"), PageAddress.text("revision"), "Follows the changed module");
            Attempt.leave(
                    "Revision " + draft.label() + " has the module's present figures.",
                    PageAddress.of("/device", draft));
        });
    }

    public String radios(RadioModule module) {
        return module.radios().stream()
                .map(radio -> radio.name() + " (" + Formats.count(radio.modes().size(), "mode") + ")")
                .collect(Collectors.joining(", "));
    }

    public LazyList<ModuleRow> getAll() {
        return all;
    }

    public LazyList<ModuleUseRow> getUses() {
        return uses;
    }
}
