package dev.farfield.web.api;

import dev.farfield.core.device.Device;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.IfMatch;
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
import org.jspecify.annotations.Nullable;

/** A revision's inputs and result, and the changes to a draft. */
@ApplicationScoped
@Path("/")
public class RevisionRoutes {
    /** A radio of another device: of its current revision, unless one is named. */
    public record RadioSource(long deviceId, @Nullable String revision, String radio) {}

    /** A catalogue antenna, and the name of the draft's antenna that it replaces, if any. */
    public record AntennaChoice(long antennaId, @Nullable String replaces) {}

    /** The history entry whose state is wanted. */
    public record Restoration(long entryId) {}

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    Drafts drafts;

    @GET
    @Path("devices/{id}/revisions/{label}")
    @Operation(summary = "The revision as a device file")
    public Versioned<Device> read(@PathParam("id") long id, @PathParam("label") String label) {
        return file(revisions.load(id, label));
    }

    @PUT
    @Path("devices/{id}/revisions/{label}")
    @Operation(summary = "Replace a draft's inputs", role = Role.ENGINEER)
    public Versioned<Device> replace(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            Device device) {
        return ifMatch.apply(version -> file(drafts.edit(user.actor(), id, label, version, device, reason)));
    }

    @GET
    @Path("devices/{id}/revisions/{label}/result")
    @Operation(summary = "The revision's result as recorded, with its standing")
    public StoredResult result(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @QueryParam("explain") @Nullable String explain) {
        return StoredResult.asRecorded(
                Query.flag("explain", explain) ? revisions.loadExplained(id, label) : revisions.load(id, label));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/radios")
    @Operation(summary = "Copy a radio from another device into a draft", role = Role.ENGINEER)
    public Versioned<Device> copyRadio(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            RadioSource from) {
        return ifMatch.apply(version -> file(drafts.copyRadio(
                user.actor(), id, label, version, from.deviceId(), from.revision(), from.radio(), reason)));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/antennas")
    @Operation(summary = "Use a catalogue antenna in a draft", role = Role.ENGINEER)
    public Versioned<Device> useAntenna(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            AntennaChoice choice) {
        return ifMatch.apply(version -> file(
                drafts.useAntenna(user.actor(), id, label, version, choice.antennaId(), choice.replaces(), reason)));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/restore")
    @Operation(summary = "Restore a draft to its state at a history entry, as a new change", role = Role.ENGINEER)
    public Versioned<Device> restore(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            Restoration wanted) {
        return ifMatch.apply(
                version -> file(drafts.restore(user.actor(), id, label, version, wanted.entryId(), reason)));
    }

    private static Versioned<Device> file(Revision revision) {
        return new Versioned<>(revision.device(), revision.version());
    }
}
