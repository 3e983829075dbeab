package dev.farfield.web.portfolio;

import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.CustomerList;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.DeviceStatus;
import dev.farfield.persistence.portfolio.ModuleList;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Status;
import dev.farfield.web.faces.LazyList;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.picker.Suggestion;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lists. Each reads its rows only when a page shows it. */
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
    ModuleList moduleList;

    @Inject
    CustomerList customerList;

    @Inject
    Projects stored;

    private final Map<String, LazyList<?>> lists = new HashMap<>();

    public LazyList<?> named(String name) {
        return lists.computeIfAbsent(name, any -> switch (name) {
            case "devices" -> new LazyList<>("model", deviceList::page);
            case "projects" -> new LazyList<>("due", projectList::page);
            case "antennas" -> new LazyList<>("name", antennaList::page);
            case "modules" -> new LazyList<>("name", moduleList::page);
            case "customers" -> new LazyList<>("name", customerList::page);
            case "customer-devices" ->
                new LazyList<>("model", query -> customerList.devices(PageAddress.id("id"), query));
            case "antenna-uses" -> new LazyList<>("", query -> antennaList.uses(PageAddress.id("id"), query));
            case "module-uses" -> new LazyList<>("", query -> moduleList.uses(PageAddress.id("id"), query));
            default -> throw new IllegalArgumentException("There is no list of " + name);
        });
    }

    /** The project whose devices are listed. */
    public @Nullable Suggestion getProject() {
        Long id = named("devices").getQuery().projectId();
        return id == null ? null : new Suggestion(id, stored.load(id).details().name(), "");
    }

    public void setProject(@Nullable Suggestion project) {
        named("devices").getAddress().put("project", project == null ? "" : Long.toString(project.id()));
    }

    public void anyProject() {
        setProject(null);
        named("devices").filtered();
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
