package dev.farfield.web.project;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDetails;
import dev.farfield.persistence.project.Projects;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creates a project, or changes its details. */
@Named
@ViewScoped
public class ProjectForm implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    Projects projects;

    @Inject
    CurrentUser user;

    private final Typing typed = new Typing();
    private @Nullable LocalDate dueDate;
    private List<String> ruleSets = List.of("fcc");
    private long id;
    private long version;

    public void open() {
        user.actor().require(Role.ENGINEER);
        typed.put("owner", user.actor().username());
        typed.put("customer", PageAddress.text("customer"));
        if (!PageAddress.text("id").isEmpty()) {
            Project project = projects.load(PageAddress.id("id"));
            ProjectDetails details = project.details();
            id = project.id();
            version = project.version();
            ruleSets = details.ruleSets();
            dueDate = details.dueDate();
            typed.with("name", details.name())
                    .with("customer", details.customer())
                    .with("owner", details.owner())
                    .with("notes", details.notes());
        }
    }

    public void save() {
        Attempt.run(() -> {
            ProjectDetails details = new ProjectDetails(
                    typed.text("name"),
                    typed.text("customer"),
                    typed.text("owner"),
                    dueDate,
                    typed.text("notes"),
                    ruleSets);
            Project saved = id == 0
                    ? projects.create(user.actor(), details, null)
                    : projects.update(user.actor(), id, version, details, typed.reason());
            SupersededEditions.warnOf(ruleSets);
            Attempt.leave("The project is saved.", "/project?id=" + saved.id());
        });
    }

    public @Nullable LocalDate getDueDate() {
        return dueDate;
    }

    public void setDueDate(@Nullable LocalDate dueDate) {
        this.dueDate = dueDate;
    }

    /** Zero for a new project. */
    public long getId() {
        return id;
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
