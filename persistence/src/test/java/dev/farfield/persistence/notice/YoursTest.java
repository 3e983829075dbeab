package dev.farfield.persistence.notice;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.portfolio.YourWork;
import dev.farfield.persistence.portfolio.Yours;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Certifications;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDetails;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.SeenSetbacks;
import dev.farfield.persistence.project.Stage;
import dev.farfield.persistence.project.Status;
import dev.farfield.persistence.project.TestProjects;
import dev.farfield.persistence.review.Comments;
import dev.farfield.persistence.review.Reviews;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What waits for whom, on the dashboard and in the mail. */
class YoursTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final LocalDate TODAY = LocalDate.of(2027, 1, 4);

    private final Reviews reviews = LAB.get(Reviews.class);

    @Test
    void aReviewWaitsForTheNamedReviewerOrElseForAnyWhoMayApprove() {
        Actor author = person("author", Role.REVIEWER);
        Actor first = person("first", Role.REVIEWER);
        Actor second = person("second", Role.ADMINISTRATOR);
        Revision named = LAB.get(Devices.class).create(author, TestDevices.device("Named"), null);
        Revision open = LAB.get(Devices.class).create(author, TestDevices.device("Open"), null);

        for (String unfit :
                List.of("author", "nobody", person("junior", Role.ENGINEER).username())) {
            assertThatThrownBy(() -> submit(author, named, unfit)).hasMessageStartingWith("reviewer: ");
        }
        submit(author, open, null);
        assertThat(submit(author, named, " First").signOff().reviewer()).isEqualTo("first");

        assertThat(waiting(first)).containsSubsequence("Named", "Open");
        assertThat(waiting(second)).contains("Open").doesNotContain("Named");
        assertThat(waiting(author)).doesNotContain("Named", "Open");
        assertThat(mailOf(first)).containsExactly("Please review Open revision A", "Please review Named revision A");
        assertThat(mailOf(second)).containsExactly("Please review Open revision A");
        assertThat(mailOf(author)).isEmpty();

        LAB.execute("update account set enabled = false where username = 'first'");
        assertThat(waiting(second)).contains("Named");
    }

    @Test
    void aReturnedDraftIsItsSubmittersUntilItIsSubmittedAgain() {
        Actor engineer = person("submitter", Role.ENGINEER);
        Revision draft = submit(engineer, TestProjects.draft(LAB, "Returned", 20), null);
        reviews.recall(engineer, draft.deviceId(), "A", draft.version(), null);
        assertThat(yours(engineer).total()).isZero();

        submit(engineer, draft, null);
        LAB.get(Comments.class).add(TestLab.REVIEWER, draft.deviceId(), "A", "Wi-Fi", "Mode 1", "Too round");
        reviews.returnToDraft(
                TestLab.REVIEWER,
                draft.deviceId(),
                "A",
                TestDevices.reload(LAB, draft).version(),
                "Check the power");
        assertThat(yours(engineer).returned().rows())
                .containsExactly(
                        new Yours.ReturnedDraft(draft.deviceId(), "Returned", "A", "reviewer", "Check the power", 1));
        assertThat(LAB.column("select body from mail where topic = 'return " + draft.id() + "'")
                        .getFirst())
                .contains("Check the power", "- Wi-Fi / Mode 1: Too round");

        submit(engineer, draft, null);
        assertThat(yours(engineer).total()).isZero();
        setGain(draft, 3);
        setGain(draft, 4);
        assertThat(yours(engineer).returned().total()).isEqualTo(1);
        assertThat(mailOf(engineer)).hasSize(2).containsOnly("Returned revision A was returned to you");
    }

    @Test
    void anAntennaChangeThatFailsAnApprovedProductTellsTheOwnerWhichAndWhy() {
        Actor owner = TestPeople.add(LAB, "manager", "Project Office", Role.VIEWER);
        Revision approved = TestDevices.approve(LAB, TestProjects.draft(LAB, "At risk", 30));
        Project project = project("project OFFICE", null, approved, TestProjects.draft(LAB, "Safe", 10));
        assertThat(yours(owner).total()).isZero();

        setGain(approved, 9);

        Yours.Setback setback = yours(owner).setbacks().rows().getFirst();
        assertThat(yours(owner).total()).isEqualTo(1);
        assertThat(setback.model()).isEqualTo("At risk");
        assertThat(setback.standing().headline()).isEqualTo("Was approved, but would fail today");
        assertThat(setback.worst().ruleSet()).isEqualTo("ised-6");
        assertThat(setback.cause()).contains("At risk antenna");
        assertThat(LAB.column("select body from mail where due_at <= now() and topic = 'worse " + project.id() + "'"))
                .singleElement()
                .asString()
                .contains("At risk revision A (approved) fails under", "At risk antenna");

        SeenSetbacks seen = LAB.get(SeenSetbacks.class);
        assertThatThrownBy(() -> seen.mark(ENGINEER, project.id(), approved.deviceId(), setback.version()))
                .isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> seen.mark(owner, project.id(), approved.deviceId(), setback.version() - 1))
                .isInstanceOf(StaleEditException.class);
        seen.mark(owner, project.id(), approved.deviceId(), setback.version());
        setGain(approved, 10);
        assertThat(yours(owner).total()).isZero();
        assertThat(mailOf(owner)).containsExactly("Your project Launch got worse");
    }

    @Test
    void anApprovedRevisionBehindADraftAndANewMarketCountToo() {
        Actor owner = person("behind", Role.VIEWER);
        Revision approved = TestDevices.approve(LAB, TestProjects.draft(LAB, "Behind", 30));
        LAB.get(Devices.class)
                .newRevision(ENGINEER, approved.deviceId(), TestDevices.withPower(approved.device(), 10), null);
        project("behind", null, approved);
        setGain(approved, 9);
        assertThat(yours(owner).setbacks().rows())
                .extracting(Yours.Setback::revision)
                .containsExactly("A");

        Project other = project("behind", null, TestProjects.draft(LAB, "Unassessed", 10));
        LAB.get(Projects.class)
                .update(
                        ENGINEER,
                        other.id(),
                        other.version(),
                        new ProjectDetails("Launch", "", "behind", null, "", List.of("eu")),
                        null);
        assertThat(yours(owner).setbacks().rows())
                .extracting(each -> each.worst().status())
                .containsExactly(Status.FAIL, Status.NOT_ASSESSED);
    }

    @Test
    void aSlipThatIsMendedAtOnceLeavesNoSetbackAndNoMail() {
        Actor owner = person("patient", Role.VIEWER);
        Revision draft = TestProjects.draft(LAB, "Slip", 20);
        project("patient", null, draft);

        Revision failing = TestDevices.edit(LAB, draft, TestDevices.withPower(draft.device(), 50));
        assertThat(yours(owner).setbacks().total()).isEqualTo(1);
        assertThat(LAB.column("select due_at > now() from mail where topic like 'worse % " + draft.deviceId() + "'"))
                .containsExactly("t");
        TestDevices.edit(LAB, failing, draft.device());

        assertThat(yours(owner).total()).isZero();
        assertThat(mailOf(owner)).isEmpty();
    }

    @Test
    void anUnfinishedProjectIsDueFromTwoWeeksBeforeAndRemindedOfOnce() {
        Actor owner = person("punctual", Role.VIEWER);
        Revision device = TestProjects.draft(LAB, "Due", 20);
        Project overdue = project("punctual", TODAY.minusDays(1), device);
        Project soon = project("Punctual", TODAY.plusDays(14));
        project("punctual", TODAY.plusDays(15), device);
        project("someone else", TODAY, device);
        LAB.get(Projects.class).archive(ENGINEER, project("punctual", TODAY).id(), true, null);
        Project finished = project("punctual", TODAY, device);
        finished.markets()
                .forEach(market -> LAB.get(Certifications.class)
                        .record(
                                ENGINEER,
                                finished.id(),
                                device.deviceId(),
                                market,
                                0,
                                new Certification(Stage.GRANTED, "G", LocalDate.of(2020, 1, 1)),
                                null));

        LAB.get(MailQueue.class).tidy(TODAY);
        LAB.get(MailQueue.class).tidy(TODAY);

        assertThat(yours(owner).due().rows()).extracting(ProjectRow::id).containsExactly(overdue.id(), soon.id());
        assertThat(mailOf(owner)).containsExactly("Your project Launch is due on 2027-01-18");
        assertThat(LAB.statements(() -> LAB.get(YourWork.class).of(owner, TODAY, 1)))
                .isEqualTo(6);
    }

    private Revision submit(Actor actor, Revision draft, String reviewer) {
        return reviews.submitTo(
                actor, draft.deviceId(), "A", TestDevices.reload(LAB, draft).version(), reviewer, null);
    }

    private static void setGain(Revision user, double dBi) {
        CatalogueAntenna entry = LAB.get(Antennas.class)
                .load(user.catalogueIds().values().iterator().next());
        LAB.get(AntennaChanges.class)
                .save(
                        ENGINEER,
                        entry.id(),
                        entry.version(),
                        TestDevices.antenna(entry.antenna().name(), dBi),
                        "Measured");
    }

    private static Project project(String owner, LocalDate due, Revision... devices) {
        return TestProjects.create(
                LAB, new ProjectDetails("Launch", "", owner, due, "", List.of("fcc", "ised-6")), devices);
    }

    private static List<String> waiting(Actor reviewer) {
        return yours(reviewer).reviews().rows().stream()
                .map(Yours.WaitingReview::model)
                .toList();
    }

    private static Yours yours(Actor actor) {
        return LAB.get(YourWork.class).of(actor, TODAY, 50);
    }

    private static Actor person(String username, Role role) {
        return TestPeople.add(LAB, username, "", role);
    }

    private static List<String> mailOf(Actor user) {
        return TestPeople.mailOf(LAB, user);
    }
}
