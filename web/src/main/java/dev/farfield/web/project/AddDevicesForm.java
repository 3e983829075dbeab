package dev.farfield.web.project;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.picker.Suggestion;
import dev.farfield.web.ui.Formats;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the devices that were picked to a project. */
@Named
@RequestScoped
public class AddDevicesForm {
    @Inject
    ProjectDevices members;

    @Inject
    CurrentUser user;

    private List<Suggestion> devices = new ArrayList<>();

    public void open() {
        user.actor().require(Role.ENGINEER);
    }

    public void add() {
        Attempt.run(() -> {
            if (devices.isEmpty()) {
                throw new InvalidInputException("devices", "choose the devices to add");
            }
            long projectId = PageAddress.id("id");
            members.add(
                    user.actor(),
                    projectId,
                    devices.stream().map(Suggestion::id).distinct().toList(),
                    null);
            Attempt.leave("Added " + Formats.count(devices.size(), "device") + ".", "/project?id=" + projectId);
        });
    }

    public List<Suggestion> getDevices() {
        return devices;
    }

    public void setDevices(@Nullable List<Suggestion> devices) {
        this.devices = devices == null ? new ArrayList<>() : devices;
    }
}
