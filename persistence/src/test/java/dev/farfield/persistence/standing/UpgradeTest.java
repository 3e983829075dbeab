package dev.farfield.persistence.standing;

import static dev.farfield.persistence.TestDevices.antenna;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.impact.Reevaluation;
import dev.farfield.persistence.portfolio.Dashboards;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.Search;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.report.IssuedReports;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Opens a backup that release 1.0.0 wrote after being led into its untrue passes. Each device is a {@link Base}, in a
 * project of the same name where it needs one, and each test says what was done to it.
 */
class UpgradeTest {
    @RegisterExtension
    static final TestLab LAB =
            TestLab.restoredFrom(Path.of("src/test/resources/dev/farfield/persistence/standing/outlived-1.0.0.zip"));

    @BeforeAll
    static void firstStart() {
        String records =
                "select f::text from frozen_revision f union all select r::text from issued_report r order by 1";
        List<String> before = LAB.column(records);

        assertThat(LAB.get(Reevaluation.class).run()).isPositive();

        assertThat(LAB.column(records)).isNotEmpty().isEqualTo(before);
        assertThat(LAB.get(Reevaluation.class).run()).isZero();
    }

    @Test
    void anApprovalWhoseAntennaGained10DbFailsTodayAndSoDoesItsReport() {
        DeviceRow row = row("Outlived");

        assertThat(row.standing().headline()).isEqualTo("Was approved, but would fail today");
        assertThat(LAB.get(IssuedReports.class).ofDevice(row.id()).getFirst().standing())
                .isEqualTo(row.standing());
    }

    @Test
    void aPinnedRevisionThatWasSupersededBeforeItsAntennaChangedIsFlagged() {
        assertThat(cell("Pinned").standing().headline()).isEqualTo("Superseded, and would fail today");
        assertThat(LAB.get(Dashboards.class).current().failing())
                .map(DeviceRow::model)
                .contains("Pinned");
    }

    @Test
    void aGrantIsForTheRevisionThatItsProjectShowedAtTheTime() {
        // Granted while A was pinned and B approved; under A before B; under a draft later edited; under one later
        // approved.
        assertThat(Stream.of("Pinned", "Louder", "Edited", "Steady")
                        .map(model -> cell(model).progress()))
                .containsExactly(
                        "Granted for revision A: needs a look",
                        "Granted for revision A: needs a look",
                        "Granted for revision A: needs a look",
                        "Granted for revision A");
    }

    @Test
    void aDeviceThatFellBackToAnOlderDraftShowsItsWithdrawnRevision() {
        assertThat(row("Fallen").revision()).isEqualTo("B");
    }

    @Test
    void anAntennaThatTwoFilesCameToShareIsNotLoweredForBothNorJoinedByAThird() {
        Revision one = current("Shared one");
        long id = one.catalogueIds().get("Whip");
        AntennaChanges changes = LAB.get(AntennaChanges.class);

        assertThatThrownBy(() -> changes.save(ENGINEER, id, 0, antenna("Whip", 3), null))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("2 devices");
        assertThat(TestDevices.create(LAB, one.device()).catalogueIds()).doesNotContainValue(id);

        changes.save(ENGINEER, id, 0, antenna("Whip", 10), null);
        assertThat(current("Shared two").device().antennas()).containsExactly(antenna("Whip", 10));
    }

    @Test
    void aDraftsSarResultCoversItsModeAsItStood() {
        Revision draft = current("Worn draft");
        assertThat(draft.result().verdict()).isEqualTo(Verdict.PASS);

        Antenna part = draft.device()
                .antennas()
                .getFirst()
                .withGains(antenna("Whip", 12).gains());
        LAB.get(AntennaChanges.class).save(ENGINEER, draft.catalogueIds().get("Whip"), 0, part, null);

        assertThat(current("Worn draft").result().verdict()).isEqualTo(Verdict.NEEDS_TESTING);
    }

    @Test
    void anApprovedSarResultCoversTheFiguresThatWereApproved() {
        assertThat(row("Worn approved").standing().verdictToday()).isEqualTo(Verdict.PASS);
        Revision raised = current("Worn approved");
        assertThat(LAB.get(Devices.class)
                        .newRevision(ENGINEER, raised.deviceId(), TestDevices.withPower(raised.device(), 40), null)
                        .result()
                        .verdict())
                .isEqualTo(Verdict.NEEDS_TESTING);

        // Its antenna gained 10 dB after approval.
        DeviceRow outlived = row("Worn outlived");
        assertThat(outlived.standing().verdictToday()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(LAB.get(Devices.class)
                        .newRevision(ENGINEER, outlived.id(), "A", null)
                        .result()
                        .verdict())
                .isEqualTo(Verdict.NEEDS_TESTING);
    }

    private static DeviceRow row(String model) {
        return LAB.get(Search.class).find(model).devices().stream()
                .filter(row -> row.model().equals(model))
                .findFirst()
                .orElseThrow();
    }

    private static Revision current(String model) {
        return LAB.get(Revisions.class).load(row(model).id(), null);
    }

    private static Cell cell(String model) {
        return LAB.get(Projects.class)
                .load(row(model).projects().getFirst().id())
                .devices()
                .getFirst()
                .cell("fcc");
    }
}
