package dev.farfield.acceptance.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Controls;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Reports as users get them: from the page, through the downloads. */
class ReportsIT {

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Server server = Server.shared();
    private final Http api = server.api(Role.ENGINEER);

    @Test
    void aDraftsReportIsMarkedAndCoversOnlyTheChosenMarkets() throws IOException {
        long id = create(Server.unique("Draft \u0378"), 35);
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/reports?id=" + id);
        assertThat(page.locator("main")).containsText("No report font has \u0378");
        assertThat(page.locator("main")).containsText("There is no statement for Canada");
        assertThat(button(page, "Issue report")).hasCount(0);
        Browsers.assertAccessible(page);
        Browsers.screenshot(page, "reports-draft");

        assertThat(text(download(page, button(page, "PDF")))).contains("DRAFT", "Conclusion: Fail", "117.2");
        page.getByLabel("Canada (ISED Issue 6)").uncheck();
        page.getByLabel("Applicant").fill("Example <Networks> 网络");
        assertThat(text(download(page, button(page, "PDF"))))
                .contains("Conclusion: Pass", "62.9", "Applicant Example <Networks> 网络")
                .doesNotContain("Canada");
        assertThat(download(page, button(page, "Word"))).startsWith('P', 'K');
        assertThat(download(page, button(page, "Excel with formulas"))).startsWith('P', 'K');
    }

    @Test
    void anIssuedReportDownloadsIdenticallyAfterItsDeviceChangesAndItIsReplaced()
            throws IOException, NoSuchAlgorithmException {
        String model = Server.unique("Issued");
        long id = create(model, 30);
        approve(id, "A");
        Page page = browsers.logIn(Role.ENGINEER);
        page.navigate("/reports?id=" + id + "&revision=A");
        assertThat(page.locator("#statement-fr")).containsText("au moins 20 cm");
        page.getByLabel("Applicant").fill("\u0378");
        button(page, "Issue report").click();
        assertThat(page.locator("body")).containsText("Nothing was issued");
        assertThat(page.locator("main")).containsText("No report font has \u0378 (U+0378)");
        page.getByLabel("Applicant").fill("Example");
        page.getByLabel("Address").fill("2 Sample Street\nSampleton");
        button(page, "Issue report").click();
        String number = page.locator("#issued strong").innerText();
        byte[] issued = download(page, page.getByLabel("PDF of " + number));
        assertThat(text(issued))
                .contains("Report " + number, "reviewer, ", "37.1", "2 Sample Street, Sampleton")
                .doesNotContain("DRAFT");
        assertThat(page.locator("#issued"))
                .containsText(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(issued)));

        api.post("/api/v1/devices/" + id + "/revisions", deviceFile(model, "B", 27))
                .ok();
        approve(id, "B");
        page.navigate("/reports?id=" + id + "&revision=B");
        page.getByLabel("transmit power").check();
        // A menu closes when the page scrolls, so the scrolling must be over before it opens.
        button(page, "Issue report").hover();
        page.getByLabel("Reason for replacing it").click();
        Controls.choose(page, "Replaces", number + " (revision A)");
        button(page, "Issue report").click();
        assertThat(page.locator("body")).containsText("Say why report " + number + " is replaced");
        assertThat(page.getByLabel("transmit power")).isChecked();
        page.getByLabel("Reason for replacing it").fill("Lower power");
        button(page, "Issue report").click();
        assertThat(page.locator("#issued")).containsText("Replaced by");
        Browsers.assertAccessible(page);
        Browsers.screenshot(page, "reports-issued");

