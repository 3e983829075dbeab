package dev.farfield.persistence.project;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.history.Subject;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ProjectsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final Projects projects = LAB.get(Projects.class);
    private final ProjectDevices members = LAB.get(ProjectDevices.class);
    private final Certifications certifications = LAB.get(Certifications.class);

    @Test
    void keepsDetailsAndRecordsEachChangeOnce() {
        Project created = projects.create(ENGINEER, TestProjects.details("Launch", "fcc"), null);
        ProjectDetails changed =
                new ProjectDetails("Launch", "O'Hara <b>", "", LocalDate.of(2027, 3, 1), "a\nb", List.of("fcc", "eu"));
        Project saved = projects.update(ENGINEER, created.id(), created.version(), changed, "New order");
        projects.update(ENGINEER, created.id(), saved.version(), changed, null);

        assertThat(projects.load(created.id()).details()).isEqualTo(changed);
        List<HistoryEntry> history = LAB.get(HistoryLog.class).of(Subject.Kind.PROJECT, created.id(), null, 10);
        assertThat(history)
                .extracting(HistoryEntry::action)
                .containsExactly("Changed the project", "Created the project");
        assertThat(history.getFirst().reason()).isEqualTo("New order");
        assertThat(history.getFirst().changes())
                .contains(
                        new FieldChange("Markets", "FCC", "FCC, EU"), new FieldChange("Due date", null, "2027-03-01"));
        assertThat(LAB.column("select customer from project_audit where id = " + created.id() + " order by rev"))
                .containsExactly("", "O'Hara <b>");
    }

    @Test
    void ofTwoEditsFromOneVersionExactlyOneIsSaved() throws Exception {
        Project project = projects.create(ENGINEER, TestProjects.details("Raced", "fcc"), null);
        List<Callable<Boolean>> edits = IntStream.range(0, 4)
                .<Callable<Boolean>>mapToObj(n -> () -> {
                    try {
                        projects.update(
                                ENGINEER,
                                project.id(),
                                project.version(),
                                TestProjects.details("Edit " + n, "fcc"),
                                null);
                        return true;
                    } catch (StaleEditException e) {
                        return false;
                    }
                })
                .toList();
        try (ExecutorService threads = Executors.newFixedThreadPool(4)) {
            assertThat(threads.invokeAll(edits)).extracting(Future::resultNow).containsOnlyOnce(true);
        }
    }

    @Test
    void refusesBadDetailsNamingTheField() {
        assertThatThrownBy(() -> TestProjects.details(" ", "fcc")).hasMessageStartingWith("name:");
        assertThatThrownBy(() -> TestProjects.details("a\0b", "fcc")).hasMessageStartingWith("name:");
        assertThatThrownBy(() -> TestProjects.details("No market")).hasMessageStartingWith("ruleSets:");
        assertThatThrownBy(() -> TestProjects.details("Mars", "mars")).hasMessageStartingWith("ruleSets:");
        assertThatThrownBy(() -> new ProjectDetails("Short year", "", "", LocalDate.of(27, 1, 1), "", List.of("fcc")))
                .hasMessageStartingWith("dueDate:");
        assertThatThrownBy(() -> new Certification(Stage.GRANTED, "", LocalDate.of(2027, 1, 1)))
                .hasMessageStartingWith("reference:");
        assertThatThrownBy(() -> new Certification(Stage.GRANTED, "X", null)).hasMessageStartingWith("date:");
    }

    @Test
    void aViewerChangesNothing() {
        Revision device = TestProjects.draft(LAB, "Guarded", 20);
        long id = TestProjects.create(LAB, TestProjects.details("Guarded", "fcc"), device)
                .id();
        List<Runnable> changes = List.of(
                () -> projects.create(VIEWER, TestProjects.details("Mine", "fcc"), null),
                () -> projects.update(VIEWER, id, 0, TestProjects.details("Mine", "fcc"), null),
                () -> projects.archive(VIEWER, id, true, null),
                () -> members.add(VIEWER, id, List.of(device.deviceId()), null),
                () -> members.place(VIEWER, id, device.deviceId(), 0, new Placement("A", null), null),
                () -> members.remove(VIEWER, id, device.deviceId(), null),
                () -> certifications.record(VIEWER, id, device.deviceId(), "fcc", 0, null, null));
        assertThat(changes)
                .allSatisfy(change -> assertThatThrownBy(change::run).isInstanceOf(ForbiddenException.class));
    }

    @Test
    void anArchivedProjectTakesNoChangesUntilItIsBack() {
        List<Long> device = List.of(TestProjects.draft(LAB, "Late", 20).deviceId());
        long id = projects.create(ENGINEER, TestProjects.details("Done", "fcc"), null)
                .id();
        projects.archive(ENGINEER, id, true, null);
        assertThatThrownBy(() -> members.add(ENGINEER, id, device, null)).isInstanceOf(RefusedException.class);
        projects.archive(ENGINEER, id, false, null);
        assertThat(members.add(ENGINEER, id, device, null).devices()).hasSize(1);
    }

    @Test
    void addsDevicesOnceAndAllOrNone() {
        long device = TestProjects.draft(LAB, "Twice", 20).deviceId();
        long id = projects.create(ENGINEER, TestProjects.details("Adding", "fcc"), null)
                .id();
        assertThatThrownBy(() -> members.add(ENGINEER, id, List.of(device, -1L), null))
                .isInstanceOf(NotFoundException.class);
        assertThat(projects.load(id).devices()).isEmpty();
        members.add(ENGINEER, id, List.of(device, device), null);
        assertThat(members.add(ENGINEER, id, List.of(device), null).devices()).hasSize(1);
    }

    @Test
    void aCertificationMovesOnAndOutlivesRemovalFromTheProject() {
        Revision draft = TestProjects.draft(LAB, "Filed", 20);
        long device = draft.deviceId();
        long id = TestProjects.create(LAB, TestProjects.details("Filing", "fcc", "ised-6"), draft)
                .id();
        Certification filed = new Certification(Stage.FILED, "", null);
        Certification granted = new Certification(Stage.GRANTED, "ABC-1", LocalDate.of(2027, 2, 3));
        certifications.record(ENGINEER, id, device, "fcc", 0, filed, null);
        assertThatThrownBy(() -> certifications.record(ENGINEER, id, device, "fcc", 0, granted, null))
                .isInstanceOf(StaleEditException.class)
                .hasMessageContaining("Filed");
        assertThatThrownBy(() -> certifications.record(ENGINEER, id, device, "eu", 0, filed, null))
                .isInstanceOf(RefusedException.class);
        certifications.record(ENGINEER, id, device, "fcc", 1, granted, null);

        assertThat(members.remove(ENGINEER, id, device, null).devices()).isEmpty();
        Project back = members.add(ENGINEER, id, List.of(device), null);
        assertThat(back.device(device).cells())
                .extracting(Cell::certification)
                .containsExactly(granted.withRevision("A"), null);
        assertThat(back.granted()).isOne();
        assertThat(certifications
                        .record(ENGINEER, id, device, "fcc", 2, null, null)
                        .granted())
                .isZero();
    }
}
