package dev.farfield.web.portfolio;

import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.DeviceStatus;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.project.Status;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list pages. Each reads its rows once, with the filters in its address. */
@Named
@RequestScoped
public class ListsPage {
    @Inject
    DeviceList deviceList;

    @Inject
    ProjectList projectList;

    @Inject
    AntennaList antennaList;

    private @Nullable Page<?> page;

    public void openDevices() {
        page = deviceList.page(getQuery());
    }

    public void openProjects() {
        page = projectList.page(getQuery());
    }

    public void openAntennas() {
        page = antennaList.page(getQuery());
    }

    public @Nullable Page<?> getPage() {
        return page;
    }

    public ListQuery getQuery() {
        return ListQuery.of(Address.parameters());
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
