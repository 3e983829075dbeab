package dev.farfield.persistence.review;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.ModeField;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommentsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final Comments comments = LAB.get(Comments.class);

    @Test
    void aCommentFollowsItsModeThroughRenameRemovalAndReturn() {
        Revision draft = TestDevices.create(LAB, TestDevices.device("Followed", TestDevices.antenna("Chip", 0), 2));
        Device original = draft.device();
        comments.add(REVIEWER, draft.deviceId(), "A", "Wi-Fi", "Mode 2", "Which tune-up?");

        edit(
                draft,
                TestDevices.withModes(
                        original, modes -> modes.set(1, modes.get(1).with(ModeField.NAME, "HT40"))));
        assertThat(comments.open(draft.id())).extracting(Comment::about).containsExactly("Wi-Fi / HT40");
        edit(draft, TestDevices.withModes(original, List::removeLast));
        assertThat(comments.open(draft.id())).extracting(Comment::about).containsExactly("Wi-Fi / Mode 2 (removed)");
        edit(draft, original);
        assertThat(comments.open(draft.id())).extracting(Comment::about).containsExactly("Wi-Fi / Mode 2");
    }

    @Test
    void anOpenCommentHoldsUpApprovalUntilItIsResolved() {
        Revision submitted = TestDevices.submit(LAB, TestDevices.create(LAB, TestDevices.device("Held")));
        Comment open = comments.add(REVIEWER, submitted.deviceId(), "A", "", "", "Add the photos");
        assertThatThrownBy(() -> approve(submitted)).hasMessageContaining("has an open comment");

        Comment resolved = comments.resolve(ENGINEER, open.id(), open.version(), "Added");
        assertThat(resolved).extracting(Comment::resolvedBy, Comment::reply).containsExactly("engineer", "Added");
        assertThatThrownBy(() -> comments.resolve(ENGINEER, open.id(), open.version(), null))
                .isInstanceOf(StaleEditException.class);
        assertThatThrownBy(() -> comments.reopen(ENGINEER, open.id(), resolved.version()))
                .isInstanceOf(ForbiddenException.class);
        Comment reopened = comments.reopen(REVIEWER, open.id(), resolved.version());
        assertThat(comments.open(submitted.id())).containsExactly(reopened);
        Comment settled = comments.resolve(REVIEWER, open.id(), reopened.version(), null);

        assertThat(approve(submitted).state()).isEqualTo(RevisionState.APPROVED);
        assertThatThrownBy(() -> comments.reopen(REVIEWER, open.id(), settled.version()))
                .hasMessageContaining("is approved");
        assertThatThrownBy(() -> LAB.execute("update review_comment set text = 'x' where id = " + open.id()))
                .hasStackTraceContaining("frozen");
        assertThat(LAB.get(HistoryLog.class).ofDevice(submitted.deviceId(), null, 9))
                .extracting(HistoryEntry::action)
                .containsSubsequence("Reopened a comment", "Resolved a comment", "Commented on revision A");
    }

    @Test
    void onlyAReviewerCommentsAndOnlyOnWhatIsThere() {
        Revision draft = TestDevices.create(LAB, TestDevices.device("Refused"));
        long id = draft.deviceId();

        assertThatThrownBy(() -> comments.add(ENGINEER, id, "A", "", "", "Mine"))
                .isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> comments.add(REVIEWER, id, "A", "", "", " ")).hasMessage("text: must not be empty");
        assertThatThrownBy(() -> comments.add(REVIEWER, id, "A", "Wi-Fi", "Mode 9", "Hm"))
                .hasMessageContaining("no mode \"Mode 9\"");
        assertThatThrownBy(() -> comments.resolve(VIEWER, 1, 0, null)).isInstanceOf(ForbiddenException.class);
        assertThat(TestDevices.reload(LAB, draft).version()).isEqualTo(draft.version());
    }

    private static void edit(Revision draft, Device inputs) {
        TestDevices.edit(LAB, TestDevices.reload(LAB, draft), inputs);
    }

    private static Revision approve(Revision submitted) {
        Revision now = TestDevices.reload(LAB, submitted);
        return LAB.get(Reviews.class)
                .approve(REVIEWER, now.deviceId(), "A", now.version(), TestDevices.acknowledging(now, true));
    }
}
