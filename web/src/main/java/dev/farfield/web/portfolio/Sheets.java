package dev.farfield.web.portfolio;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.AntennaRow;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Outcome;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.portfolio.ProjectRow.WorstCell;
import dev.farfield.persistence.portfolio.Scenario;
import dev.farfield.persistence.portfolio.WhatIf;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.OtherRevision;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.Projects;
import dev.farfield.web.portfolio.Sheet.Columns;
import dev.farfield.web.ui.Formats;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The exports, for pages and the API alike. A list is never paged, and numbers are not rounded. New columns go last, since programs read them by position. */
@ApplicationScoped
public class Sheets {
    @Inject
    DeviceList devices;

    @Inject
    ProjectList projectList;

    @Inject
    AntennaList antennas;

    @Inject
    Projects projects;

    @Inject
    WhatIf whatIf;

    private record AntennaBand(
            Antenna antenna,
            BandGain figures,
            int devices,
            @Nullable String owner) {}

    private record MatrixCell(ProjectDevice device, Cell cell) {
        Optional<Certification> progress() {
            return Optional.ofNullable(cell.certification());
        }
    }

    public Sheet devices(ListQuery query) {
        return new Columns<>(devices.page(query.unpaged()).rows())
                .add("Model", DeviceRow::model)
                .add("Manufacturer", DeviceRow::manufacturer)
                .add("FCC ID", DeviceRow::fccId)
                .add("IC number", DeviceRow::icNumber)
                .add("Revision", DeviceRow::revision)
                .add("Review state", row -> row.state().label())
                .add("Out of date", DeviceRow::outOfDate)
                .add("Verdict", row -> row.worst().label())
                .add("Worst market", row -> market(row.worst()))
                .add("Percent of limit", row -> percent(row.worst()))
                .add("Minimum distance (cm)", row -> row.worst().minDistanceCm())
                .add("Deciding mode", row -> Labels.cause(row.worst()))
                .add("Changed (UTC)", row -> Formats.isoTime(row.changedAt()))
                .add("Standing", row -> row.standing().headline())
                .add("Why out of date", row -> row.standing().cause())
                .add("Next step", row -> row.standing().nextStep())
                .add("Other revision in use", row -> headline(row.other()))
                .add(
                        "Projects",
                        row -> row.projects().stream()
                                .map(DeviceRow.ProjectName::name)
                                .collect(Collectors.joining("; ")))
                .named("Devices");
    }

    public Sheet projects(ListQuery query) {
        return new Columns<>(projectList.page(query.unpaged()).rows())
                .add("Project", ProjectRow::name)
                .add("Customer", ProjectRow::customer)
                .add("Owner", ProjectRow::owner)
                .add("Due date", ProjectRow::dueDate)
                .add("Markets", row -> Formats.markets(row.ruleSets()))
                .add("Status", row -> row.status().label())
                .add("Worst device", row -> worst(row).map(WorstCell::model))
                .add("Worst market", row -> worst(row).map(cell -> market(cell.market())))
                .add("Percent of limit", row -> worst(row).flatMap(cell -> percent(cell.market())))
                .add("Devices", ProjectRow::devices)
                .add("Approved", ProjectRow::approved)
                .add("Out of date", ProjectRow::outOfDate)
                .add("Certifications needed", ProjectRow::certifications)
                .add("Granted", ProjectRow::granted)
                .add("Standing", row -> row.standing().headline())
                .add("Needs a look", row -> String.join("; ", row.standing().notes()))
                .named("Projects");
    }

