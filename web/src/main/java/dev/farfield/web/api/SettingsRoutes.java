package dev.farfield.web.api;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.settings.LabSettings;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.persistence.settings.SignatureImages;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.IfMatch;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Upload;
import dev.farfield.web.api.protocol.Versioned;
import dev.farfield.web.http.Download;
import dev.farfield.web.settings.LabFiles;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lab's settings and files, and users' own signatures. */
@ApplicationScoped
@Path("/")
public class SettingsRoutes {
    /** The settings as they are read and written. An accreditation that is left out stays as it is. */
    public record LabSettingsJson(
            String labName,
            String labAddress,
            boolean onePersonApproval,
            double nearLimitMarginDb,
            String decisionRule,
            @Nullable String accreditation) {}

    @Inject
    CurrentUser user;

    @Inject
    Settings settings;

    @Inject
    LabFiles files;

    @Inject
    SignatureImages signatures;

    @GET
    @Path("signature")
    @Operation(summary = "Your own signature for reports")
    public Download readSignature() {
        return files.signature(user.actor());
    }

    @PUT
    @Path("signature")
    @Operation(summary = "Store your own signature (PNG or JPEG)", role = Role.ENGINEER)
    public void storeSignature(Upload upload) {
        signatures.store(user.actor(), LabFiles.image("signature", "", upload.content()));
    }

    @DELETE
    @Path("signature")
    @Operation(summary = "Remove your own signature", role = Role.ENGINEER)
    public void removeSignature() {
        signatures.remove(user.actor());
    }

    @GET
    @Path("settings")
    @Operation(summary = "The lab's settings")
    public Versioned<LabSettingsJson> read() {
        return versioned(settings.current());
    }

    @PUT
    @Path("settings")
    @Operation(summary = "Replace the lab's settings", role = Role.ADMINISTRATOR)
    public Versioned<LabSettingsJson> replace(@BeanParam IfMatch ifMatch, LabSettingsJson json) {
        return ifMatch.apply(version -> versioned(settings.save(
                user.actor(),
                new LabSettings(
                        json.labName(),
                        json.labAddress(),
                        json.onePersonApproval(),
                        json.nearLimitMarginDb(),
                        json.decisionRule(),
                        Objects.requireNonNullElseGet(
                                json.accreditation(), () -> settings.current().accreditation()),
                        version))));
    }

    @GET
    @Path("settings/{file}")
    @Operation(summary = "The file 'logo', 'font', 'template' or 'sample-template'")
    public Download readFile(@PathParam("file") String file) {
        return files.download(file);
    }

    @PUT
    @Path("settings/{file}")
    @Operation(summary = "Store the file 'logo' (PNG or JPEG), 'font' or 'template' (DOCX)", role = Role.ADMINISTRATOR)
    public void storeFile(@PathParam("file") String file, Upload upload) {
        files.store(user.actor(), LabFiles.purpose(file), "", upload.content());
    }

    @DELETE
    @Path("settings/{file}")
    @Operation(summary = "Remove the file 'logo', 'font' or 'template'", role = Role.ADMINISTRATOR)
    public void removeFile(@PathParam("file") String file) {
        settings.remove(user.actor(), LabFiles.purpose(file));
    }

    private static Versioned<LabSettingsJson> versioned(LabSettings stored) {
        return new Versioned<>(
                new LabSettingsJson(
                        stored.labName(),
                        stored.labAddress(),
                        stored.onePersonApproval(),
                        stored.nearLimitMarginDb(),
                        stored.decisionRule(),
                        stored.accreditation()),
                stored.version());
    }
}
