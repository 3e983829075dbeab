package dev.farfield.persistence.standing;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.device.BandGain;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.history.Effect;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.impact.RevisionImpact;
import dev.farfield.persistence.portfolio.AntennaList;
import dev.farfield.persistence.portfolio.DeviceStatus;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Scenario;
import dev.farfield.persistence.portfolio.WhatIf;
import dev.farfield.persistence.project.ProjectStanding;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Status;
import dev.farfield.persistence.project.TestProjects;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A result that has outlived its facts is shown for what it is, wherever it is shown. */
class StandingTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @Test
    void anApprovalThatWouldFailTodayKeepsItsRecordAndSaysSoEverywhere() {
        Base base = new Base(LAB, "Outlived");
        assertThat(base.row().standing().headline()).isEqualTo("Passes as a draft");
        Revision approved = base.approve("A");
        assertThat(base.row().standing().headline()).isEqualTo("Approved and still true");

        base.gain(12);

        Revision now = base.revision("A");
        assertThat(now.result()).isEqualTo(approved.result());
        assertThat(now.signOff()).isEqualTo(approved.signOff());
        Standing standing = now.standing();
        assertThat(standing.headline()).isEqualTo("Was approved, but would fail today");
        assertThat(standing.cause())
                .isEqualTo("Antenna Whip has changed in the catalogue (Gain at 2400–2500 MHz: 2 dBi → 12 dBi).");
        assertThat(List.of(
                        base.row().standing(),
                        base.cell().standing(),
                        base.place().standing(),
                        base.projectRow().worst().standing(),
                        LAB.get(Revisions.class)
                                .timeline(base.deviceId)
                                .getFirst()
                                .standing(),
                        LAB.get(AntennaList.class)
                                .uses(base.antennaId, ListQuery.of(Map.of()))
                                .rows()
                                .getFirst()
                                .standing()))
                .containsOnly(standing);
        assertThat(base.row().worst().totalRatio()).isCloseTo(3.153, within(0.001));
        assertThat(base.groups()).containsExactly(DeviceStatus.FAILING, DeviceStatus.OUT_OF_DATE);
        assertThat(LAB.get(HistoryLog.class)
                        .ofDevice(base.deviceId, null, 1)
                        .getFirst()
                        .effects())
                .map(Effect::verdictBefore, Effect::verdictAfter)
                .containsExactly(tuple(Verdict.PASS, Verdict.FAIL));

        base.gain(2);
        assertThat(base.revision("A").standing()).isEqualTo(approved.standing());
    }

    @Test
    void whatIfUsesTodaysFigures() {
        Base base = new Base(LAB, "Tried");
        base.approve("A");
        base.gain(12);

        assertThat(List.of(base.whatIf().before(), base.whatIf().after()))
                .allSatisfy(side -> assertThat(side.totalRatio()).isCloseTo(3.153, within(0.001)));
    }

    @Test
    void whatIfStartsFromTheMarketThatIsWorstToday() {
        Base base = new Base(LAB, "Half mended");
        base.gain(12);
        base.edit("A", base.revision("A").device().withRuleSets(List.of("fcc", "ised-6")));
        base.approve("A");

        base.gain(5);

        assertThat(LAB.get(WhatIf.class)
                        .run(new Scenario(null, null, List.of("eu")))
                        .outcomes())
                .filteredOn(outcome -> outcome.deviceId() == base.deviceId)
                .map(
                        outcome -> outcome.before().ruleSet(),
                        outcome -> outcome.before().status())
                .containsExactly(tuple("ised-6", Status.FAIL));
    }

    @Test
    void anApprovedRevisionStillCountsBehindANewDraft() {
        Base base = new Base(LAB, "Redrafted");
        base.approve("A");
        base.gain(12);

        LAB.get(Devices.class).newRevision(ENGINEER, base.deviceId, "A", null);

        assertThat(base.groups()).contains(DeviceStatus.OUT_OF_DATE);
        assertThat(base.row().other().headline()).isEqualTo("Revision A: Was approved, but would fail today");
    }

    @Test
    void aPinnedRevisionIsFollowedAfterItIsSuperseded() {
        Base base = new Base(LAB, "Pinned");
        base.approve("A");
        base.pin("A");
        LAB.get(Devices.class).newRevision(ENGINEER, base.deviceId, TestDevices.device("Pinned"), null);
        base.approve("B");

        assertThat(LAB.get(AntennaChanges.class).preview(base.antennaId, base.part(12)))
                .map(RevisionImpact::label)
                .containsExactly("A");
        base.gain(12);

        assertThat(base.place().outOfDate()).isTrue();
        assertThat(List.of(base.project().status(), base.projectRow().status())).containsOnly(Status.FAIL);
        assertThat(base.groups()).containsExactly(DeviceStatus.FAILING, DeviceStatus.OUT_OF_DATE);
        LAB.get(Projects.class).archive(ENGINEER, base.projectId, true, null);
        assertThat(base.groups()).containsExactly(DeviceStatus.PASSING);
    }

    @Test
    void aSupersededRevisionWhoseAntennaNoLongerCoversItDoesNotPass() {
        Base base = new Base(LAB, "Narrowed");
        base.approve("A");
        base.pin("A");
        LAB.get(Devices.class).newRevision(ENGINEER, base.deviceId, TestDevices.device("Narrowed"), null);
        base.approve("B");

        base.change(ENGINEER, base.part(2).withGains(List.of(BandGain.of(2400, 2450, 2))));
        assertThat(base.project().status()).isEqualTo(Status.NEEDS_TESTING);

        base.change(ENGINEER, base.part(2).withGains(List.of(BandGain.of(2400, 2450, 12))));
        assertThat(base.project().status()).isEqualTo(Status.FAIL);
        assertThat(LAB.get(Devices.class)
                        .newRevision(ENGINEER, base.deviceId, "A", null)
                        .result()
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aPassingDraftIsShownBesideTheFailingApprovalAndNeverLooksApproved() {
        Base base = new Base(LAB, "Mending");
        base.edit("A", base.file(40));
        base.approve("A");

        base.start(30);

        assertThat(base.groups()).containsExactly(DeviceStatus.FAILING);
        assertThat(base.row().standing().headline()).isEqualTo("Passes as a draft");
        assertThat(List.of(
                        base.row().other().headline(), base.place().approved().headline()))
                .containsOnly("Revision A: Approved as failing");
        ProjectStanding project = base.project().standing();
        assertThat(project).isEqualTo(base.projectRow().standing());
        assertThat(project.restsOnDraft()).isTrue();
        assertThat(project.notes()).containsExactly("1 approved revision does not pass");
    }

    @Test
    void aFailThatWouldPassTodayWaitsForANewApproval() {
        Base base = new Base(LAB, "Eased");
        base.edit("A", base.file(40));
        base.approve("A");

        base.gain(-10);

        assertThat(base.project().status()).isEqualTo(Status.FAIL);
        assertThat(base.row().standing().headline())
                .isEqualTo("Approved as failing; out of date, but would pass today");
    }

    @Test
    void aWithdrawalNeverFallsBackToAnOlderDraft() {
        Base base = new Base(LAB, "Fallen");
        base.start(40);
        base.approve("B");

        base.withdraw("B");

        assertThat(List.of(
                        base.place().revision(),
                        base.row().revision(),
                        base.revision(null).label()))
                .containsOnly("B");
        assertThat(base.project().status()).isEqualTo(Status.FAIL);
    }

    @Test
    void aWithdrawnFailCountsWhileAnOpenProjectShowsIt() {
        Base base = new Base(LAB, "Abandoned");
        base.edit("A", base.file(40));
        base.withdraw("A");
        assertThat(base.project().status()).isEqualTo(Status.FAIL);
        assertThat(base.groups()).containsExactly(DeviceStatus.FAILING);

        LAB.get(Projects.class).archive(ENGINEER, base.projectId, true, null);
        assertThat(base.groups()).isEmpty();
        TestProjects.create(LAB, TestProjects.details("Taken up again", "fcc"), base.revision("A"));
        assertThat(base.groups()).containsExactly(DeviceStatus.FAILING);
    }

    @Test
    void aPinnedFailCountsWhetherItOrTheCurrentRevisionIsWithdrawn() {
        Base base = new Base(LAB, "Left behind");
        base.edit("A", base.file(40));
        base.pin("A");
        base.start(30);
        base.approve("B");
        base.withdraw("B");
        assertThat(base.groups()).containsExactly(DeviceStatus.FAILING);

        base.withdraw("A");
        base.start(30);
        assertThat(base.project().status()).isEqualTo(Status.FAIL);
        assertThat(base.groups()).containsExactly(DeviceStatus.FAILING);
        assertThat(base.row().other().headline()).isEqualTo("Revision A: Withdrawn");
    }

    @Test
    void aReviewerWhoChangedADraftsCatalogueGainHasEditedIt() {
        Base base = new Base(LAB, "Lowered");

        base.change(REVIEWER, base.part(1));

        assertThatThrownBy(() -> base.approve("A")).isInstanceOf(ForbiddenException.class);
    }

    @Test
    void aDeviceWithNoRadiosIsIncomplete() {
        Base base = new Base(LAB, "Empty");

        Revision empty = base.edit("A", base.file(30).withRadios(List.of()));

        assertThat(empty.result().verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(List.of(
                        empty.standing().verdictLabel(),
                        base.row().standing().headline(),
                        base.row().worst().label(),
                        base.cell().market().label(),
                        base.project().standing().headline(),
                        base.projectRow().standing().headline()))
                .containsOnly("Incomplete");
    }
}