        assertThat(text(download(page, page.locator("#issued a").first())))
                .contains(
                        "replaces report " + number,
                        "30 dBm conducted → 27 dBm conducted",
                        "Pass at 37.1 % → Pass at 18.6 %");
        assertThat(download(page, page.getByLabel("PDF of " + number))).isEqualTo(issued);
        assertThat(text(session()
                        .get("/download/report?id=" + id + "&revision=A")
                        .ok()
                        .bytes()))
                .contains("Superseded, not issued", "Do not file");
        assertThat(text(session()
                        .get("/download/comparison?from=" + id + ":A&to=" + id + ":B")
                        .ok()
                        .bytes()))
                .contains("FCC Power -3.00");
    }

    @Test
    void aChangeIsFiledWithOneReportPerMarketThatCitesTheEarlierReportAndGrant() throws IOException {
        String model = Server.unique("Changed");
        long id = create(model, 27);
        approve(id, "A");
        Reply first = api.post("/api/v1/devices/" + id + "/revisions/A/reports", Map.of("customer", "Example \u0378"))
                .ok();
        assertThat(first.text()).contains("No report font has");
        String number = first.json().get("number").asText();
        assertThat(text(api.get("/api/v1/reports/" + number + "/file").bytes())).contains("Example [U+0378]");
        long project = api.post("/api/v1/projects", Map.of("name", model, "ruleSets", List.of("fcc")))
                .createdId();
        api.post("/api/v1/projects/" + project + "/devices", Map.of("deviceIds", List.of(id)))
                .ok();

        certify(project, id, Map.of("stage", "granted", "reference", "XXX-1", "date", "2026-01-05"));
        api.post("/api/v1/devices/" + id + "/revisions", deviceFile(model, "B", 30))
                .ok();
        approve(id, "B");
        certify(project, id, Map.of("stage", "planned"));

        Page page = browsers.logIn(Role.ENGINEER);
        page.navigate("/account");
        page.locator("input[type=file]").setInputFiles(new FilePayload("signature.png", "image/png", image()));
        assertThat(page.getByAltText("Your signature")).isVisible();
        page.navigate("/reports?id=" + id);
        assertThat(page.getByLabel("Grant that the change refers to")).isHidden();
        page.getByLabel("Applicant").fill("Example");
        page.getByLabel("One report per market").check();
        Controls.choose(page, "Kind of report", "Change report from revision A");
        assertThat(page.getByLabel("Grant that the change refers to")).isVisible();
        assertThat(download(page, button(page, "PDF"))).startsWith('P', 'K');
        button(page, "Issue report").click();
        assertThat(page.locator("#issued strong")).hasCount(3);
        Browsers.assertAccessible(page);
        Browsers.screenshot(page, "reports-change");

        byte[] us = download(
                page,
                page.getByLabel(
                        "PDF of " + page.locator("#issued strong").nth(1).innerText()));
        assertThat(text(us))
                .contains(
                        "RF exposure change report",
                        number + " of ",
                        "XXX-1 of 2026-01-05, for revision A",
                        "Pass 9.97 6.4 Pass 19.9 9.0")
                .doesNotContain("Canada");
        try (PDDocument pdf = Loader.loadPDF(us)) {
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isNotEmpty();
        }
        api.delete("/api/v1/signature").ok();
    }

    @Test
    void anUnconfirmedTableIsPutToTheIssuer() throws IOException {
        long id = api.post(
                        "/api/v1/devices",
                        deviceFile(Server.unique("Worn"), "A", 0)
                                .replace("\"distanceCm\": 20", "\"distanceCm\": 0.5")
                                .replace("ised-6", "ised-5"))
                .createdId();
        approve(id, "A");
        assertThat(api.post("/api/v1/devices/" + id + "/revisions/A/reports/check", Map.of())
                        .ok()
                        .text())
                .contains("unconfirmed figures");
        Page page = browsers.logIn(Role.ENGINEER);
        page.navigate("/reports?id=" + id);
        assertThat(page.locator("main")).containsText("Record a check");
        button(page, "Issue report").click();
        assertThat(page.locator("body")).containsText("Nothing was issued");
        Browsers.assertAccessible(page);
        Browsers.screenshot(page, "reports-unconfirmed");
        page.getByLabel("Issue it with a sentence that says so").check();
        button(page, "Issue report").click();
        assertThat(text(download(page, page.locator("#issued a").first())))
                .contains("has not checked against the published standard");
    }

    @Test
    void anAdministratorsTemplateIsCheckedAndThenUsed() throws IOException {
        long id = create(Server.unique("Templated"), 30);
        Page page = browsers.logIn(Role.ADMINISTRATOR);
        page.navigate("/settings");
        byte[] sample = download(page, page.getByText("Download the sample"));
        Locator file = page.locator("form#template input[type=file]");
        file.setInputFiles(new FilePayload("lab.docx", "application/octet-stream", with(sample, "{{modle}}")));
        assertThat(page.locator("body")).containsText("{{modle}} is not a known placeholder");
        file.setInputFiles(new FilePayload(
                "lab.docx", "application/octet-stream", with(sample, "Our own words on {{deviceClass}}")));
        try {
            assertThat(page.locator("form#template")).containsText("Download the lab's template");
            Browsers.assertAccessible(page);
            Browsers.screenshot(page, "settings-template");
            byte[] report = api.get("/api/v1/devices/" + id + "/revisions/A/report?format=docx")
                    .ok()
                    .bytes();
            try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(report))) {
                assertThat(word.getParagraphs())
                        .anyMatch(each -> each.getText().startsWith("Our own words on Mobile device"));
            }
        } finally {
            server.api(Role.ADMINISTRATOR).delete("/api/v1/settings/template").ok();
        }
    }

    private static byte[] with(byte[] template, String line) throws IOException {
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(template))) {
            word.createParagraph().createRun().setText(line);
            var out = new ByteArrayOutputStream();
            word.write(out);
            return out.toByteArray();
        }
    }

    private static byte[] image() throws IOException {
        var out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(300, 80, BufferedImage.TYPE_INT_RGB), "png", out);
        return out.toByteArray();
    }

    private void certify(long project, long device, Map<String, String> certification) {
        String path = "/api/v1/projects/" + project;
        api.with("If-Match", "\"" + api.get(path).json().findValue("certificationVersion") + "\"")
                .put(path + "/devices/" + device + "/certifications/fcc", certification)
                .ok();
    }

    @Test
    void aProjectsStatusShowsAMarketThatWasNeverAssessed() throws IOException {
        long device = create(Server.unique("Listed"), 30);
        approve(device, "A");
        String customer = Server.unique("Customer");
        long project = api.post(
                        "/api/v1/projects",
                        Map.of(
                                "name",
                                Server.unique("Launch"),
                                "customer",
                                customer,
                                "ruleSets",
                                List.of("fcc", "japan")))
                .createdId();
        api.post("/api/v1/projects/" + project + "/devices", Map.of("deviceIds", List.of(device)))
                .ok();

        assertThat(text(session()
                        .get("/download/project-status?id=" + project)
                        .ok()
                        .bytes()))
                .contains("Compliance not yet shown", "United States (FCC) Pass 19.9", "Japan Not assessed");
        assertThat(text(session().get("/download/report?id=" + device).ok().bytes()))
                .contains("Applicant " + customer, "Approved, not issued");
    }

    @Test
    void theValidationRunsOnTheInstalledVersion() throws IOException {
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/validation");
        assertThat(page.locator("tr", new Page.LocatorOptions().setHasText("mpe-gateway")))
                .containsText("Agrees");
        Browsers.assertAccessible(page);
        Browsers.screenshot(page, "validation");
        assertThat(text(download(page, page.getByText("Validation report (PDF)"))))
                .contains("Every value agrees", "Run by viewer");
    }

    @Test
    void badRequestsAreRefusedAndAViewerCannotIssue() {
        long id = create(Server.unique("Refusals"), 30);
        approve(id, "A");
        Http viewer = session();
        for (String query : List.of(
                "format=exe",
                "market=eu",
                "market=",
                "measured=all",
                "annexes=no",
                "changeFrom=A",
                "grant=X",
                "customer=%00")) {
            viewer.get("/download/report?id=" + id + "&" + query).expect(400);
        }
        viewer.get("/download/comparison?from=x&to=" + id + ":A").expect(400);
        viewer.get("/download/report?id=" + id + "&revision=Z").expect(404);
        viewer.get("/download/issued-report?number=RF-1999-0001").expect(404);
        viewer.get("/reports?id=0").expect(404);
        assertThat(viewer.postForm("/reports", Map.of("id", Long.toString(id), "market", "fcc"))
                        .text())
                .contains("RF exposure evaluation")
                .doesNotContain("Issued reports");
    }

    private long create(String model, double dBm) {
        return api.post("/api/v1/devices", deviceFile(model, "A", dBm)).createdId();
    }

    private static String deviceFile(String model, String revision, double dBm) {
        return """
                {"format": 1, "model": "%s", "revision": "%s", "distanceCm": 20, "ruleSets": ["fcc", "ised-6"],
                 "antennas": [{"name": "%1$s", "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 0}]}],
                 "radios": [{"name": "Wi-Fi", "modes": [{"name": "Link", "fromMHz": 2412, "antennas": ["%1$s"],
                   "power": {"kind": "conducted", "dBm": %3$s}}]}]}""".formatted(model, revision, dBm);
    }

    private void approve(long id, String label) {
        String path = "/api/v1/devices/" + id + "/revisions/" + label;
        Reply submitted = api.with("If-Match", api.get(path).header("ETag"))
                .post(path + "/submit", Map.of())
                .ok();
        List<String> cautions = api.get(path + "/status").ok().json().findValuesAsText("key");
        server.api(Role.REVIEWER)
                .with("If-Match", submitted.header("ETag"))
                .post(path + "/approve", Map.of("acknowledged", cautions))
                .ok();
    }

    private Http session() {
        return server.http().withSession(server.user(Role.VIEWER), Server.PASSWORD);
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    private static byte[] download(Page page, Locator control) throws IOException {
        return Files.readAllBytes(page.waitForDownload(control::click).path());
    }

    private static String text(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }
}
