package dev.farfield.web.api;

import dev.farfield.documents.export.SheetFormat;
import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.portfolio.Scenario;
import dev.farfield.persistence.portfolio.WhatIf;
import dev.farfield.persistence.project.Projects;
import dev.farfield.web.api.protocol.Attachment;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Query;
import dev.farfield.web.portfolio.Sheet;
import dev.farfield.web.portfolio.Sheets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lists, projects and what-if answers as CSV or XLSX. A list takes its usual filters and is never paged. */
@ApplicationScoped
@Path("/")
public class ExportRoutes {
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

    @GET
    @Path("exports/devices")
    @Operation(summary = "The device list as a sheet")
    public Attachment devices(@QueryParam("format") @Nullable String format, @BeanParam ListParameters list) {
        return attach(
                format, Sheets.devices(devices.page(list.query().unpaged()).rows()));
    }

    @GET
    @Path("exports/projects")
    @Operation(summary = "The project list as a sheet")
    public Attachment projects(@QueryParam("format") @Nullable String format, @BeanParam ListParameters list) {
        return attach(
                format, Sheets.projects(projectList.page(list.query().unpaged()).rows()));
    }

    @GET
    @Path("exports/antennas")
    @Operation(summary = "The antenna list as a sheet")
    public Attachment antennas(@QueryParam("format") @Nullable String format, @BeanParam ListParameters list) {
        return attach(
                format, Sheets.antennas(antennas.page(list.query().unpaged()).rows()));
    }

    @GET
    @Path("exports/what-if")
    @Operation(summary = "A what-if answer as a sheet")
    public Attachment whatIf(
            @QueryParam("format") @Nullable String format,
            @QueryParam("project") @Nullable String project,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") List<String> to) {
        Scenario scenario = new Scenario(Query.id("project", project), from, to);
        return attach(format, Sheets.outcomes(whatIf.run(scenario).outcomes()));
    }

    @GET
    @Path("projects/{id}/export")
    @Operation(summary = "A project's matrix as a sheet")
    public Attachment project(@PathParam("id") long id, @QueryParam("format") @Nullable String format) {
        return attach(format, Sheets.matrix(projects.load(id)));
    }

    static SheetFormat format(@Nullable String extension) {
        return SheetFormat.parse(Objects.requireNonNullElse(extension, "csv"));
    }

    private static Attachment attach(@Nullable String extension, Sheet sheet) {
        SheetFormat format = format(extension);
        return new Attachment(
                sheet.name() + "." + format.extension(), format.mediaType(), format.write(sheet.name(), sheet.rows()));
    }
}
