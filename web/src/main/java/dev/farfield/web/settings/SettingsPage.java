package dev.farfield.web.settings;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.settings.LabSettings;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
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

    private String labName = "";
    private String labAddress = "";
    private boolean onePersonApproval;
    private String margin = "";
    private String decisionRule = "";
    private String accreditation = "";
    private long version;

    public void load() {
        user.actor().require(Role.ADMINISTRATOR);
        show(settings.current());
    }

    public void save() {
        Attempt.run("Saved.", () -> {
            double marginDb = InvalidInputException.at("near-limit margin", () -> Numbers.parse(margin));
            LabSettings wanted = new LabSettings(
                    labName, labAddress, onePersonApproval, marginDb, decisionRule, accreditation, version);
            show(settings.save(user.actor(), wanted));
        });
    }

    private void show(LabSettings stored) {
        labName = stored.labName();
        labAddress = stored.labAddress();
        onePersonApproval = stored.onePersonApproval();
        margin = Numbers.exact(stored.nearLimitMarginDb());
        decisionRule = stored.decisionRule();
        accreditation = stored.accreditation();
        version = stored.version();
    }

    public String getAccreditation() {
        return accreditation;
    }

    public void setAccreditation(String accreditation) {
        this.accreditation = accreditation;
    }

    public String getLabName() {
        return labName;
    }

    public void setLabName(String labName) {
        this.labName = labName;
    }

    public String getLabAddress() {
        return labAddress;
    }

    public void setLabAddress(String labAddress) {
        this.labAddress = labAddress;
    }

    public boolean isOnePersonApproval() {
        return onePersonApproval;
    }

    public void setOnePersonApproval(boolean onePersonApproval) {
        this.onePersonApproval = onePersonApproval;
    }

    public String getMargin() {
        return margin;
    }

    public void setMargin(String margin) {
        this.margin = margin;
    }

    public String getDecisionRule() {
        return decisionRule;
    }

    public void setDecisionRule(String decisionRule) {
        this.decisionRule = decisionRule;
    }
}
