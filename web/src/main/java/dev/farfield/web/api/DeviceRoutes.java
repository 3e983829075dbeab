package dev.farfield.web.api;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionOverview;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.portfolio.Lookalikes;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Query;
import dev.farfield.web.api.protocol.StoredResult;
import dev.farfield.web.api.protocol.Versioned;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Devices, and starting their revisions. */
@ApplicationScoped
@Path("/")
public class DeviceRoutes {
    /** The new device's model, and the revision to start from if not the current one. */
    public record DeviceCopy(String model, @Nullable String revision) {}

    @Inject
    Lookalikes lookalikes;

    @Inject
    CurrentUser user;

    @Inject
    Devices devices;

    @Inject
    Revisions revisions;

    @Inject
    Rules rules;

    @POST
    @Path("evaluations")
    @Operation(summary = "Evaluate a device file, storing nothing")
    public Result evaluate(
            @QueryParam("explain") @Nullable String explain, @BeanParam ConditionParameters conditions, Device file) {
        Device device = conditions.options().applyTo(file);
        Evaluator evaluator = new Evaluator(rules.current());
        return Query.flag("explain", explain) ? evaluator.explain(device) : evaluator.evaluate(device);
    }

    @POST
    @Path("devices")
    @Operation(summary = "Create a device from a device file", role = Role.ENGINEER)
    public Created<Versioned<RevisionStatus>> create(@QueryParam("reason") @Nullable String reason, Device device) {
        return created(devices.create(user.actor(), device, reason));
    }

    @GET
    @Path("devices/{id}")
    @Operation(summary = "Where the device's current revision stands")
    public Versioned<RevisionStatus> current(@PathParam("id") long id) {
        return RevisionStatus.toActOn(revisions.load(id, null));
    }

    @GET
    @Path("devices/{id}/result")
    @Operation(summary = "The result of the device's current revision, whose verdict is a pass only while that is true")
    public StoredResult currentResult(@PathParam("id") long id) {
        return StoredResult.toActOn(revisions.load(id, null));
    }

    @POST
    @Path("devices/{id}/copies")
    @Operation(summary = "Start a new device from this one", role = Role.ENGINEER)
    public Created<Versioned<RevisionStatus>> copy(
            @PathParam("id") long id, @QueryParam("reason") @Nullable String reason, DeviceCopy copy) {
        return created(devices.copy(user.actor(), id, copy.revision(), copy.model(), reason));
    }

    @PUT
    @Path("devices/{id}/archived")
    @Operation(summary = "Archive or unarchive a device", role = Role.ENGINEER)
    public void archive(@PathParam("id") long id, @QueryParam("reason") @Nullable String reason, Archiving wanted) {
        devices.archive(user.actor(), id, wanted.archived(), reason);
    }

    @GET
    @Path("devices/{id}/revisions")
    @Operation(summary = "The device's revisions, oldest first, each with its summary per market")
    public List<RevisionOverview> timeline(@PathParam("id") long id) {
        return revisions.timeline(id);
    }

    @POST
    @Path("devices/{id}/revisions")
    @Operation(summary = "Add the next revision from a device file", role = Role.ENGINEER)
    public Created<Versioned<RevisionStatus>> addRevision(
            @PathParam("id") long id, @QueryParam("reason") @Nullable String reason, Device device) {
        return RevisionStatus.ofNewRevision(devices.newRevision(user.actor(), id, device, reason));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/copies")
    @Operation(summary = "Add the next revision as a copy of this one", role = Role.ENGINEER)
    public Created<Versioned<RevisionStatus>> copyRevision(
            @PathParam("id") long id, @PathParam("label") String label, @QueryParam("reason") @Nullable String reason) {
        return RevisionStatus.ofNewRevision(devices.newRevision(user.actor(), id, label, reason));
    }

    private Created<Versioned<RevisionStatus>> created(Revision first) {
        return RevisionStatus.ofNewDevice(first).warning(lookalikes.ofDevices(List.of(first.deviceId())));
    }
}
