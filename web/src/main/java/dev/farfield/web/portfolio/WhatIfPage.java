package dev.farfield.web.portfolio;

import dev.farfield.persistence.portfolio.Findings;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.portfolio.Scenario;
import dev.farfield.persistence.portfolio.WhatIf;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.http.Parameters;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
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
    ProjectList projects;

    private @Nullable Scenario scenario;
    private Findings findings = Findings.NONE;
    private String query = "";
    private int size;
    private long lastDeviceId;
    private boolean done;
    private transient Map<Long, String> choices = Map.of();

    public void open() {
        choices = projects.names();
        if (!Address.text("to").isEmpty()) {
            Attempt.run(() -> {
                Scenario asked = scenarioIn(Address.request());
                size = whatIf.size(asked);
                scenario = asked;
                query = Address.with("format", "");
                next();
            });
        }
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

    public List<Map.Entry<Long, String>> getProjects() {
        return List.copyOf(choices.entrySet());
    }

    public @Nullable Scenario getScenario() {
        return scenario;
    }

    public Findings getFindings() {
        return findings;
    }

    /** The address of the export, lacking only the name of the format. */
    public String getExportUrl() {
        return "/download/what-if" + query;
    }

    public int getSize() {
        return size;
    }

    public boolean isDone() {
        return done;
    }
}
