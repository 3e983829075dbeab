package dev.farfield.acceptance.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.support.Controls.follow;
import static dev.farfield.acceptance.support.Controls.pick;
import static dev.farfield.acceptance.support.Controls.press;
import static dev.farfield.acceptance.support.Controls.row;

import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void twoUsersSubmitReturnApproveAndTheReviewerFindsWhyTheResultMoved() throws IOException {
        Camera camera = Camera.create();
        Page engineer = browsers.logIn(Role.ENGINEER);
        Page reviewer = browsers.logIn(Role.REVIEWER);
        camera.submit(engineer, "A");
        assertThat(engineer.getByText("Waiting for a reviewer")).isVisible();

        camera.open(reviewer, "/review", "A");
        press(reviewer, "Return to engineer");
        assertThat(reviewer.locator(".ui-message-error")).containsText("Is needed");
        reviewer.locator("textarea[id$=comment]").fill("Prüfe die <b>Toleranz</b>");
        press(reviewer, "Return to engineer");
        reviewer.getByText("Returned to the engineer.").waitFor();
        engineer.reload();
        assertThat(engineer.locator("#review > .notice")).hasText("Returned by reviewer: Prüfe die <b>Toleranz</b>");
        camera.submit(engineer, "A");
        camera.approve(reviewer, "A");
        assertThat(reviewer.locator("#sign-off"))
                .containsText(Pattern.compile("Approved\\s*reviewer[\\s\\S]*[0-9a-f]{64}"));
        Browsers.assertAccessible(reviewer);

        camera.grant(engineer, "2ABC-CAM");
        camera.startRevision(engineer, "More range");
        camera.enter(engineer, "B", "power", "35");
        camera.enter(engineer, "B", "duty", "50");
        camera.submit(engineer, "B");

        camera.open(reviewer, "/review", "B");
        Browsers.assertAccessible(reviewer);
        Browsers.step(reviewer, "reviewer-1-review");
        follow(reviewer, "Why the result moved, and who changed what");
        assertThat(reviewer.locator("#markets tbody tr").first().locator(".causes"))
                .hasText(Pattern.compile(
                        "Power\\s*\\+8\\.9\\d dB\\s*Duty factor\\s*−3\\.0\\d dB\\s*Whole change\\s*\\+5\\.9\\d dB"));
        assertThat(reviewer.locator("#prompts")).containsText("power");
        assertThat(reviewer.locator(
                        "#entries tr", new Page.LocatorOptions().setHasText("26 dBm conducted → 35 dBm conducted")))
                .containsText("engineer");
        assertThat(reviewer.locator("#entries")).containsText("More range");
        Browsers.step(reviewer, "reviewer-2-comparison");
        Browsers.assertAccessible(reviewer);

        camera.open(reviewer, "/review", "B");
        reviewer.locator("#cautions input").check();
        press(reviewer, "Approve");
        assertThat(reviewer.locator("#messages")).containsText("does not pass");
        assertThat(reviewer.locator("#cautions input")).isChecked();
        camera.approve(reviewer, "B");

        follow(reviewer, "Revisions");
        assertThat(reviewer.locator("#timeline > li")).hasText(new Pattern[] {
            Pattern.compile("Revision B\\s*Approved as failing[\\s\\S]*Fail"),
            Pattern.compile("Revision A\\s*Superseded")
        });
        assertThat(reviewer.locator(".chart")).hasAttribute("data-chart", Pattern.compile("(\"y\":\\d.*){6}"));
        reviewer.locator(".chart canvas").hover();
        reviewer.waitForFunction(
                "() => Chart.getChart(document.querySelector('.chart canvas')).tooltip.body?.[0].lines[0].startsWith('FCC: ')");
        Browsers.step(reviewer, "reviewer-3-revisions");
        Browsers.assertAccessible(reviewer);

        assertThat(reviewer.locator("#timeline > li").last()).containsText("2ABC-CAM");
        follow(reviewer, "What moved since this grant");
        follow(reviewer, "Change report");
        Browsers.screenshot(reviewer, "reviewer-4-change-report");
        press(reviewer, "Issue report");
        assertThat(reviewer.locator("#issued")).containsText("Change report from revision A");
        Browsers.screenshot(reviewer, "reviewer-5-issued");
        Path file = reviewer.waitForDownload(() -> reviewer.click("#issued a[href$=pdf]"))
                .path();
        try (PDDocument report = Loader.loadPDF(file.toFile())) {
            Assertions.assertThat(new PDFTextStripper().getText(report))
                    .contains(camera.model(), "2ABC-CAM of 2020-01-02, for revision A", "Duty 100 % 50 %");
        }
    }

    @Test
    void anApprovalOfContentThatHasSinceChangedIsRefused() throws IOException {
        Camera camera = Camera.create();
        Page engineer = browsers.logIn(Role.ENGINEER);
        Page reviewer = browsers.logIn(Role.REVIEWER);
        camera.submit(engineer, "A");
        camera.open(reviewer, "/review", "A");

        press(engineer, "Recall");
        engineer.getByText("It is a draft again.").waitFor();
        camera.enter(engineer, "A", "power", "27");
        camera.submit(engineer, "A");
        press(reviewer, "Approve");

        assertThat(reviewer.locator("#messages")).containsText("was changed by engineer after you opened it");
        assertThat(reviewer.locator("#modes")).containsText("27 dBm");
        press(reviewer, "Approve");
        press(reviewer, "Withdraw this revision");
        Browsers.assertAccessible(reviewer);
        reviewer.getByLabel("Reason").fill("Wrong sample");
        press(reviewer, "Withdraw");
        assertThat(reviewer.locator("#review > .notice").first()).hasText("Withdrawn by reviewer: Wrong sample");
    }

    @Test
    void aDraftIsOpenedAsItWasRestoredAndCopiedToANewDevice() throws IOException {
        Camera camera = Camera.create();
        Page page = browsers.logIn(Role.ENGINEER);
        camera.enter(page, "A", "power", "40");

        page.navigate("/history?device=" + camera.id());
        assertThat(page.locator("#entries tbody tr").first()).containsText(Pattern.compile("Pass[^→]*→\\s*Fail"));
        Browsers.assertAccessible(page);
        follow(page, "Revision A as it was");
        assertThat(page.locator("#modes")).containsText("26 dBm");
        assertThat(page.locator("#changes")).containsText("40 dBm");
        Browsers.assertAccessible(page);
        press(page, "Restore this state");
        assertThat(page.locator("#grid tr.mode input[name=power]").first()).hasValue("26");

        page.navigate("/revisions?id=" + camera.id());
        press(page, "New device from this");
        page.getByLabel("Model of the new device").fill(camera.model() + " Mini");
        press(page, "Create device");
        page.waitForURL("**/device?*");
        page.navigate("/compare?from=" + camera.id() + "&to=" + camera.id());
        pick(page, "Or from another device", camera.model() + " Mini");
        assertThat(page.locator("#changes tbody tr"))
                .hasText(Pattern.compile("Model.*\\s*" + camera.model() + " Mini"));

        page.navigate("/history");
        assertThat(page.locator("#entries")).containsText("Restored revision A");
        Browsers.assertAccessible(page);
    }

    @Test
    void anApprovedResultStaysWhenItsAntennaChangesAndOneClickStartsADraftThatFollows() throws IOException {
        Camera camera = Camera.create();
        Page engineer = browsers.logIn(Role.ENGINEER);
        camera.submit(engineer, "A");
        camera.approve(browsers.logIn(Role.REVIEWER), "A");
        engineer.reload();
        String[] approved =
                engineer.locator("#result td.recorded").allTextContents().toArray(String[]::new);

        camera.changeWhipInCatalogue(12);
        engineer.reload();
        assertThat(engineer.locator("#result td.recorded")).hasText(approved);
        assertThat(engineer.locator("#review > .notice")).containsText("Was approved, but would fail today");
        press(engineer, "Start a new draft");
        assertThat(engineer.locator("#verdict-fcc")).containsText("Fail");
    }

    @Test
    void anEditMadeBeforeThePageHasFinishedStartingIsAnswered() throws IOException {
        Camera camera = Camera.create();
        Page page = browsers.logIn(Role.ENGINEER);
        page.addInitScript("document.addEventListener('readystatechange', () => jQuery.holdReady(true), {once: true})");

        camera.enter(page, "A", "power", "40");

        assertThat(page.locator("#verdict-fcc")).containsText("Fail");
    }

    @Test
    void theReviewGivesEachModesGroundsAndFitsAPhone() throws IOException {
        Page page = browsers.logIn(Role.VIEWER);
        page.setViewportSize(390, 800);

        page.navigate("/review?id=" + example("tracker"));
        assertThat(row(page, "#mode-results", "LTE B3 "))
                .containsText(Pattern.compile("Worst with \\w[\\s\\S]*Left out\\s*Left out\\s*Pass"));
        assertThat(row(page, "#modes", "LTE B3 ")).containsText("Canada; United States");
        assertThat(page.locator("main")).containsText("Alternative to");
        Assertions.assertThat(
                        page.evaluate(
                                "[...document.querySelectorAll('html, .ui-datatable-tablewrapper')].every(box => box.scrollWidth <= 390)"))
                .isEqualTo(true);
        Browsers.assertAccessible(page);

        page.navigate("/review?id=" + example("laptop"));
        assertThat(page.locator("#mode-results")).containsText("Far field at 25 cm");
        assertThat(page.locator("#mode-results")).containsText("Outside result at 0.5 cm");

        page.navigate("/review?id=" + example("charger"));
        assertThat(page.locator("#mode-results")).containsText("Measured fields at");
        assertThat(page.locator("#mode-results")).containsText("Nerve stimulation");
    }

    private static long example(String name) throws IOException {
        String file = Files.readString(Cli.ROOT.resolve("examples/" + name + ".json"));
        return Server.shared().api(Role.ENGINEER).post("/api/v1/devices", file).createdId();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/review?id=0",
                "/review",
                "/revisions?id=x",
                "/history?antenna=0",
                "/history?project=0",
                "/history?before=x",
                "/compare",
                "/compare?from=0:A&to=0:B",
                "/as-it-was?id=0&entry=1"
            })
    void anAddressThatNamesNothingIsNotFound(String path) {
        Server server = Server.shared();
        server.http()
                .withSession(server.user(Role.VIEWER), Server.PASSWORD)
                .get(path)
                .expect(404);
    }
}
