package dev.farfield.web.portfolio;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Distance;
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

/** The exports, for pages and the API alike. A list is never paged, and numbers are not rounded. */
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

    private record AntennaBand(Antenna antenna, BandGain figures, int devices) {}

    private record MatrixCell(ProjectDevice device, MarketStatus standing, Optional<Certification> progress) {}

    public Sheet devices(ListQuery query) {
        return new Columns<>(devices.page(query.unpaged()).rows())
                .add("Model", DeviceRow::model)
                .add("Manufacturer", DeviceRow::manufacturer)
                .add("FCC ID", DeviceRow::fccId)
                .add("IC number", DeviceRow::icNumber)
                .add("Revision", DeviceRow::revision)
                .add("Review state", row -> row.state().label())
                .add("Out of date", DeviceRow::outOfDate)
                .add("Verdict", row -> row.worst().status().label())
                .add("Worst market", row -> market(row.worst()))
                .add("Percent of limit", row -> percent(row.worst()))
                .add("Minimum distance (cm)", row -> row.worst().minDistanceCm())
                .add("Deciding mode", row -> Labels.cause(row.worst()))
                .add("Changed (UTC)", row -> Formats.isoTime(row.changedAt()))
                .named("Devices");
    }

    public Sheet projects(ListQuery query) {
        return new Columns<>(projectList.page(query.unpaged()).rows())
                .add("Project", ProjectRow::name)
                .add("Customer", ProjectRow::customer)
                .add("Owner", ProjectRow::owner)
                .add("Due date", ProjectRow::dueDate)
                .add("Markets", row -> Labels.markets(row.ruleSets()))
                .add("Status", row -> row.status().label())
                .add("Worst device", row -> worst(row).map(WorstCell::model))
                .add("Worst market", row -> worst(row).map(cell -> market(cell.market())))
                .add("Percent of limit", row -> worst(row).flatMap(cell -> percent(cell.market())))
                .add("Devices", ProjectRow::devices)
                .add("Approved", ProjectRow::approved)
                .add("Out of date", ProjectRow::outOfDate)
                .add("Certifications needed", ProjectRow::certifications)
                .add("Granted", ProjectRow::granted)
                .named("Projects");
    }

    /** One row for each band, so that the figures are numbers. */
    public Sheet antennas(ListQuery query) {
        List<AntennaBand> bands = new ArrayList<>();
        for (AntennaRow row : antennas.page(query.unpaged()).rows()) {
            row.antenna().gains().forEach(gain -> bands.add(new AntennaBand(row.antenna(), gain, row.devices())));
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
                .named("Antennas");
    }

    /** One row for each device and market. */
    public Sheet matrix(long projectId) {
        Project project = projects.load(projectId);
        List<MatrixCell> cells = new ArrayList<>();
        for (ProjectDevice device : project.devices()) {
            for (Cell cell : device.cells()) {
                cells.add(new MatrixCell(device, cell.market(), Optional.ofNullable(cell.certification())));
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
                .add("Market", row -> market(row.standing()))
                .add("Status", row -> row.standing().status().label())
                .add("Percent of limit", row -> percent(row.standing()))
                .add("Minimum distance (cm)", row -> row.standing().minDistanceCm())
                .add("Deciding mode", row -> Labels.cause(row.standing()))
                .add(
                        "Certification",
                        row -> row.progress().map(each -> each.stage().label()))
                .add("Certification id", row -> row.progress().map(Certification::reference))
                .add("Certification date", row -> row.progress().map(Certification::date))
                .named(project.details().name());
    }

    public Sheet whatIf(Scenario scenario) {
        return new Columns<>(whatIf.run(scenario).outcomes())
                .add("Model", Outcome::model)
                .add("Revision", Outcome::revision)
                .add("Market now", row -> market(row.before()))
                .add("Verdict now", row -> row.before().status().label())
                .add("Percent of limit now", row -> percent(row.before()))
                .add("Market tried", row -> market(row.after()))
                .add("Verdict then", row -> row.after().status().label())
                .add("Percent of limit then", row -> percent(row.after()))
                .add("Change of margin (dB)", Outcome::marginChangeDb)
                .add("Minimum distance then (cm)", row -> row.after().minDistanceCm())
                .add("Deciding mode then", row -> Labels.cause(row.after()))
                .named("What if");
    }

    private static Optional<WorstCell> worst(ProjectRow project) {
        return Optional.ofNullable(project.worst());
    }

    private static String market(MarketStatus standing) {
        return Labels.market(standing.ruleSet());
    }

    private static Optional<Double> percent(MarketStatus standing) {
        return Optional.ofNullable(standing.totalRatio()).map(ratio -> ratio * 100);
    }
}
