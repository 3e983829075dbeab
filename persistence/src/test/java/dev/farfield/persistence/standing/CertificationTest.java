package dev.farfield.persistence.standing;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Certifications;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.persistence.project.Stage;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A certification belongs to the revision that was filed. */
class CertificationTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final Certification FILED = new Certification(Stage.FILED, "", null);
    private static final Certification GRANT = new Certification(Stage.GRANTED, "ABC-1", LocalDate.of(2025, 3, 4));

    @Test
    void besideALaterRevisionItSaysWhatChangedUntilItIsRecordedForThatOne() {
        Base base = new Base(LAB, "Louder");
        base.approve("A");
        assertThat(base.certify(GRANT).progress()).isEqualTo("Granted for revision A");

        base.start(34);
        base.approve("B");

        assertThat(base.cell().progress()).isEqualTo("Granted for revision A: needs a look");
        assertThat(String.join(" ", base.cell().doubts())).contains("revision A", "shows B", "30 dBm", "34 dBm");
        assertThat(List.of(base.project().granted(), (long) base.projectRow().granted()))
                .containsOnly(0L);
        assertThat(base.projectRow().standing().notes()).containsExactly("1 certification needs a look");

        assertThat(base.certify(GRANT.withRevision("B")).needsALook()).isFalse();
        assertThat(base.projectRow().granted()).isOne();
    }

    @Test
    void aFilingKeepsItsRevisionThroughTheGrantAndCorrectionsButANewGrantDoesNot() {
        Base base = new Base(LAB, "Slow");
        base.certify(FILED);
        base.start(34);

        assertThat(base.certify(GRANT).certification().revision()).isEqualTo("A");
        assertThat(base.certify(new Certification(Stage.GRANTED, "ABC-2", GRANT.date()))
                        .certification()
                        .revision())
                .isEqualTo("A");
        assertThat(base.certify(new Certification(Stage.GRANTED, "ABC-3", LocalDate.of(2025, 9, 1)))
                        .certification()
                        .revision())
                .isEqualTo("B");
        assertThatThrownBy(() -> base.certify(GRANT.withRevision("Z"))).hasMessageContaining("no revision Z");
    }

    @Test
    void aDraftEditedAfterItWasFiledNeedsALookUntilThatIsConfirmed() {
        Base base = new Base(LAB, "Moving");
        base.certify(GRANT);

        base.edit("A", base.file(34));

        assertThat(base.certify(GRANT).doubts()).singleElement().asString().contains("edited since");
        assertThat(base.certify(GRANT.withRevision("A")).doubts()).isEmpty();
        assertThat(LAB.get(HistoryLog.class)
                        .of(Subject.Kind.PROJECT, base.projectId, null, 1)
                        .getFirst()
                        .changes()
                        .getFirst()
                        .after())
                .contains("confirmed");
        base.approve("A");
        assertThat(base.cell().granted()).isTrue();
    }

    @Test
    void aChangedAntennaOrAWithdrawalPutsAGrantInDoubt() {
        Base base = new Base(LAB, "Doubted");
        base.approve("A");
        base.certify(GRANT);

        base.gain(3);
        assertThat(base.cell().doubts()).singleElement().asString().contains("2 dBi → 3 dBi");
        base.gain(2);
        base.withdraw("A");
        assertThat(base.cell().doubts()).containsExactly("Revision A has been withdrawn.");
    }

    @Test
    void aGrantDatedInTheFutureIsStoredAndQuestioned() {
        Cell cell = new Base(LAB, "Early").certify(new Certification(Stage.GRANTED, "ABC-1", LocalDate.of(2999, 1, 1)));

        assertThat(cell.doubts()).singleElement().asString().contains("2999-01-01", "still to come");
    }

    @Test
    void aCertificationsVersionIsNeverUsedTwice() {
        Base base = new Base(LAB, "Raced");
        long read = base.certify(FILED).certificationVersion();
        base.certify(null);
        base.certify(GRANT);

        assertThatThrownBy(() -> LAB.get(Certifications.class)
                        .record(ENGINEER, base.projectId, base.deviceId, "fcc", read, FILED, null))
                .isInstanceOf(StaleEditException.class);
    }

    @Test
    void norIsThatOfADevicesPlaceInAProject() {
        Base base = new Base(LAB, "Replaced");
        ProjectDevices members = LAB.get(ProjectDevices.class);
        Set<Long> versions = new HashSet<>();
        for (int round = 0; round < 3; round++) {
            versions.add(base.place().version());
            base.pin("A");
            versions.add(base.place().version());
            members.remove(ENGINEER, base.projectId, base.deviceId, null);
            members.add(ENGINEER, base.projectId, List.of(base.deviceId), null);
        }

        assertThat(versions).hasSize(6);
    }
}
