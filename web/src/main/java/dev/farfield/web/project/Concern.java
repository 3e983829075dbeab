package dev.farfield.web.project;

import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.OtherRevision;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.Status;
import dev.farfield.web.ui.Formats;
import java.util.ArrayList;
import java.util.List;

/** Something that a project manager should look at, although it does not decide the project's status. */
public record Concern(String subject, String url, String headline, String explanation) {

    static List<Concern> in(Project project) {
        List<Concern> concerns = new ArrayList<>();
        for (ProjectDevice device : project.devices()) {
            // What does not pass is among the blockers, with its cause.
            if (device.standing().outOfDate() && device.worst().status() == Status.PASS) {
                concerns.add(about(
                        device,
                        device.revision(),
                        device.standing(),
                        device.standing().nextStep()));
            }
            OtherRevision approved = device.approved();
            if (approved != null
                    && (approved.worst().status() != Status.PASS
                            || approved.standing().outOfDate())) {
                String step = "It stays in force until a later revision is approved.";
                concerns.add(about(device, approved.revision(), approved.standing(), step));
            }
            device.cells().stream().filter(Cell::needsALook).forEach(cell -> concerns.add(about(device, cell)));
        }
        return concerns;
    }

    private static Concern about(ProjectDevice device, String revision, Standing standing, String nextStep) {
        return new Concern(
                device.model() + ", revision " + revision,
                "/review?id=" + device.deviceId() + "&revision=" + Formats.url(revision),
                standing.headline(),
                standing.cause() + " " + nextStep);
    }

    private static Concern about(ProjectDevice device, Cell cell) {
        String filed =
                cell.certification() == null ? null : cell.certification().revision();
        String side = device.deviceId() + ":";
        return new Concern(
                device.model() + ", " + Formats.market(cell.market().ruleSet()) + " certification",
                filed == null || filed.equals(device.revision())
                        ? "/history?device=" + device.deviceId()
                        : "/compare?from=" + side + Formats.url(filed) + "&to=" + side + Formats.url(device.revision()),
                cell.progress(),
                String.join(" ", cell.doubts()));
    }
}
