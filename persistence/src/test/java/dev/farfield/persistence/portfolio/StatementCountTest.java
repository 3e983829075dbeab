package dev.farfield.persistence.portfolio;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Certifications;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Stage;
import dev.farfield.persistence.project.TestProjects;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Guards against reads whose number of statements grows with the data. */
class StatementCountTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final Antenna SHARED = TestDevices.antenna("Unit antenna", 2);

    @Test
    void eachPageSendsTheSameFewStatementsInASmallAndALargerLab() {
        long project = TestProjects.create(LAB, TestProjects.details("Unit main", "fcc", "eu"))
                .id();
        grow(project, 0, 4);
        Map<String, Integer> small = counts(project);
        grow(project, 4, 14);

        assertThat(counts(project)).isEqualTo(small);
        assertThat(small.values()).allMatch(count -> count > 0 && count <= 14);
    }

    private static void grow(long project, int from, int to) {
        for (int n = from; n < to; n++) {
            Device device = TestDevices.withPower(TestDevices.device("Unit " + n, SHARED, n + 1), n % 2 == 0 ? 20 : 40);
            Revision draft = TestDevices.create(LAB, device);
            TestProjects.create(LAB, TestProjects.details("Unit project " + n, "fcc"), draft);
            LAB.get(ProjectDevices.class).add(ENGINEER, project, List.of(draft.deviceId()), null);
            LAB.get(Certifications.class)
                    .record(
                            ENGINEER,
                            project,
                            draft.deviceId(),
                            "fcc",
                            0,
                            new Certification(Stage.FILED, "", null),
                            null);
            LAB.get(Antennas.class).create(ENGINEER, TestDevices.antenna("Unit spare " + n, n), null);
        }
    }

    private static Map<String, Integer> counts(long project) {
        long antenna =
                LAB.get(Search.class).find("Unit antenna").antennas().getFirst().id();
        // Half of the rows fit on the page, so that both sizes need a count.
        ListQuery half = ListQuery.of(Map.of(
                "size", String.valueOf(LAB.column("select id from device").size() / 2)));
        return Map.of(
                "dashboard", LAB.statements(() -> LAB.get(Dashboards.class).current()),
                "project", LAB.statements(() -> LAB.get(Projects.class).load(project)),
                "projects", LAB.statements(() -> LAB.get(ProjectList.class).page(half)),
                "devices", LAB.statements(() -> LAB.get(DeviceList.class).page(half)),
                "antennas", LAB.statements(() -> LAB.get(AntennaList.class).page(half)),
                "antenna", LAB.statements(() -> LAB.get(AntennaList.class).uses(antenna, half)),
                "search", LAB.statements(() -> LAB.get(Search.class).find("unit")),
                "what-if", LAB.statements(() -> LAB.get(WhatIf.class).run(new Scenario(null, null, List.of("eu")))));
    }
}
