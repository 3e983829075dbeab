package dev.farfield.web.api;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.impact.RevisionImpact;
import dev.farfield.persistence.portfolio.Lookalikes;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.IfMatch;
import dev.farfield.web.api.protocol.Operation;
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

/** The antenna catalogue. */
@ApplicationScoped
@Path("/")
public class AntennaRoutes {
    @Inject
    Lookalikes lookalikes;

    @Inject
    CurrentUser user;

    @Inject
    Antennas antennas;

    @Inject
    AntennaChanges changes;

    @POST
    @Path("antennas")
    @Operation(summary = "Add an antenna to the catalogue", role = Role.ENGINEER)
    public Created<Versioned<Antenna>> create(@QueryParam("reason") @Nullable String reason, Antenna antenna) {
        CatalogueAntenna added = antennas.create(user.actor(), antenna, reason);
        return new Created<>("antennas/" + added.id(), versioned(added)).warning(lookalikes.ofAntenna(added.id()));
    }

    @GET
    @Path("antennas/{id}")
    @Operation(summary = "A catalogue antenna")
    public Versioned<Antenna> read(@PathParam("id") long id) {
        return versioned(antennas.load(id));
    }

    @POST
    @Path("antennas/{id}/preview")
    @Operation(summary = "What a change would do to each revision that uses the antenna; stores nothing")
    public List<RevisionImpact> preview(@PathParam("id") long id, Antenna changed) {
        return changes.preview(id, changed);
    }

    @PUT
    @Path("antennas/{id}")
    @Operation(summary = "Change an antenna and recompute every draft that uses it", role = Role.ENGINEER)
    public Versioned<Antenna> replace(
            @PathParam("id") long id,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            Antenna changed) {
        return ifMatch.apply(version -> versioned(changes.save(user.actor(), id, version, changed, reason)));
    }

    @PUT
    @Path("antennas/{id}/archived")
    @Operation(summary = "Archive or unarchive an antenna", role = Role.ENGINEER)
    public void archive(@PathParam("id") long id, @QueryParam("reason") @Nullable String reason, Archiving wanted) {
        antennas.archive(user.actor(), id, wanted.archived(), reason);
    }

    private static Versioned<Antenna> versioned(CatalogueAntenna entry) {
        return new Versioned<>(entry.antenna(), entry.version());
    }
}