    /** One row for each band, so that the figures are numbers. */
    public Sheet antennas(ListQuery query) {
        List<AntennaBand> bands = new ArrayList<>();
        for (AntennaRow row : antennas.page(query.unpaged()).rows()) {
            row.antenna()
                    .gains()
                    .forEach(gain -> bands.add(new AntennaBand(row.antenna(), gain, row.devices(), row.owner())));
        }
        return new Columns<>(bands)
                .add("Antenna", row -> row.antenna().name())
                .add("Maker", row -> row.antenna().maker())
                .add("Part number", row -> row.antenna().partNumber())
                .add("Type", row -> row.antenna().type())
                .add(
                        "Size (cm)",
                        row -> Optional.ofNullable(row.antenna().size()).map(Distance::centimetres))
                .add("From (MHz)", row -> row.figures().band().fromMHz())
                .add("To (MHz)", row -> row.figures().band().toMHz())
                .add("Gain (dBi)", row -> row.figures().gain().dBi())
                .add("Devices", AntennaBand::devices)
                .add("Only for", AntennaBand::owner)
                .named("Antennas");
    }

    /** One row for each device and market. */
    public Sheet matrix(long projectId) {
        Project project = projects.load(projectId);
        List<MatrixCell> cells = new ArrayList<>();
        for (ProjectDevice device : project.devices()) {
            for (Cell cell : device.cells()) {
                cells.add(new MatrixCell(device, cell));
            }
        }
        return new Columns<>(cells)
                .add("Model", row -> row.device().model())
                .add("FCC ID", row -> row.device().fccId())
                .add("Revision", row -> row.device().revision())
                .add("Pinned", row -> row.device().pinned())
                .add("Newer revision", row -> row.device().newerRevision())
                .add("Review state", row -> row.device().state().label())
                .add("Out of date", row -> row.device().outOfDate())
                .add("Market", row -> market(row.cell().market()))
                .add("Status", row -> row.cell().market().label())
                .add("Percent of limit", row -> percent(row.cell().market()))
                .add("Minimum distance (cm)", row -> row.cell().market().minDistanceCm())
                .add("Deciding mode", row -> Labels.cause(row.cell().market()))
                .add(
                        "Certification",
                        row -> row.progress().map(each -> each.stage().label()))
                .add("Certification id", row -> row.progress().map(Certification::reference))
                .add("Certification date", row -> row.progress().map(Certification::date))
                .add("Certified revision", row -> row.progress().map(Certification::revision))
                .add(
                        "Certification needs a look",
                        row -> String.join(" ", row.cell().doubts()))
                .add(
                        "Standing",
                        row -> Optional.ofNullable(row.cell().standing()).map(Standing::headline))
                .add("Why out of date", row -> row.device().standing().cause())
                .add(
                        "Next step",
                        row -> Optional.ofNullable(row.cell().standing()).map(Standing::nextStep))
                .add("Approved revision", row -> headline(row.device().approved()))
                .named(project.details().name());
    }

    public Sheet whatIf(Scenario scenario) {
        return new Columns<>(whatIf.run(scenario).outcomes())
                .add("Model", Outcome::model)
                .add("Revision", Outcome::revision)
                .add("Market now", row -> market(row.before()))
                .add("Verdict now", row -> row.before().label())
                .add("Percent of limit now", row -> percent(row.before()))
                .add("Market tried", row -> market(row.after()))
                .add("Verdict then", row -> row.after().label())
                .add("Percent of limit then", row -> percent(row.after()))
                .add("Change of margin (dB)", Outcome::marginChangeDb)
                .add("Minimum distance then (cm)", row -> row.after().minDistanceCm())
                .add("Deciding mode then", row -> Labels.cause(row.after()))
                .add("Standing now", row -> Optional.ofNullable(row.standing()).map(Standing::headline))
                .named("What if");
    }

    private static Optional<String> headline(@Nullable OtherRevision other) {
        return Optional.ofNullable(other).map(OtherRevision::headline);
    }

    private static Optional<WorstCell> worst(ProjectRow project) {
        return Optional.ofNullable(project.worst());
    }

    private static String market(MarketStatus standing) {
        return Formats.market(standing.ruleSet());
    }

    private static Optional<Double> percent(MarketStatus standing) {
        return Optional.ofNullable(standing.totalRatio()).map(ratio -> ratio * 100);
    }
}
