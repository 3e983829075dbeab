package dev.farfield.persistence.portfolio;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.review.Reviews;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TurnsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @Test
    void theTurnPassesFromTheAuthorsToTheReviewerAndToWhoeverPinsAnOlderRevision() {
        LAB.execute("""
                insert into account (username, full_name, role, password_hash)
                values ('engineer', 'Bench One', 'ENGINEER', ''), ('reviewer', '', 'REVIEWER', '')""");
        long id = TestDevices.approve(LAB, TestDevices.create(LAB, TestDevices.device("Hub")))
                .deviceId();
        assertThat(who(id, "A")).isEqualTo("Bench One");

        Revision next = LAB.get(Devices.class).newRevision(ENGINEER, id, TestDevices.device("Hub"), null);
        assertThat(who(id, "A")).isEqualTo("Bench One, on revision B");
        LAB.execute("update account set enabled = false where username = 'engineer'");
        assertThat(who(id, "B")).isEqualTo("any engineer");

        Reviews reviews = LAB.get(Reviews.class);
        next = reviews.submitTo(ENGINEER, id, "B", next.version(), "reviewer", null);
        assertThat(who(id, "B")).isEqualTo("reviewer");
        LAB.execute("update account set role = 'ENGINEER'");
        assertThat(who(id, "B")).isEqualTo("any reviewer");

        reviews.approve(TestLab.REVIEWER, id, "B", next.version(), TestDevices.acknowledging(next, false));
        assertThat(who(id, "A")).isEqualTo("the owner of the project that pins it");
    }

    private static String who(long device, String label) {
        return LAB.get(Turns.class).of(List.of(device)).get(device).who(label);
    }
}
