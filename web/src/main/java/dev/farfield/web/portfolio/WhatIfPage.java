package dev.farfield.web.portfolio;

import dev.farfield.persistence.portfolio.Findings;
import dev.farfield.persistence.portfolio.Scenario;
import dev.farfield.persistence.portfolio.WhatIf;
import dev.farfield.persistence.project.Projects;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.http.Parameters;
import dev.farfield.web.picker.Suggestion;
import dev.farfield.web.ui.Formats;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works through a scenario in steps, one request each, so that progress shows and leaving the page ends the work. */
@Named
@ViewScoped
public class WhatIfPage implements Serializable {
    private static final long serialVersionUID = 1L;
    /** Small, so that the page itself appears at once. */
    private static final int FIRST_STEP = 25;

    private static final int STEP = 1000;
    private static final int SHOWN = 200;

    @Inject
    WhatIf whatIf;

    @Inject
    Projects projects;

    private @Nullable Scenario scenario;
    private Findings findings = Findings.NONE;
    private final Typing typed = new Typing();
    private @Nullable Suggestion project;
    private String exportUrl = "";
    private int size;
    private long lastDeviceId;
    private boolean done;

    public void open() {
        typed.put("from", PageAddress.text("from"));
        typed.put("to", PageAddress.text("to"));
        Long projectId = PageAddress.optionalId("project");
        if (projectId != null) {
            project =
                    new Suggestion(projectId, projects.load(projectId).details().name(), "");
        }
        if (!PageAddress.text("to").isEmpty()) {
            Attempt.run(() -> {
                Scenario asked = scenarioIn(PageAddress.request());
                size = whatIf.size(asked);
                scenario = asked;
                exportUrl = "/download" + address(typed.text("from"), String.join("&to=", asked.to()));
                next();
            });
        }
    }

    /** The question goes into the address, so that it can be bookmarked. */
    public void ask() {
        Attempt.redirect(address(Formats.url(typed.text("from")), Formats.url(typed.text("to"))));
    }

    public String address(String from, String to) {
        return "/what-if?to=" + to + (from.isEmpty() ? "" : "&from=" + from)
                + (project == null ? "" : "&project=" + project.id());
    }

    public void next() {
        if (scenario != null && !done) {
            WhatIf.Step step = whatIf.step(scenario, lastDeviceId, findings.examined() == 0 ? FIRST_STEP : STEP);
            findings = findings.plus(step.findings(), SHOWN);
            lastDeviceId = step.lastDeviceId();
            done = step.last();
        }
    }

    static Scenario scenarioIn(HttpServletRequest request) {
        String project = Objects.toString(request.getParameter("project"), "");
        String from = Objects.toString(request.getParameter("from"), "");
        String[] to = request.getParameterValues("to");
        return new Scenario(
                project.isEmpty() ? null : Parameters.id(request, "project"),
                from.isEmpty() ? null : from,
                to == null ? List.of() : List.of(to));
    }

    public Typing getTyped() {
        return typed;
    }

    public @Nullable Suggestion getProject() {
        return project;
    }

    public void setProject(@Nullable Suggestion project) {
        this.project = project;
    }

    public @Nullable Scenario getScenario() {
        return scenario;
    }

    public Findings getFindings() {
        return findings;
    }

    public String getExportUrl() {
        return exportUrl;
    }

    public int getSize() {
        return size;
    }

    public boolean isDone() {
        return done;
    }
}
