package dev.farfield.persistence.review;

import static dev.farfield.persistence.TestDevices.acknowledging;
import static dev.farfield.persistence.TestDevices.antenna;
import static dev.farfield.persistence.TestDevices.approve;
import static dev.farfield.persistence.TestDevices.device;
import static dev.farfield.persistence.TestDevices.edit;
import static dev.farfield.persistence.TestDevices.reload;
import static dev.farfield.persistence.TestDevices.submit;
import static dev.farfield.persistence.TestDevices.withModes;
import static dev.farfield.persistence.TestDevices.withPower;
import static dev.farfield.persistence.TestLab.ADMINISTRATOR;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Release;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Approval;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final Reviews reviews = LAB.get(Reviews.class);

    @Test
    void aRevisionIsReturnedWithACommentAndThenApproved() throws Exception {
        Revision submitted = submit(LAB, TestDevices.create(LAB, device("Cycle")));
        long id = submitted.deviceId();
        assertThatThrownBy(() -> edit(LAB, submitted, withPower(submitted.device(), 1)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("in review");
        assertThatThrownBy(() -> reviews.returnToDraft(REVIEWER, id, "A", submitted.version(), " "))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> reviews.returnToDraft(ENGINEER, id, "A", submitted.version(), "No"))
                .isInstanceOf(ForbiddenException.class);

        Revision returned = reviews.returnToDraft(REVIEWER, id, "A", submitted.version(), "Tolerance is missing");
        assertThat(returned.state()).isEqualTo(RevisionState.DRAFT);
        assertThat(returned.signOff().returnComment()).isEqualTo("Tolerance is missing");

        Approval approval = approve(LAB, returned).signOff().approval();
        String content = LAB.column("select content from frozen_revision where revision_id = " + submitted.id())
                .getFirst();
        assertThat(approval.approvedBy()).isEqualTo("reviewer");
        assertThat(approval.softwareVersion()).isEqualTo(Release.version());
        assertThat(approval.ruleEditions()).hasSize(2);
        assertThat(content).contains("\"kind\":\"conducted\"", "Cycle antenna");
        assertThat(approval.contentHash())
                .isEqualTo(HexFormat.of()
                        .formatHex(
                                MessageDigest.getInstance("SHA-256").digest(content.getBytes(StandardCharsets.UTF_8))));
    }

    @Test
    void approvalAppliesOnlyToTheContentThatWasReviewed() {
        Revision seen = submit(LAB, TestDevices.create(LAB, device("Switched")));
        Revision recalled = reviews.recall(ENGINEER, seen.deviceId(), "A", seen.version(), null);
        submit(LAB, edit(LAB, recalled, withPower(recalled.device(), 25)));

        assertThatThrownBy(() ->
                        reviews.approve(REVIEWER, seen.deviceId(), "A", seen.version(), acknowledging(seen, true)))
                .isInstanceOf(StaleEditException.class);
    }

    @Test
    void theSubmitterMayApproveOnlyInAOnePersonLab() {
        Revision draft = TestDevices.create(LAB, device("Solo"));
        Revision own = reviews.submitTo(REVIEWER, draft.deviceId(), "A", draft.version(), null, null);
        Decision decision = acknowledging(own, false);

        assertThatThrownBy(() -> reviews.approve(ENGINEER, own.deviceId(), "A", own.version(), decision))
                .isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> reviews.approve(REVIEWER, own.deviceId(), "A", own.version(), decision))
                .isInstanceOf(ForbiddenException.class)
                .hasMessageContaining("another reviewer");
        LAB.execute("update lab_settings set one_person_approval = true");
        assertThat(reviews.approve(REVIEWER, own.deviceId(), "A", own.version(), decision)
                        .state())
                .isEqualTo(RevisionState.APPROVED);
        LAB.execute("update lab_settings set one_person_approval = false");
    }

    @Test
    void aReviewerCannotApproveTheirOwnNumbersThroughSomeoneElsesSubmission() {
        Revision draft = TestDevices.create(LAB, device("Helped"));
        Revision edited = LAB.get(Drafts.class)
                .edit(REVIEWER, draft.deviceId(), "A", draft.version(), withPower(draft.device(), 10), null);
        Revision submitted = submit(LAB, edit(LAB, edited, withPower(draft.device(), 11)));
        Decision decision = acknowledging(submitted, false);

        assertThatThrownBy(() -> reviews.approve(REVIEWER, draft.deviceId(), "A", submitted.version(), decision))
                .isInstanceOf(ForbiddenException.class);
        assertThat(reviews.approve(ADMINISTRATOR, draft.deviceId(), "A", submitted.version(), decision)
                        .state())
                .isEqualTo(RevisionState.APPROVED);
    }

    @Test
    void aFailingResultNeedsItsCautionsAcknowledgedAndAConfirmationAndStillFails() {
        Device hot = withModes(
                withPower(device("Hot"), 45),
                modes -> modes.set(0, modes.getFirst().withDuty(50, "")));
        Revision failing = submit(LAB, TestDevices.create(LAB, hot));
        long id = failing.deviceId();

        assertThatThrownBy(
                        () -> reviews.approve(REVIEWER, id, "A", failing.version(), new Decision(Set.of(), true, null)))
                .hasMessageContaining("Acknowledge every caution");
        assertThatThrownBy(() -> reviews.approve(REVIEWER, id, "A", failing.version(), acknowledging(failing, false)))
                .hasMessageContaining("does not pass");
        Revision approved = reviews.approve(REVIEWER, id, "A", failing.version(), acknowledging(failing, true));

        assertThat(approved.result().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(approved.signOff().approval().acknowledged())
                .singleElement()
                .asString()
                .contains("duty");
        assertThat(LAB.column("select state || ' ' || verdict from device where id = " + id))
                .containsExactly("approved fail");
    }

    @Test
    void approvalSupersedesTheEarlierRevisionButNeverALaterOne() {
        Revision a = approve(LAB, TestDevices.create(LAB, device("Line")));
        Revision b = LAB.get(Devices.class).newRevision(ENGINEER, a.deviceId(), "A", null);
        approve(LAB, LAB.get(Devices.class).newRevision(ENGINEER, a.deviceId(), "A", null));

        assertThat(reload(LAB, a).state()).isEqualTo(RevisionState.SUPERSEDED);
        assertThat(reload(LAB, a).signOff()).isEqualTo(a.signOff());
        assertThatThrownBy(() -> submit(LAB, b)).hasMessageContaining("later revision C is already approved");
    }

    @Test
    void anEngineerWithdrawsADraftAndOnlyAReviewerAnApproval() {
        Revision a = approve(LAB, TestDevices.create(LAB, device("Gone")));
        Revision b = LAB.get(Devices.class).newRevision(ENGINEER, a.deviceId(), "A", null);

        assertThat(reviews.withdraw(ENGINEER, a.deviceId(), "B", b.version(), "Started by mistake")
                        .signOff()
                        .approval())
                .isNull();
        assertThat(LAB.get(Revisions.class).load(a.deviceId(), null).label()).isEqualTo("A");
        assertThatThrownBy(() -> reviews.withdraw(ENGINEER, a.deviceId(), "A", a.version(), "No"))
                .isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> reviews.withdraw(REVIEWER, a.deviceId(), "A", a.version(), null))
                .isInstanceOf(InvalidInputException.class);
        assertThat(reviews.withdraw(REVIEWER, a.deviceId(), "A", a.version(), "Wrong data")
                        .result())
                .isEqualTo(a.result());
    }

    @Test
    void anEmptyOrOversizedRevisionCannotBeSubmitted() {
        assertThatThrownBy(() -> submit(LAB, TestDevices.create(LAB, Device.of(Identity.of("Empty")))))
                .hasMessageContaining("nothing to review");
        assertThatThrownBy(() -> Freezer.checkSize(device("Vast", antenna("Vast", 1), 5001)))
                .hasMessageContaining("10002 results");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update revision set distance_cm = 100 where id = #",
                "update revision set verdict = 'fail' where id = #",
                "update revision set state = 'draft' where id = #",
                "delete from revision where id = #",
                "update mode set power_level = 0 where revision_id = #",
                "delete from mode where revision_id = #",
                "insert into mode select (jsonb_populate_record(m, jsonb_build_object('id', -id, 'name', name || '2'))).* from mode m where revision_id = #",
                "insert into radio values (-1, #, 9, 'Extra', '')",
                "insert into simultaneous_group values (-1, #, 1, '{Wi-Fi}')",
                "update antenna_use set frozen_gain_dbi = '{0}' where revision_id = #",
                "update revision_summary set total_ratio = 0 where revision_id = #",
                "update frozen_revision set approved_by = 'other' where revision_id = #",
                "delete from frozen_revision where revision_id = #",
                "update history_entry set username = 'other'",
                "delete from history_effect",
                "update mode_audit set power_level = 0",
                "truncate history_entry cascade",
                "truncate mode"
            })
    void theDatabaseItselfRefusesChangesToApprovedContentAndHistory(String statement) {
        Revision approved = approve(LAB, TestDevices.create(LAB, device("Guarded")));

        assertThatThrownBy(() -> LAB.execute(statement.replace("#", String.valueOf(approved.id()))))
                .rootCause()
                .hasMessageFindingMatch("cannot be changed|permanent");
    }

    @Test
    void theDatabaseRefusesAnApprovalWithoutFrozenContent() {
        Revision submitted = submit(LAB, TestDevices.create(LAB, device("Shortcut")));

        assertThatThrownBy(() -> LAB.execute("update revision set state = 'approved' where id = " + submitted.id()))
                .rootCause()
                .hasMessageContaining("without frozen content");
    }
}
