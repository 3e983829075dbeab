package dev.farfield.web.portfolio;

import dev.farfield.documents.export.SheetFormat;
import dev.farfield.persistence.portfolio.ListQuery;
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
    Sheets sheets;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        SheetFormat format = SheetFormat.parse(Parameters.required(request, "format"));
        Sheet sheet = switch (request.getServletPath()) {
            case "/download/devices" -> sheets.devices(query(request));
            case "/download/projects" -> sheets.projects(query(request));
            case "/download/antennas" -> sheets.antennas(query(request));
            case "/download/project" -> sheets.matrix(Parameters.id(request, "id"));
            default -> sheets.whatIf(WhatIfPage.scenarioIn(request));
        };
        sheet.as(format).send(response);
    }

    private static ListQuery query(HttpServletRequest request) {
        Map<String, String> parameters = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> parameters.put(name, values[0]));
        return ListQuery.of(parameters);
    }
}
