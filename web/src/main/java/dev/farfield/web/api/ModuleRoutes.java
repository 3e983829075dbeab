package dev.farfield.web.api;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.module.RadioModule;
import dev.farfield.core.quantity.Band;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.ModuleFit;
import dev.farfield.persistence.device.ModuleHosts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.impact.ModuleChanges;
import dev.farfield.persistence.impact.RevisionImpact;
import dev.farfield.persistence.module.LibraryModule;
import dev.farfield.persistence.module.Modules;
import dev.farfield.persistence.portfolio.ModuleList;
import dev.farfield.persistence.portfolio.ModuleRow;
import dev.farfield.persistence.portfolio.ModuleUseRow;
import dev.farfield.persistence.portfolio.Page;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The module library. */
@ApplicationScoped
@Path("/")
public class ModuleRoutes {
    /** A module and its host's antennas. Without bands, every band is used, on the one antenna. */
    public record ModuleChoice(
            long moduleId,
            @Nullable Long antennaId,
            @Nullable Double cableLossDb,
            @Nullable List<BandChoice> bands) {}

    /** A band that the host uses, on a catalogue antenna, on one that the draft has, or else on that of the whole. */
    public record BandChoice(
            String radio,
            double fromMHz,
            @Nullable Double toMHz,
            @Nullable Long antennaId,
            String antenna) {}

    @Inject
    CurrentUser user;

    @Inject
    Modules modules;

    @Inject
    ModuleList list;

    @Inject
    ModuleChanges changes;

    @Inject
    ModuleHosts hosts;

    @GET
    @Path("modules")
    @Operation(summary = "List the library's modules")
    public Page<ModuleRow> list(@BeanParam ListParameters parameters) {
        return list.page(parameters.query());
    }

    @POST
    @Path("modules")
    @Operation(summary = "Add a module to the library", role = Role.ENGINEER)
    public Created<Versioned<RadioModule>> create(@QueryParam("reason") @Nullable String reason, RadioModule module) {
        LibraryModule added = modules.create(user.actor(), module, reason);
        return new Created<>("modules/" + added.id(), versioned(added));
    }

    @GET
    @Path("modules/{id}")
    @Operation(summary = "A module")
    public Versioned<RadioModule> read(@PathParam("id") long id) {
        return versioned(modules.load(id));
    }

    @GET
    @Path("modules/{id}/uses")
    @Operation(summary = "List the revisions that are built on a module")
    public Page<ModuleUseRow> uses(@PathParam("id") long id, @BeanParam ListParameters parameters) {
        return list.uses(id, parameters.query());
    }

    @POST
    @Path("modules/{id}/preview")
    @Operation(summary = "What a change would do to each revision that is built on the module; stores nothing")
    public List<RevisionImpact> preview(@PathParam("id") long id, RadioModule changed) {
        return changes.preview(id, changed);
    }

    @PUT
    @Path("modules/{id}")
    @Operation(summary = "Change a module, and with it every draft that is built on it", role = Role.ENGINEER)
    public Versioned<RadioModule> replace(
            @PathParam("id") long id,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            RadioModule changed) {
        return ifMatch.apply(version -> versioned(changes.save(user.actor(), id, version, changed, reason)));
    }

    @PUT
    @Path("modules/{id}/archived")
    @Operation(summary = "Archive or unarchive a module", role = Role.ENGINEER)
    public void archive(@PathParam("id") long id, @QueryParam("reason") @Nullable String reason, Archiving wanted) {
        modules.archive(user.actor(), id, wanted.archived(), reason);
    }

    @POST
    @Path("devices/{id}/revisions/{label}/modules")
    @Operation(summary = "Put a module in a draft", role = Role.ENGINEER)
    public Versioned<Device> add(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            ModuleChoice choice) {
        Revision draft = ifMatch.apply(version -> hosts.add(user.actor(), id, label, version, fit(choice), reason));
        return new Versioned<>(draft.device(), draft.version());
    }

    private ModuleFit fit(ModuleChoice choice) {
        double loss = Objects.requireNonNullElse(choice.cableLossDb(), 0.0);
        List<BandChoice> bands = choice.bands();
        if (bands == null) {
            return ModuleFit.whole(modules.load(choice.moduleId()), choice.antennaId(), loss);
        }
        List<ModuleFit.BandUse> uses = new ArrayList<>();
        for (BandChoice band : bands) {
            uses.add(InvalidInputException.at("bands[" + uses.size() + "]", () -> use(band, choice.antennaId())));
        }
        return new ModuleFit(choice.moduleId(), uses, loss);
    }

    private static ModuleFit.BandUse use(BandChoice band, @Nullable Long usualId) {
        if (band.antennaId() != null && !band.antenna().isEmpty()) {
            throw new InvalidInputException("antenna", "give either antenna or antennaId, not both");
        }
        return new ModuleFit.BandUse(
                band.radio(),
                Band.ofMegahertz(band.fromMHz(), Objects.requireNonNullElse(band.toMHz(), band.fromMHz())),
                band.antennaId() == null && band.antenna().isEmpty() ? usualId : band.antennaId(),
                band.antenna());
    }

    private static Versioned<RadioModule> versioned(LibraryModule entry) {
        return new Versioned<>(entry.module(), entry.version());
    }
}
