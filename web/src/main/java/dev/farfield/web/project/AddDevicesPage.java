package dev.farfield.web.project;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.persistence.project.Projects;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.portfolio.Address;
import dev.farfield.web.portfolio.Forms;
import dev.farfield.web.ui.Formats;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Finds devices and adds those ticked to a project. */
@Named
@RequestScoped
public class AddDevicesPage {
    @Inject
    Projects projects;

    @Inject
    ProjectDevices members;

    @Inject
    DeviceList devices;

    @Inject
    CurrentUser user;

    private Project project;
    private Page<DeviceRow> page;

    @PostConstruct
    void load() {
        project = projects.load(Address.id("id"));
        page = devices.page(ListQuery.of(Address.parameters()));
    }

    public void addIfPressed() {
        user.actor().require(Role.ENGINEER);
        if (!Address.posted("add").isEmpty()) {
            Attempt.run(() -> {
                List<Long> ticked =
                        Address.posted("device").stream().map(Address::parseId).toList();
                if (ticked.isEmpty()) {
                    throw new InvalidInputException("", "Tick the devices to add.");
                }
                members.add(user.actor(), project.id(), ticked, null);
                Forms.leave("Added " + Formats.count(ticked.size(), "device") + ".", "/project?id=" + project.id());
            });
        }
    }

    public boolean has(long deviceId) {
        return project.devices().stream().anyMatch(device -> device.deviceId() == deviceId);
    }

    public Project getProject() {
        return project;
    }

    public Page<DeviceRow> getPage() {
        return page;
    }
}
