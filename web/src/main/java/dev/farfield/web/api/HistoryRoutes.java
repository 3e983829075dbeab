package dev.farfield.web.api;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.comparison.Comparison;
import dev.farfield.core.comparison.MarketChange;
import dev.farfield.core.comparison.Prompt;
import dev.farfield.core.device.Device;
import dev.farfield.persistence.device.PastStates;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.history.Subject;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Query;
import dev.farfield.web.history.Subjects;
import dev.farfield.web.http.RevisionAddress;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who changed what, past states, and comparisons. */
@ApplicationScoped
@Path("/")
public class HistoryRoutes {

    /** Entries, newest first. While there are older ones, nextBefore asks for them. */
    public record HistoryPage(
            List<HistoryEntry> rows, @Nullable Long nextBefore) {}

    /** Two revisions as they are recorded, and how each stands today. */
    public record ComparisonJson(
            List<Change> changes,
            List<MarketChange> markets,
            List<Prompt> prompts,
            Standing fromStanding,
            Standing toStanding) {}

    @Inject
    HistoryLog log;

    @Inject
    PastStates pastStates;

    @Inject
    Revisions revisions;

    @Inject
    Subjects subjects;

    @GET
    @Path("history")
    @Operation(summary = "The whole lab's history")
    public HistoryPage ofLab(@BeanParam HistoryParameters wanted) {
        return wanted.page(log::lab);
    }

    @GET
    @Path("devices/{id}/history")
    @Operation(summary = "A device's history")
    public HistoryPage ofDevice(@PathParam("id") long id, @BeanParam HistoryParameters wanted) {
        return page(Subject.Kind.DEVICE, id, wanted);
    }

    @GET
    @Path("antennas/{id}/history")
    @Operation(summary = "An antenna's history")
    public HistoryPage ofAntenna(@PathParam("id") long id, @BeanParam HistoryParameters wanted) {
        return page(Subject.Kind.ANTENNA, id, wanted);
    }

    @GET
    @Path("modules/{id}/history")
    @Operation(summary = "A module's history")
    public HistoryPage ofModule(@PathParam("id") long id, @BeanParam HistoryParameters wanted) {
        return page(Subject.Kind.MODULE, id, wanted);
    }

    @GET
    @Path("projects/{id}/history")
    @Operation(summary = "A project's history")
    public HistoryPage ofProject(@PathParam("id") long id, @BeanParam HistoryParameters wanted) {
        return page(Subject.Kind.PROJECT, id, wanted);
    }

    @GET
    @Path("customers/{id}/history")
    @Operation(summary = "A customer's history")
    public HistoryPage ofCustomer(@PathParam("id") long id, @BeanParam HistoryParameters wanted) {
        return page(Subject.Kind.CUSTOMER, id, wanted);
    }

    @GET
    @Path("devices/{id}/revisions/{label}/history/{entryId}")
    @Operation(summary = "The revision as a device file, as it was at a history entry")
    public Device pastState(
            @PathParam("id") long id, @PathParam("label") String label, @PathParam("entryId") long entryId) {
        return pastStates.at(id, label, entryId);
    }

    @GET
    @Path("comparison")
    @Operation(summary = "Compare two revisions, each given as a device's id and a label, such as 7:B")
    public ComparisonJson compare(@QueryParam("from") @Nullable String from, @QueryParam("to") @Nullable String to) {
        Revision before = revision("from", from);
        Revision after = revision("to", to);
        Comparison both = Comparison.of(before.device(), before.result(), after.device(), after.result());
        return new ComparisonJson(both.changes(), both.markets(), both.prompts(), before.standing(), after.standing());
    }

    private HistoryPage page(Subject.Kind kind, long id, HistoryParameters wanted) {
        Subject subject = subjects.load(kind, id);
        return wanted.page((before, limit) -> log.of(subject, before, limit));
    }

    private Revision revision(String parameter, @Nullable String reference) {
        return RevisionAddress.parse(parameter, Query.required(parameter, reference))
                .load(revisions);
    }
}
