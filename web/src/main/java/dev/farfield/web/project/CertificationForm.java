package dev.farfield.web.project;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Certifications;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Stage;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.portfolio.Address;
import dev.farfield.web.portfolio.Forms;
import dev.farfield.web.portfolio.Labels;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Records how far one device's certification in one market has come. */
@Named
@ViewScoped
public class CertificationForm implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    Projects projects;

    @Inject
    Certifications certifications;

    @Inject
    CurrentUser user;

    private final Map<String, String> typed = new HashMap<>();
    private String projectName = "";
    private String heading = "";
    private String market = "";
    private long projectId;
    private long deviceId;
    private long version;

    public void open() {
        user.actor().require(Role.ENGINEER);
        Project project = projects.load(Address.id("project"));
        ProjectDevice device = project.device(Address.id("device"));
        market = Address.text("market");
        Cell cell = device.cell(market);
        if (cell == null) {
            throw new NotFoundException("The project does not need " + device.model() + " in that market.");
        }
        projectId = project.id();
        projectName = project.details().name();
        deviceId = device.deviceId();
        heading = device.model() + ": " + Labels.market(market) + " certification";
        version = cell.certificationVersion();
        Certification progress = cell.certification();
        if (progress != null) {
            typed.putAll(Map.of(
                    "stage",
                    progress.stage().id(),
                    "reference",
                    progress.reference(),
                    "date",
                    Objects.toString(progress.date(), "")));
        }
    }

    public void save() {
        Forms.attempt(() -> {
            certifications.record(
                    user.actor(), projectId, deviceId, market, version, progress(), Forms.reason(text("reason")));
            Forms.leave("The certification is saved.", "/project?id=" + projectId);
        });
    }

    private @Nullable Certification progress() {
        if (!text("stage").isEmpty()) {
            return new Certification(Stage.parse(text("stage")), text("reference"), Forms.date("date", text("date")));
        }
        if (!(text("reference") + text("date")).isBlank()) {
            throw new InvalidInputException(
                    "stage", "choose the progress that the id and date belong to, or clear them");
        }
        return null;
    }

    private String text(String field) {
        return Objects.toString(typed.get(field), "");
    }

    public long getProjectId() {
        return projectId;
    }

    public String getProjectName() {
        return projectName;
    }

    public String getHeading() {
        return heading;
    }

    public Map<String, String> getTyped() {
        return typed;
    }
}
