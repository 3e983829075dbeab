package dev.farfield.web.portfolio;

import dev.farfield.documents.export.SheetFormat;
import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.portfolio.WhatIf;
import dev.farfield.persistence.project.Projects;
import dev.farfield.web.http.Download;
import dev.farfield.web.http.Parameters;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Exports a list with the filters and order of its page, a project's matrix, or a whole what-if answer. */
@WebServlet({"/download/devices", "/download/projects", "/download/antennas", "/download/project", "/download/what-if"})
public class ListDownloads extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    DeviceList devices;

    @Inject
    ProjectList projectList;

    @Inject
    AntennaList antennas;

    @Inject
    Projects projects;

    @Inject
    WhatIf whatIf;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        SheetFormat format = SheetFormat.parse(Parameters.required(request, "format"));
        Sheet sheet = switch (request.getServletPath()) {
            case "/download/devices" ->
                Sheets.devices(devices.page(query(request)).rows());
            case "/download/projects" ->
                Sheets.projects(projectList.page(query(request)).rows());
            case "/download/antennas" ->
                Sheets.antennas(antennas.page(query(request)).rows());
            case "/download/project" -> Sheets.matrix(projects.load(Parameters.id(request, "id")));
            default ->
                Sheets.outcomes(whatIf.run(WhatIfPage.scenarioIn(request)).outcomes());
        };
        Download.send(
                response,
                sheet.name() + "." + format.extension(),
                format.mediaType(),
                format.write(sheet.name(), sheet.rows()));
    }

    private static ListQuery query(HttpServletRequest request) {
        Map<String, String> parameters = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> parameters.put(name, values[0]));
        return ListQuery.of(parameters).unpaged();
    }
}
