package dev.farfield.web.project;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Certifications;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Stage;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.ui.Formats;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Revisions revisions;

    @Inject
    CurrentUser user;

    private final Map<String, String> choices = new LinkedHashMap<>();
    private List<String> doubts = List.of();
    private boolean futureQuestioned;

    private final Typing typed = new Typing();
    private @Nullable LocalDate date;
    private String heading = "";
    private String market = "";
    private long projectId;
    private long deviceId;
    private long version;

    public void open() {
        user.actor().require(Role.ENGINEER);
        Project project = projects.load(PageAddress.id("project"));
        ProjectDevice device = project.device(PageAddress.id("device"));
        market = PageAddress.text("market");
        Cell cell = device.cell(market);
        if (cell == null) {
            throw new NotFoundException("The project does not need " + device.model() + " in that market.");
        }
        projectId = project.id();

        deviceId = device.deviceId();
        heading = device.model() + ": " + Formats.market(market) + " certification";
        version = cell.certificationVersion();
        doubts = cell.doubts();
        Certification progress = cell.certification();
        String filed = progress == null ? null : progress.revision();
        choices.put(filed == null ? device.revision() + ", which the project shows" : filed + ", as filed", "");
        for (String label : revisions.labels(deviceId).reversed()) {
            if (filed != null || !label.equals(device.revision())) {
                choices.put(label + (label.equals(filed) ? ", as it is now" : ""), label);
            }
        }
        if (progress != null) {
            typed.put("stage", progress.stage().id());
            typed.put("reference", progress.reference());
            date = progress.date();
        }
    }

    public void save() {
        Attempt.run(() -> {
            certifications.record(user.actor(), projectId, deviceId, market, version, progress(), typed.reason());
            Attempt.leave("The certification is saved.", "/project?id=" + projectId);
        });
    }

    private @Nullable Certification progress() {
        if (!typed.text("stage").isEmpty()) {
            Stage stage = Stage.parse(typed.text("stage"));
            Certification progress = new Certification(stage, typed.text("reference"), date, typed.text("revision"));
            if (stage == Stage.GRANTED
                    && date != null
                    && date.isAfter(LocalDate.now(ZoneId.systemDefault()))
                    && !futureQuestioned) {
                futureQuestioned = true;
                throw new InvalidInputException(
                        "date", "a grant in the future? Correct the date, or save again to keep it");
            }
            return progress;
        }
        if (!typed.text("reference").isBlank() || date != null) {
            throw new InvalidInputException(
                    "stage", "choose the progress that the id and date belong to, or clear them");
        }
        return null;
    }

    public @Nullable LocalDate getDate() {
        return date;
    }

    public void setDate(@Nullable LocalDate date) {
        this.date = date;
    }

    /** The revisions that it can be for, by what the list shows. */
    public Map<String, String> getChoices() {
        return choices;
    }

    public List<String> getDoubts() {
        return doubts;
    }

    public String getHeading() {
        return heading;
    }

    public Typing getTyped() {
        return typed;
    }
}
