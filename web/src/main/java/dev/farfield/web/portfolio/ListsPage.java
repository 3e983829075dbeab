package dev.farfield.web.portfolio;

import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.AntennaRow;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.DeviceStatus;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Status;
import dev.farfield.web.faces.LazyList;
import dev.farfield.web.picker.Suggestion;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lists of devices, projects and antennas. */
@Named
@RequestScoped
public class ListsPage {
    @Inject
    DeviceList deviceList;

    @Inject
    ProjectList projectList;

    @Inject
    AntennaList antennaList;

    @Inject
    Projects stored;

    private LazyList<DeviceRow> devices;
    private LazyList<ProjectRow> projects;
    private LazyList<AntennaRow> antennas;

    @PostConstruct
    void open() {
        devices = new LazyList<>("model", deviceList::page);
        projects = new LazyList<>("due", projectList::page);
        antennas = new LazyList<>("name", antennaList::page);
    }

    public LazyList<DeviceRow> getDevices() {
        return devices;
    }

    /** The project whose devices are listed. */
    public @Nullable Suggestion getProject() {
        Long id = devices.getQuery().projectId();
        return id == null ? null : new Suggestion(id, stored.load(id).details().name(), "");
    }

    public void setProject(@Nullable Suggestion project) {
        devices.getAddress().put("project", project == null ? "" : Long.toString(project.id()));
    }

    public void anyProject() {
        setProject(null);
        devices.filtered();
    }

    public LazyList<ProjectRow> getProjects() {
        return projects;
    }

    public LazyList<AntennaRow> getAntennas() {
        return antennas;
    }

    public List<DeviceStatus> getDeviceStatuses() {
        return List.of(DeviceStatus.values());
    }

    public List<RevisionState> getStates() {
        return List.of(RevisionState.DRAFT, RevisionState.IN_REVIEW, RevisionState.APPROVED, RevisionState.WITHDRAWN);
    }

    public List<Status> getProjectStatuses() {
        return List.of(Status.values()).reversed();
    }
}
