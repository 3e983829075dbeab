package dev.farfield.web.api;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.documents.check.CheckJson;
import dev.farfield.documents.export.DeviceSheet;
import dev.farfield.documents.export.SheetFormat;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.input.Reading;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.portfolio.Lookalikes;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.JsonText;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Upload;
import dev.farfield.web.http.Download;
import dev.farfield.web.tables.Imports;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tables in and out: import, the check of printed results, and a revision as a sheet. */
@ApplicationScoped
@Path("/")
public class TableRoutes {
    /** A device as it would be imported. */
    public record PreviewedDevice(Device device, List<Summary> summaries) {}

    /** What a file holds. The notes say what was assumed, ignored or skipped. */
    public record ImportPreview(List<PreviewedDevice> devices, List<String> notes) {}

    /** The devices that were created, in the file's order. */
    public record Imported(List<Long> deviceIds, List<String> notes) {}

    @Inject
    Lookalikes lookalikes;

    @Inject
    CurrentUser user;

    @Inject
    Rules rules;

    @Inject
    Imports imports;

    @Inject
    Revisions revisions;

    @POST
    @Path("imports/preview")
    @Operation(summary = "Read a table into device files and evaluate them, storing nothing")
    public ImportPreview preview(@BeanParam TableParameters table, Upload body) {
        Reading reading = table.open(body).read(table.options());
        Evaluator evaluator = new Evaluator(rules.current());
        return new ImportPreview(
                reading.devices().stream()
                        .map(device -> new PreviewedDevice(device, evaluator.summarize(device)))
                        .toList(),
                reading.notes());
    }

    @POST
    @Path("imports/reading")
    @Operation(summary = "Show how a table or report is read, and where each figure stands, storing nothing")
    public TableReading reading(@BeanParam TableParameters table, Upload body) {
        return TableReading.of(table.open(body).preview(table.options()));
    }

    @POST
    @Path("imports")
    @Operation(summary = "Create every device in a table, or none", role = Role.ENGINEER)
    public Imported save(@BeanParam TableParameters table, @QueryParam("reason") @Nullable String reason, Upload body) {
        ToStore read = ToStore.in(table, body);
        List<Long> ids = imports.create(user.actor(), read.devices(), reason, read.original());
        return new Imported(
                ids,
                Stream.concat(read.notes().stream(), lookalikes.ofDevices(ids).stream())
                        .toList());
    }

    /** All that outlasts the reading: a large table's cells would otherwise hold 100 MB while it is stored. */
    private record ToStore(List<Device> devices, List<String> notes, Imports.Original original) {
        static ToStore in(TableParameters table, Upload body) {
            InputFile file = table.open(body);
            Reading reading = file.read(table.options());
            return new ToStore(
                    reading.devices(),
                    reading.notes(),
                    file.extension().isEmpty()
                            ? Imports.Original.NONE
                            : new Imports.Original("Imported." + file.extension(), body.content()));
        }
    }

    @POST
    @Path("checks")
    @Operation(summary = "Recompute a table's printed results and list those that do not follow from its inputs")
    public JsonText check(@BeanParam TableParameters table, Upload body) {
        return new JsonText(CheckJson.write(table.open(body).check(table.options(), rules.current())));
    }

    @GET
    @Path("devices/{id}/revisions/{label}/export")
    @Operation(summary = "The revision's inputs as a sheet that imports again")
    public Download export(
            @PathParam("id") long id, @PathParam("label") String label, @QueryParam("format") @Nullable String format) {
        SheetFormat sheet = ExportRoutes.format(format);
        Revision revision = revisions.load(id, label);
        String name = revision.device().identity().model() + " rev " + revision.label();
        return Download.of(name, sheet, DeviceSheet.write(revision.device(), sheet));
    }

    @GET
    @Path("exports/template")
    @Operation(summary = "A blank table to fill in and import")
    public Download template(@QueryParam("format") @Nullable String format) {
        SheetFormat sheet = ExportRoutes.format(format);
        return Download.of("Farfield template", sheet, DeviceSheet.template(sheet));
    }
}
