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
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.IfMatch;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Versioned;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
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
    public Created<Versioned<Project>> create(@QueryParam("reason") @Nullable String reason, ProjectDetails details) {
        Project project = projects.create(user.actor(), details, reason);
        return new Created<>("projects/" + project.id(), versioned(project));
    }

    @GET
    @Path("projects/{id}")
    @Operation(summary = "A project with its devices, verdicts and certifications")
    public Versioned<Project> read(@PathParam("id") long id) {
        return versioned(projects.load(id));
    }

    @PUT
    @Path("projects/{id}")
    @Operation(summary = "Replace a project's details", role = Role.ENGINEER)
    public Versioned<Project> replace(
            @PathParam("id") long id,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            ProjectDetails details) {
        return ifMatch.apply(version -> versioned(projects.update(user.actor(), id, version, details, reason)));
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
    public Versioned<Project> addDevices(
            @PathParam("id") long id, @QueryParam("reason") @Nullable String reason, DeviceIds wanted) {
        return versioned(members.add(user.actor(), id, wanted.deviceIds(), reason));
    }

    @PUT
    @Path("projects/{id}/devices/{deviceId}")
    @Operation(
            summary = "Pin a revision or choose markets; If-Match is the device's version in the project",
            role = Role.ENGINEER)
    public Versioned<ProjectDevice> place(
            @PathParam("id") long id,
            @PathParam("deviceId") long deviceId,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            Placement placement) {
        ProjectDevice placed =
                ifMatch.apply(version -> members.place(user.actor(), id, deviceId, version, placement, reason)
                        .device(deviceId));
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
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            Certification certification) {
        return ifMatch.apply(version -> certifications
                .record(user.actor(), id, deviceId, ruleSet, version, certification, reason)
                .device(deviceId));
    }

    @DELETE
    @Path("projects/{id}/devices/{deviceId}/certifications/{ruleSet}")
    @Operation(summary = "Clear a certification; If-Match is its cell's certificationVersion", role = Role.ENGINEER)
    public void clearCertification(
            @PathParam("id") long id,
            @PathParam("deviceId") long deviceId,
            @PathParam("ruleSet") String ruleSet,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason) {
        ifMatch.apply(version -> certifications.record(user.actor(), id, deviceId, ruleSet, version, null, reason));
    }

    private static Versioned<Project> versioned(Project project) {
        return new Versioned<>(project, project.version());
    }
}
