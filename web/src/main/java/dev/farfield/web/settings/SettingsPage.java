package dev.farfield.web.settings;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.settings.LabSettings;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.Typing;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;

/** /settings: the lab's name, address and ways of working. */
@Named
@ViewScoped
public class SettingsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    CurrentUser user;

    @Inject
    Settings settings;

    private final Typing typed = new Typing();
    private boolean onePersonApproval;
    private long version;

    public void load() {
        user.actor().require(Role.ADMINISTRATOR);
        show(settings.current());
    }

    public void save() {
        Attempt.run("Saved.", () -> {
            LabSettings wanted = new LabSettings(
                    typed.text("labName"),
                    typed.text("labAddress"),
                    onePersonApproval,
                    InvalidInputException.at("near-limit margin", () -> Numbers.parse(typed.text("margin"))),
                    typed.text("decisionRule"),
                    typed.text("accreditation"),
                    version);
            show(settings.save(user.actor(), wanted));
        });
    }

    private void show(LabSettings stored) {
        typed.with("labName", stored.labName())
                .with("labAddress", stored.labAddress())
                .with("margin", Numbers.exact(stored.nearLimitMarginDb()))
                .with("decisionRule", stored.decisionRule())
                .with("accreditation", stored.accreditation());
        onePersonApproval = stored.onePersonApproval();
        version = stored.version();
    }

    public Typing getTyped() {
        return typed;
    }

    public boolean isOnePersonApproval() {
        return onePersonApproval;
    }

    public void setOnePersonApproval(boolean onePersonApproval) {
        this.onePersonApproval = onePersonApproval;
    }
}
