package dev.farfield.web.portfolio;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.portfolio.AntennaRow;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.Outcome;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.Standing;
import dev.farfield.web.ui.Formats;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of the exports. Numbers are not rounded. */
public final class Sheets {
    private Sheets() {}

    public static Sheet devices(List<DeviceRow> devices) {
        Sheet sheet = Sheet.of(
                "Devices",
                "Model",
                "Manufacturer",
                "FCC ID",
                "IC number",
                "Revision",
                "Review state",
                "Out of date",
                "Verdict",
                "Worst market",
                "Percent of limit",
                "Minimum distance (cm)",
                "Deciding mode",
                "Changed (UTC)");
        for (DeviceRow device : devices) {
            Standing worst = device.worst();
            sheet.add(
                    device.model(),
                    device.manufacturer(),
                    device.fccId(),
                    device.icNumber(),
                    device.revision(),
                    device.state().label(),
                    yesOrNo(device.outOfDate()),
                    worst.status().label(),
                    Labels.market(worst.ruleSet()),
                    percent(worst),
                    worst.minDistanceCm(),
                    Labels.cause(worst),
                    Formats.isoTime(device.changedAt()));
        }
        return sheet;
    }

    public static Sheet projects(List<ProjectRow> projects) {
        Sheet sheet = Sheet.of(
                "Projects",
                "Project",
                "Customer",
                "Owner",
                "Due date",
                "Markets",
                "Status",
                "Worst device",
                "Worst market",
                "Percent of limit",
                "Devices",
                "Approved",
                "Out of date",
                "Certifications needed",
                "Granted");
        for (ProjectRow project : projects) {
            ProjectRow.WorstCell worst = project.worst();
            sheet.add(
                    project.name(),
                    project.customer(),
                    project.owner(),
                    Objects.toString(project.dueDate(), ""),
                    Labels.markets(project.ruleSets()),
                    project.status().label(),
                    worst == null ? null : worst.model(),
                    worst == null ? null : Labels.market(worst.standing().ruleSet()),
                    worst == null ? null : percent(worst.standing()),
                    project.devices(),
                    project.approved(),
                    project.outOfDate(),
                    project.certifications(),
                    project.granted());
        }
        return sheet;
    }

    /** One row for each band, so that the figures are numbers. */
    public static Sheet antennas(List<AntennaRow> antennas) {
        Sheet sheet = Sheet.of(
                "Antennas",
                "Antenna",
                "Maker",
                "Part number",
                "Type",
                "Size (cm)",
                "From (MHz)",
                "To (MHz)",
                "Gain (dBi)",
                "Devices");
        for (AntennaRow row : antennas) {
            Antenna antenna = row.antenna();
            Distance size = antenna.size();
            for (BandGain each : antenna.gains()) {
                sheet.add(
                        antenna.name(),
                        antenna.maker(),
                        antenna.partNumber(),
                        antenna.type(),
                        size == null ? null : size.centimetres(),
                        each.band().fromMHz(),
                        each.band().toMHz(),
                        each.gain().dBi(),
                        row.devices());
            }
        }
        return sheet;
    }

    /** One row for each device and market. */
    public static Sheet matrix(Project project) {
        Sheet sheet = Sheet.of(
                project.details().name(),
                "Model",
                "FCC ID",
                "Revision",
                "Pinned",
                "Newer revision",
                "Review state",
                "Out of date",
                "Market",
                "Status",
                "Percent of limit",
                "Minimum distance (cm)",
                "Deciding mode",
                "Certification",
                "Certification id",
                "Certification date");
        for (ProjectDevice device : project.devices()) {
            for (Cell cell : device.cells()) {
                Standing standing = cell.standing();
                Certification progress = cell.certification();
                sheet.add(
                        device.model(),
                        device.fccId(),
                        device.revision(),
                        yesOrNo(device.pinned()),
                        device.newerRevision(),
                        device.state().label(),
                        yesOrNo(device.outOfDate()),
                        Labels.market(standing.ruleSet()),
                        standing.status().label(),
                        percent(standing),
                        standing.minDistanceCm(),
                        Labels.cause(standing),
                        progress == null ? null : progress.stage().label(),
                        progress == null ? null : progress.reference(),
                        progress == null ? null : Objects.toString(progress.date(), ""));
            }
        }
        return sheet;
    }

    public static Sheet outcomes(List<Outcome> outcomes) {
        Sheet sheet = Sheet.of(
                "What if",
                "Model",
                "Revision",
                "Market now",
                "Verdict now",
                "Percent of limit now",
                "Market tried",
                "Verdict then",
                "Percent of limit then",
                "Change of margin (dB)",
                "Minimum distance then (cm)",
                "Deciding mode then");
        for (Outcome outcome : outcomes) {
            Standing before = outcome.before();
            Standing after = outcome.after();
            sheet.add(
                    outcome.model(),
                    outcome.revision(),
                    Labels.market(before.ruleSet()),
                    before.status().label(),
                    percent(before),
                    Labels.market(after.ruleSet()),
                    after.status().label(),
                    percent(after),
                    outcome.marginChangeDb(),
                    after.minDistanceCm(),
                    Labels.cause(after));
        }
        return sheet;
    }

    private static @Nullable Double percent(Standing standing) {
        Double ratio = standing.totalRatio();
        return ratio == null ? null : ratio * 100;
    }

    private static String yesOrNo(boolean value) {
        return value ? "Yes" : "No";
    }
}
