package dev.farfield.web.project;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDetails;
import dev.farfield.persistence.project.Projects;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.portfolio.Address;
import dev.farfield.web.portfolio.Forms;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Creates a project, or changes its details. */
@Named
@ViewScoped
public class ProjectForm implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    Projects projects;

    @Inject
    CurrentUser user;

    private final Map<String, String> typed = new HashMap<>();
    private List<String> ruleSets = List.of("fcc");
    private long id;
    private long version;

    public void open() {
        user.actor().require(Role.ENGINEER);
        typed.put("owner", user.actor().username());
        if (!Address.text("id").isEmpty()) {
            Project project = projects.load(Address.id("id"));
            ProjectDetails details = project.details();
            id = project.id();
            version = project.version();
            ruleSets = details.ruleSets();
            typed.putAll(Map.of(
                    "name",
                    details.name(),
                    "customer",
                    details.customer(),
                    "owner",
                    details.owner(),
                    "dueDate",
                    Objects.toString(details.dueDate(), ""),
                    "notes",
                    details.notes()));
        }
    }

    public void save() {
        Forms.attempt(() -> {
            ProjectDetails details = new ProjectDetails(
                    text("name"),
                    text("customer"),
                    text("owner"),
                    Forms.date("dueDate", text("dueDate")),
                    text("notes"),
                    ruleSets);
            Project saved = id == 0
                    ? projects.create(user.actor(), details, null)
                    : projects.update(user.actor(), id, version, details, Forms.reason(text("reason")));
            Forms.leave("The project is saved.", "/project?id=" + saved.id());
        });
    }

    private String text(String field) {
        return Objects.toString(typed.get(field), "");
    }

    /** Zero for a new project. */
    public long getId() {
        return id;
    }

    public Map<String, String> getTyped() {
        return typed;
    }

    public String[] getRuleSets() {
        return ruleSets.toArray(String[]::new);
    }

    public void setRuleSets(String[] chosen) {
        ruleSets = List.of(chosen);
    }
}
