package dev.farfield.persistence.standing;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.DeviceStatus;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Outcome;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.portfolio.Scenario;
import dev.farfield.persistence.portfolio.WhatIf;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Certifications;
import dev.farfield.persistence.project.Placement;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.TestProjects;
import dev.farfield.persistence.report.IssueRequest;
import dev.farfield.persistence.report.IssuedReport;
import dev.farfield.persistence.report.Issuing;
import dev.farfield.persistence.report.ReportFiles;
import dev.farfield.persistence.review.Reviews;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One conducted mode of 30 dBm on a 2 dBi catalogue antenna, at 20 cm under the FCC's rules, in a project of its own.
 * Its ratio is 1000 mW × 10^0.2 / (4π × 400 cm²) = 0.315, and with 12 dBi it is 3.153.
 */
final class Base {
    final TestLab lab;
    final String model;
    final long antennaId;
    final long deviceId;
    final long projectId;

    Base(TestLab lab, String model) {
        this.lab = lab;
        this.model = model;
        antennaId = lab.get(Antennas.class).create(ENGINEER, part(2), null).id();
        Revision first = TestDevices.create(lab, file(30));
        deviceId = first.deviceId();
        projectId = TestProjects.create(lab, TestProjects.details(model, "fcc"), first)
                .id();
    }

    Antenna part(double dBi) {
        return new Antenna("Whip", "Maker", "P-" + model, "", null, 0, List.of(BandGain.of(2400, 2500, dBi)));
    }

    Device file(double dBm) {
        return TestDevices.withPower(TestDevices.device(model, part(2), 1).withRuleSets(List.of("fcc")), dBm);
    }

    Revision revision(String label) {
        return lab.get(Revisions.class).load(deviceId, label);
    }

    Revision start(double dBm) {
        return lab.get(Devices.class).newRevision(ENGINEER, deviceId, file(dBm), null);
    }

    Revision edit(String label, Device inputs) {
        return TestDevices.edit(lab, revision(label), inputs);
    }

    Revision approve(String label) {
        return TestDevices.approve(lab, revision(label));
    }

    void withdraw(String label) {
        lab.get(Reviews.class)
                .withdraw(REVIEWER, deviceId, label, revision(label).version(), "In error");
    }

    void gain(double dBi) {
        change(ENGINEER, part(dBi));
    }

    void change(Actor actor, Antenna part) {
        lab.get(AntennaChanges.class)
                .save(actor, antennaId, lab.get(Antennas.class).load(antennaId).version(), part, null);
    }

    void pin(String label) {
        lab.get(ProjectDevices.class)
                .place(ENGINEER, projectId, deviceId, place().version(), new Placement(label, null), null);
    }

    Cell certify(Certification certification) {
        lab.get(Certifications.class)
                .record(ENGINEER, projectId, deviceId, "fcc", cell().certificationVersion(), certification, null);
        return cell();
    }

    IssuedReport issue(String label, String... markets) {
        return lab.get(Issuing.class)
                .issue(
                        ENGINEER,
                        deviceId,
                        label,
                        new IssueRequest(List.of(markets), "", List.of(), null, ""),
                        issue -> new ReportFiles(
                                Map.of("pdf", issue.standing().headline().getBytes(StandardCharsets.UTF_8)),
                                List.of()));
    }

    Outcome whatIf() {
        return lab.get(WhatIf.class)
                .run(new Scenario(projectId, null, List.of("fcc")))
                .outcomes()
                .getFirst();
    }

    Project project() {
        return lab.get(Projects.class).load(projectId);
    }

    ProjectDevice place() {
        return project().device(deviceId);
    }

    Cell cell() {
        return place().cell("fcc");
    }

    ProjectRow projectRow() {
        return lab.get(ProjectList.class)
                .page(ListQuery.of(Map.of("q", model)))
                .rows()
                .getFirst();
    }

    DeviceRow row() {
        return rows("").getFirst();
    }

    /** The dashboard's groups that it is in. */
    List<DeviceStatus> groups() {
        return Stream.of(DeviceStatus.values())
                .filter(status -> !rows(status.id()).isEmpty())
                .toList();
    }

    private List<DeviceRow> rows(String status) {
        return lab.get(DeviceList.class)
                .page(ListQuery.of(Map.of("project", "" + projectId, "status", status)))
                .rows();
    }
}
