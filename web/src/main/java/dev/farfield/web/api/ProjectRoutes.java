package dev.farfield.web.api;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Certifications;
import dev.farfield.persistence.project.Placement;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDetails;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Status;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Versioned;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Projects, their devices and their certifications. */
@ApplicationScoped
@Path("/")
public class ProjectRoutes {
    /** A project with its worst status and its matrix of devices by market. */
    public record ProjectMatrix(
            long id, Status status, boolean archived, ProjectDetails details, List<ProjectDevice> devices) {}

    /** The devices to add. */
    public record DeviceIds(List<Long> deviceIds) {}

    @Inject
    CurrentUser user;

    @Inject
    Projects projects;

    @Inject
    ProjectDevices members;

    @Inject
    Certifications certifications;

    @POST
    @Path("projects")
    @Operation(summary = "Create a project", role = Role.ENGINEER)
    public Created<Versioned<ProjectMatrix>> create(
            @QueryParam("reason") @Nullable String reason, ProjectDetails details) {
        Project project = projects.create(user.actor(), details, reason);
        return new Created<>("projects/" + project.id(), matrix(project));
    }

    @GET
    @Path("projects/{id}")
    @Operation(summary = "A project with its devices, verdicts and certifications")
    public Versioned<ProjectMatrix> read(@PathParam("id") long id) {
        return matrix(projects.load(id));
    }

    @PUT
    @Path("projects/{id}")
    @Operation(summary = "Replace a project's details", role = Role.ENGINEER)
    public Versioned<ProjectMatrix> replace(
            @PathParam("id") long id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @QueryParam("reason") @Nullable String reason,
            ProjectDetails details) {
        return matrix(projects.update(user.actor(), id, Versioned.expected(ifMatch), details, reason));
    }

    @PUT
    @Path("projects/{id}/archived")
    @Operation(summary = "Archive or unarchive a project", role = Role.ENGINEER)
    public void archive(@PathParam("id") long id, @QueryParam("reason") @Nullable String reason, Archiving wanted) {
        projects.archive(user.actor(), id, wanted.archived(), reason);
    }

    @POST
    @Path("projects/{id}/devices")
    @Operation(summary = "Add devices to a project", role = Role.ENGINEER)
    public Versioned<ProjectMatrix> addDevices(
            @PathParam("id") long id, @QueryParam("reason") @Nullable String reason, DeviceIds wanted) {
        return matrix(members.add(user.actor(), id, wanted.deviceIds(), reason));
    }

    @PUT
    @Path("projects/{id}/devices/{deviceId}")
    @Operation(
            summary = "Pin a revision or choose markets; If-Match is the device's version in the project",
            role = Role.ENGINEER)
    public Versioned<ProjectDevice> place(
            @PathParam("id") long id,
            @PathParam("deviceId") long deviceId,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @QueryParam("reason") @Nullable String reason,
            Placement placement) {
        ProjectDevice placed = members.place(user.actor(), id, deviceId, Versioned.expected(ifMatch), placement, reason)
                .device(deviceId);
        return new Versioned<>(placed, placed.version());
    }

    @DELETE
    @Path("projects/{id}/devices/{deviceId}")
    @Operation(summary = "Take a device out of a project", role = Role.ENGINEER)
    public void removeDevice(
            @PathParam("id") long id,
            @PathParam("deviceId") long deviceId,
            @QueryParam("reason") @Nullable String reason) {
        members.remove(user.actor(), id, deviceId, reason);
    }

    @PUT
    @Path("projects/{id}/devices/{deviceId}/certifications/{ruleSet}")
    @Operation(summary = "Record a certification; If-Match is its cell's certificationVersion", role = Role.ENGINEER)
    public ProjectDevice certify(
            @PathParam("id") long id,
            @PathParam("deviceId") long deviceId,
            @PathParam("ruleSet") String ruleSet,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @QueryParam("reason") @Nullable String reason,
            Certification certification) {
        return certifications
                .record(user.actor(), id, deviceId, ruleSet, Versioned.expected(ifMatch), certification, reason)
                .device(deviceId);
    }

    @DELETE
    @Path("projects/{id}/devices/{deviceId}/certifications/{ruleSet}")
    @Operation(summary = "Clear a certification; If-Match is its cell's certificationVersion", role = Role.ENGINEER)
    public void clearCertification(
            @PathParam("id") long id,
            @PathParam("deviceId") long deviceId,
            @PathParam("ruleSet") String ruleSet,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @QueryParam("reason") @Nullable String reason) {
        certifications.record(user.actor(), id, deviceId, ruleSet, Versioned.expected(ifMatch), null, reason);
    }

    private static Versioned<ProjectMatrix> matrix(Project project) {
        return new Versioned<>(
                new ProjectMatrix(
                        project.id(), project.status(), project.archived(), project.details(), project.devices()),
                project.version());
    }
}
