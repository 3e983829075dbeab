package dev.farfield.web.api;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.evidence.Attachment;
import dev.farfield.persistence.evidence.Attachments;
import dev.farfield.persistence.evidence.Holder;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.evidence.Transfers;
import dev.farfield.web.http.Download;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files of evidence. A body is the file itself, of up to 100 MB. */
@ApplicationScoped
@Path("/")
public class EvidenceRoutes {
    private static final String OF_REVISION = "devices/{id}/revisions/{label}/evidence";
    private static final String OF_CERTIFICATION = "projects/{id}/devices/{deviceId}/certifications/{ruleSet}/evidence";

    @Inject
    CurrentUser user;

    @Inject
    HttpServletRequest request;

    @Inject
    Attachments attachments;

    @Inject
    Transfers transfers;

    @GET
    @Path(OF_REVISION)
    @Operation(summary = "A revision's files, with those of its antennas and modules")
    public List<Attachment> ofRevision(@PathParam("id") long id, @PathParam("label") String label) {
        return list(new Holder.OfRevision(id, label));
    }

    @POST
    @Path(OF_REVISION)
    @Operation(summary = "Attach a file to a draft, or to one of its outside results", role = Role.ENGINEER)
    public Created<Attachment> attachToRevision(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @BeanParam FileParameters file,
            InputStream body)
            throws IOException {
        return attach(new Holder.OfRevision(id, label), file, body);
    }

    @GET
    @Path("antennas/{id}/evidence")
    @Operation(summary = "An antenna's files")
    public List<Attachment> ofAntenna(@PathParam("id") long id) {
        return list(new Holder.OfAntenna(id));
    }

    @POST
    @Path("antennas/{id}/evidence")
    @Operation(summary = "Attach a file to an antenna", role = Role.ENGINEER)
    public Created<Attachment> attachToAntenna(
            @PathParam("id") long id, @BeanParam FileParameters file, InputStream body) throws IOException {
        return attach(new Holder.OfAntenna(id), file, body);
    }

    @GET
    @Path("modules/{id}/evidence")
    @Operation(summary = "A module's files")
    public List<Attachment> ofModule(@PathParam("id") long id) {
        return list(new Holder.OfModule(id));
    }

    @POST
    @Path("modules/{id}/evidence")
    @Operation(summary = "Attach a file to a module", role = Role.ENGINEER)
    public Created<Attachment> attachToModule(
            @PathParam("id") long id, @BeanParam FileParameters file, InputStream body) throws IOException {
        return attach(new Holder.OfModule(id), file, body);
    }

    @GET
    @Path(OF_CERTIFICATION)
    @Operation(summary = "A certification's files")
    public List<Attachment> ofCertification(
            @PathParam("id") long id, @PathParam("deviceId") long deviceId, @PathParam("ruleSet") String ruleSet) {
        return list(new Holder.OfCertification(id, deviceId, ruleSet));
    }

    @POST
    @Path(OF_CERTIFICATION)
    @Operation(summary = "Attach a file to a certification", role = Role.ENGINEER)
    public Created<Attachment> attachToCertification(
            @PathParam("id") long id,
            @PathParam("deviceId") long deviceId,
            @PathParam("ruleSet") String ruleSet,
            @BeanParam FileParameters file,
            InputStream body)
            throws IOException {
        return attach(new Holder.OfCertification(id, deviceId, ruleSet), file, body);
    }

    @GET
    @Path("evidence/{id}")
    @Operation(summary = "Download a file")
    public Download download(@PathParam("id") long id) {
        return transfers.download(id);
    }

    @DELETE
    @Path("evidence/{id}")
    @Operation(summary = "Remove a file; approved revisions keep theirs", role = Role.ENGINEER)
    public void remove(@PathParam("id") long id, @QueryParam("reason") @Nullable String reason) {
        attachments.remove(user.actor(), id, reason);
    }

    private List<Attachment> list(Holder holder) {
        return attachments.in(attachments.folder(holder));
    }

    private Created<Attachment> attach(Holder holder, FileParameters file, InputStream body) throws IOException {
        Attachment added = transfers.receive(user.actor(), holder, file.label(), request, body);
        return new Created<>("evidence/" + added.id(), added);
    }
}
