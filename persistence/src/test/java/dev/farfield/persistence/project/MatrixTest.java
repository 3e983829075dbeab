package dev.farfield.persistence.project;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.review.Reviews;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MatrixTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final ProjectDevices members = LAB.get(ProjectDevices.class);

    @Test
    void aMarketThatWasNeverAssessedIsNoPass() {
        Revision approved = TestDevices.approve(LAB, TestProjects.draft(LAB, "Approved", 20));
        Project project = TestProjects.create(LAB, TestProjects.details("Europe", "fcc", "eu"), approved);

        assertThat(project.device(approved.deviceId()).cells())
                .extracting(cell -> cell.market().status())
                .containsExactly(Status.PASS, Status.NOT_ASSESSED);
        assertThat(project.device(approved.deviceId()).worst().totalRatio()).isNull();
        assertStatus(project, Status.NOT_ASSESSED);
    }

    @Test
    void aDraftIsAssessedOnceItListsTheMarket() {
        Revision draft = TestProjects.draft(LAB, "Draft", 20);
        Project project = TestProjects.create(LAB, TestProjects.details("Japan", "japan"), draft);
        assertStatus(project, Status.NOT_ASSESSED);
        TestDevices.edit(LAB, draft, draft.device().withRuleSets(List.of("japan")));
        assertStatus(project, Status.PASS);
    }

    @Test
    void aWithdrawnPassIsNoPass() {
        Revision approved = TestDevices.approve(LAB, TestProjects.draft(LAB, "Withdrawn", 20));
        Project project = TestProjects.create(LAB, TestProjects.details("Withdrawal", "fcc"), approved);
        assertStatus(project, Status.PASS);
        LAB.get(Reviews.class).withdraw(REVIEWER, approved.deviceId(), "A", approved.version(), "Wrong data sheet");
        assertStatus(project, Status.NOT_ASSESSED);
    }

    @Test
    void statusIsThatOfTheWorstCell() {
        Project project = TestProjects.create(LAB, TestProjects.details("Mixed", "fcc", "ised-6"));
        assertStatus(project, Status.NOT_ASSESSED);
        assertStatus(add(project, TestProjects.draft(LAB, "Fine", 20)), Status.PASS);
        assertStatus(
                add(
                        project,
                        TestDevices.create(LAB, TestDevices.device("US only").withRuleSets(List.of("fcc")))),
                Status.NOT_ASSESSED);
        assertStatus(add(project, TestProjects.portable(LAB, "Worn")), Status.NEEDS_TESTING);
        assertStatus(add(project, TestProjects.draft(LAB, "Loud", 34)), Status.FAIL);
    }

    @Test
    void oneDeviceStandsDifferentlyInProjectsWithDifferentMarkets() {
        Revision device = TestProjects.draft(LAB, "Shared", 34);
        Project america = TestProjects.create(LAB, TestProjects.details("America", "fcc"), device);
        Project canada = TestProjects.create(LAB, TestProjects.details("Canada", "fcc", "ised-6"), device);
        assertStatus(america, Status.PASS);
        assertStatus(canada, Status.FAIL);
        assertThat(canada.device(device.deviceId()).worst())
                .extracting(MarketStatus::ruleSet, MarketStatus::causeRadio, MarketStatus::causeMode)
                .containsExactly("ised-6", "Wi-Fi", "Mode 1");

        Project narrowed =
                members.place(ENGINEER, canada.id(), device.deviceId(), 0, new Placement(null, List.of("fcc")), null);
        assertThat(narrowed.device(device.deviceId()).cell("ised-6")).isNull();
        assertStatus(narrowed, Status.PASS);
        Project widened = members.place(
                ENGINEER, america.id(), device.deviceId(), 0, new Placement(null, List.of("eu", "fcc")), null);
        assertThat(widened.markets()).containsExactly("fcc", "eu");
        assertStatus(widened, Status.NOT_ASSESSED);
    }

    @Test
    void aPinStaysAndShowsTheNewerRevision() {
        Revision first = TestProjects.draft(LAB, "Moving", 20);
        long device = first.deviceId();
        Project following = TestProjects.create(LAB, TestProjects.details("Following", "fcc"), first);
        Project pinned = TestProjects.create(LAB, TestProjects.details("Pinned", "fcc"), first);
        assertThat(members.place(ENGINEER, pinned.id(), device, 0, new Placement("A", null), null)
                        .device(device)
                        .newerRevision())
                .isNull();
        LAB.get(Devices.class).newRevision(ENGINEER, device, TestDevices.withPower(first.device(), 40), null);

        assertStatus(following, Status.FAIL);
        assertStatus(pinned, Status.PASS);
        assertThat(LAB.get(Projects.class).load(pinned.id()).device(device))
                .extracting(ProjectDevice::revision, ProjectDevice::newerRevision)
                .containsExactly("A", "B");
        assertThatThrownBy(() -> members.place(ENGINEER, pinned.id(), device, 0, new Placement("B", null), null))
                .isInstanceOf(StaleEditException.class);
        assertThatThrownBy(() -> members.place(ENGINEER, pinned.id(), device, 1, new Placement("Z", null), null))
                .hasMessage("pinnedRevision: Moving has no revision Z");
    }

    private Project add(Project project, Revision device) {
        return members.add(ENGINEER, project.id(), List.of(device.deviceId()), null);
    }

    /** On the project's page, in its row of the list, and in the list's filter. */
    private static void assertStatus(Project project, Status expected) {
        assertThat(LAB.get(Projects.class).load(project.id()).status()).isEqualTo(expected);
        assertThat(LAB.get(ProjectList.class)
                        .page(ListQuery.of(Map.of("status", expected.id())))
                        .rows())
                .extracting(ProjectRow::id, ProjectRow::status)
                .contains(tuple(project.id(), expected));
    }
}
