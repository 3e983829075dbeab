package dev.farfield.web.api;

import dev.farfield.documents.export.SheetFormat;
import dev.farfield.persistence.portfolio.Scenario;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Query;
import dev.farfield.web.http.Download;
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
    Sheets sheets;

    @GET
    @Path("exports/devices")
    @Operation(summary = "The device list as a sheet")
    public Download devices(@QueryParam("format") @Nullable String format, @BeanParam ListParameters list) {
        return sheets.devices(list.query()).as(format(format));
    }

    @GET
    @Path("exports/projects")
    @Operation(summary = "The project list as a sheet")
    public Download projects(@QueryParam("format") @Nullable String format, @BeanParam ListParameters list) {
        return sheets.projects(list.query()).as(format(format));
    }

    @GET
    @Path("exports/antennas")
    @Operation(summary = "The antenna list as a sheet")
    public Download antennas(@QueryParam("format") @Nullable String format, @BeanParam ListParameters list) {
        return sheets.antennas(list.query()).as(format(format));
    }

    @GET
    @Path("exports/what-if")
    @Operation(summary = "A what-if answer as a sheet")
    public Download whatIf(
            @QueryParam("format") @Nullable String format,
            @QueryParam("project") @Nullable String project,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") List<String> to) {
        Scenario scenario = new Scenario(Query.id("project", project), from, to);
        return sheets.whatIf(scenario).as(format(format));
    }

    @GET
    @Path("projects/{id}/export")
    @Operation(summary = "A project's matrix as a sheet")
    public Download project(@PathParam("id") long id, @QueryParam("format") @Nullable String format) {
        return sheets.matrix(id).as(format(format));
    }

    static SheetFormat format(@Nullable String extension) {
        return SheetFormat.parse(Objects.requireNonNullElse(extension, "csv"));
    }
}
