package dev.farfield.persistence.portfolio;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.project.ProjectDetails;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Status;
import dev.farfield.persistence.project.TestProjects;
import dev.farfield.persistence.review.Reviews;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DashboardsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @BeforeAll
    static void fill() {
        assertThat(LAB.get(Dashboards.class).current().anyDevices()).isFalse();
        Revision over = TestProjects.draft(LAB, "Over", 34);
        TestDevices.approve(LAB, TestProjects.draft(LAB, "Far over", 40));
        TestProjects.portable(LAB, "Worn");
        TestProjects.draft(LAB, "Close", 32);
        TestDevices.submit(LAB, TestProjects.draft(LAB, "Submitted", 21));

        Revision old = TestDevices.approve(LAB, TestProjects.draft(LAB, "Old", 20));
        long antenna = old.catalogueIds().get("Old antenna");
        LAB.get(AntennaChanges.class).save(ENGINEER, antenna, 0, TestDevices.antenna("Old antenna", 3), null);

        // None of these three failures is current.
        Revision mended = TestProjects.draft(LAB, "Mended", 40);
        LAB.get(Devices.class)
                .newRevision(ENGINEER, mended.deviceId(), TestDevices.withPower(mended.device(), 10), null);
        LAB.get(Devices.class)
                .archive(ENGINEER, TestProjects.draft(LAB, "Archived", 40).deviceId(), true, null);
        Revision dropped = TestProjects.draft(LAB, "Dropped", 40);
        LAB.get(Reviews.class).withdraw(ENGINEER, dropped.deviceId(), "A", dropped.version(), "Cancelled");

        TestProjects.create(LAB, TestProjects.details("Some day", "fcc"));
        TestProjects.create(LAB, due("Later", 9), over);
        TestProjects.create(LAB, due("Sooner", 2), over, old);
        LAB.get(Projects.class)
                .archive(ENGINEER, TestProjects.create(LAB, due("Finished", 1)).id(), true, null);
    }

    @Test
    void eachCountIsItsList() {
        Map<DeviceStatus, List<String>> expected = Map.of(
                DeviceStatus.FAILING, List.of("Far over", "Over"),
                DeviceStatus.NEEDS_TESTING, List.of("Worn"),
                DeviceStatus.NEAR_LIMIT, List.of("Close"),
                DeviceStatus.AWAITING_REVIEW, List.of("Submitted"),
                DeviceStatus.OUT_OF_DATE, List.of("Old"));
        assertThat(LAB.get(Dashboards.class).current().counts()).hasSize(5).allSatisfy(count -> {
            assertThat(models(count.status()))
                    .isEqualTo(expected.get(count.status()))
                    .hasSize((int) count.devices());
        });
    }

    @Test
    void nearTheLimitFollowsTheSetting() {
        double usual = LAB.get(Dashboards.class).current().nearLimitMarginDb();
        LAB.execute("update lab_settings set near_limit_margin_db = 12");
        try {
            // With the 1 dB that its antenna has gained, Old is level with Submitted.
            assertThat(models(DeviceStatus.NEAR_LIMIT)).containsExactly("Close", "Old", "Submitted");
            assertThat(LAB.get(Dashboards.class).current().counts())
                    .contains(new Dashboard.Count(DeviceStatus.NEAR_LIMIT, 3));
        } finally {
            LAB.execute("update lab_settings set near_limit_margin_db = " + usual);
        }
    }

    @Test
    void showsTheWorstFirstWithItsCause() {
        Dashboard dashboard = LAB.get(Dashboards.class).current();
        assertThat(dashboard.failing())
                .extracting(
                        DeviceRow::model,
                        row -> row.worst().ruleSet(),
                        row -> row.worst().causeMode())
                .containsExactly(tuple("Far over", "ised-6", "Mode 1"), tuple("Over", "ised-6", "Mode 1"));
        assertThat(dashboard.thinnest())
                .extracting(DeviceRow::model)
                .containsExactly("Close", "Old", "Submitted", "Mended");
        assertThat(dashboard.activity().getFirst().action()).isEqualTo("Archived the project");
    }

    @Test
    void listsOpenProjectsByDueDate() {
        assertThat(LAB.get(Dashboards.class).current().projects())
                .extracting(
                        ProjectRow::name,
                        ProjectRow::status,
                        ProjectRow::devices,
                        ProjectRow::approved,
                        ProjectRow::outOfDate,
                        ProjectRow::certifications)
                .containsExactly(
                        tuple("Sooner", Status.FAIL, 2, 1, 1, 4),
                        tuple("Later", Status.FAIL, 1, 0, 0, 2),
                        tuple("Some day", Status.NOT_ASSESSED, 0, 0, 0, 0));
    }

    private static List<String> models(DeviceStatus status) {
        return LAB.get(DeviceList.class).page(ListQuery.of(Map.of("status", status.id()))).rows().stream()
                .map(DeviceRow::model)
                .toList();
    }

    private static ProjectDetails due(String name, int month) {
        return new ProjectDetails(name, "", "", LocalDate.of(2027, month, 1), "", List.of("fcc", "ised-6"));
    }
}
