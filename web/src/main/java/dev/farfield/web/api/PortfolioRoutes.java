package dev.farfield.web.api;

import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.AntennaRow;
import dev.farfield.persistence.portfolio.Dashboard;
import dev.farfield.persistence.portfolio.Dashboards;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.Findings;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.portfolio.Scenario;
import dev.farfield.persistence.portfolio.Search;
import dev.farfield.persistence.portfolio.UseRow;
import dev.farfield.persistence.portfolio.WhatIf;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Query;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lists, the dashboard, search and what-if. */
@ApplicationScoped
@Path("/")
public class PortfolioRoutes {
    @Inject
    DeviceList devices;

    @Inject
    ProjectList projects;

    @Inject
    AntennaList antennas;

    @Inject
    Dashboards dashboards;

    @Inject
    Search search;

    @Inject
    WhatIf whatIf;

    @GET
    @Path("devices")
    @Operation(summary = "List the devices with their current revisions")
    public Page<DeviceRow> devices(@BeanParam ListParameters list) {
        return devices.page(list.query());
    }

    @GET
    @Path("projects")
    @Operation(summary = "List the projects")
    public Page<ProjectRow> projects(@BeanParam ListParameters list) {
        return projects.page(list.query());
    }

    @GET
    @Path("antennas")
    @Operation(summary = "List the catalogue's antennas")
    public Page<AntennaRow> antennas(@BeanParam ListParameters list) {
        return antennas.page(list.query());
    }

    @GET
    @Path("antennas/{id}/uses")
    @Operation(summary = "List the revisions that use an antenna")
    public Page<UseRow> antennaUses(@PathParam("id") long id, @BeanParam ListParameters list) {
        return antennas.uses(id, list.query());
    }

    @GET
    @Path("dashboard")
    @Operation(summary = "What is at risk across the lab")
    public Dashboard dashboard() {
        return dashboards.current();
    }

    @GET
    @Path("search")
    @Operation(summary = "Find devices, projects, antennas, customers and reports by part of their text")
    public Search.Matches search(@QueryParam("q") @Nullable String q) {
        return search.find(Query.required("q", q));
    }

    @GET
    @Path("what-if")
    @Operation(
            summary =
                    "Which devices change under other rule sets (to), against one (from) or their worst; stores nothing")
    public Findings whatIf(
            @QueryParam("project") @Nullable String project,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") List<String> to) {
        return whatIf.run(new Scenario(Query.id("project", project), from, to));
    }
}
