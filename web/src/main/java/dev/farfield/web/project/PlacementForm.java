package dev.farfield.web.project;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.project.Placement;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.persistence.project.Projects;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Chooses the revision and the markets that a project needs of one device, or takes the device out. */
@Named
@ViewScoped
public class PlacementForm implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    Projects projects;

    @Inject
    ProjectDevices members;

    @Inject
    Revisions revisions;

    @Inject
    CurrentUser user;

    private final Typing typed = new Typing();
    private final Map<String, String> choices = new LinkedHashMap<>();
    private List<String> projectMarkets = List.of();
    private List<String> ruleSets = List.of();

    private String model = "";
    private long projectId;
    private long deviceId;
    private long version;

    public void open() {
        user.actor().require(Role.ENGINEER);
        Project project = projects.load(PageAddress.id("project"));
        ProjectDevice device = project.device(PageAddress.id("device"));
        projectId = project.id();

        projectMarkets = project.details().ruleSets();
        deviceId = device.deviceId();
        model = device.model();
        version = device.version();
        ruleSets = device.markets();
        typed.put("pinnedRevision", device.pinned() ? device.revision() : "");
        choices.put("Follow the latest revision", "");
        revisions
                .timeline(deviceId)
                .reversed()
                .forEach(each -> choices.put(
                        "Pin revision " + each.label() + " ("
                                + each.state().label().toLowerCase(Locale.ROOT) + ")",
                        each.label()));
    }

    public void save() {
        Attempt.run(() -> {
            String pinned = typed.text("pinnedRevision");
            boolean followsProject = Set.copyOf(ruleSets).equals(Set.copyOf(projectMarkets));
            Placement placement = new Placement(pinned.isEmpty() ? null : pinned, followsProject ? null : ruleSets);
            members.place(user.actor(), projectId, deviceId, version, placement, typed.reason());
            SupersededEditions.warnOf(ruleSets);
            Attempt.leave("Saved what the project needs of " + model + ".", "/project?id=" + projectId);
        });
    }

    public void remove() {
        Attempt.run(() -> {
            members.remove(user.actor(), projectId, deviceId, typed.reason());
            Attempt.leave(model + " is no longer in this project.", "/project?id=" + projectId);
        });
    }

    public String getModel() {
        return model;
    }

    public List<String> getProjectMarkets() {
        return projectMarkets;
    }

    public Map<String, String> getChoices() {
        return choices;
    }

    public Typing getTyped() {
        return typed;
    }

    public List<String> getRuleSets() {
        return ruleSets;
    }

    public void setRuleSets(List<String> chosen) {
        ruleSets = List.copyOf(chosen);
    }
}
