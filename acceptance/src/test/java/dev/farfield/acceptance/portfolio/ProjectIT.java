package dev.farfield.acceptance.portfolio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.portfolio.TestPortfolio.approve;
import static dev.farfield.acceptance.portfolio.TestPortfolio.device;
import static dev.farfield.acceptance.portfolio.TestPortfolio.engineer;
import static dev.farfield.acceptance.portfolio.TestPortfolio.project;
import static dev.farfield.acceptance.support.Controls.choose;
import static dev.farfield.acceptance.support.Controls.export;
import static dev.farfield.acceptance.support.Controls.field;
import static dev.farfield.acceptance.support.Controls.follow;
import static dev.farfield.acceptance.support.Controls.pick;
import static dev.farfield.acceptance.support.Controls.press;
import static dev.farfield.acceptance.support.Controls.pressAndConfirm;
import static dev.farfield.acceptance.support.Controls.row;

import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ProjectIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void aManagerFindsWhatBlocksAProjectAndExportsItsStatus() throws IOException {
        String name = Server.unique("Harbour");
        long approved = device(name + " sensor", name, 20);
        approve(approved);
        project(name, List.of("ised-6", "eu"), List.of(approved, device(name + " camera", name, 34)));
        Page page = browsers.logIn(Role.VIEWER);
        assertThat(row(page, "#projects", name))
                .containsText(Pattern.compile("Overdue\\s+Fail\\s+" + name + " camera"));
        Browsers.step(page, "manager-1-dashboard");
        row(page, "#projects", name).locator("td.name > a").click();

        assertThat(page.locator("#status")).containsText("Fail");
        assertThat(page.locator("#blockers tbody tr").first())
                .containsText(Pattern.compile("ISED Issue 6\\s+Fails as a draft\\s+147.6 %\\s+Wi-Fi · Boost"));
        assertThat(row(page, "#blockers", "sensor"))
                .containsText(Pattern.compile("EU\\s+Not assessed\\s+–\\s+Approved without this market"));
        assertThat(page.locator("main button:visible")).hasText("Export");
        Browsers.step(page, "manager-2-project");
        Browsers.assertAccessible(page);

        try (Workbook workbook = WorkbookFactory.create(Files.newInputStream(export(page, "XLSX")))) {
            Sheet sheet = workbook.getSheetAt(0);
            Assertions.assertThat(sheet)
                    .extracting(row -> row.getCell(8).getStringCellValue())
                    .containsExactly("Status", "Fail", "Not assessed", "Pass", "Not assessed");
            // Derived: 36 dBm at 20 cm is 7.920 W/m², against 5.366 W/m².
            Assertions.assertThat(sheet.getRow(1).getCell(9).getNumericCellValue())
                    .isCloseTo(147.6, Assertions.within(0.05));
        }
        Assertions.assertThat(Files.readString(export(page, "PDF"), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF-");
    }

    @Test
    void anEngineerRunsAProjectFromCreationToArchive() {
        String name = Server.unique("Launch <i>\"new\"</i>");
        String model = Server.unique("Meter");
        long device = device(model, model, 20);
        Page page = browsers.logIn(Role.ENGINEER);
        page.navigate("/projects");
        Browsers.assertAccessible(page);
        follow(page, "New project");
        field(page, "Customer").fill("Müller & Söhne");
        field(page, "Due date").fill("2031-02-30");
        press(page, "Save project");
        assertThat(page.locator("#form")).containsText("Must be a date");
        field(page, "Due date").fill("2031-05-01");
        press(page, "Choose Date");
        Browsers.assertAccessible(page);
        page.click(".ui-datepicker:visible a:text-is('6')");
        page.getByLabel("European Union").check();
        press(page, "Save project");
        assertThat(field(page, "Name")).hasAttribute("aria-invalid", "true");
        Browsers.assertAccessible(page);
        field(page, "Name").fill(name);
        press(page, "Save project");
        assertThat(page.locator("h1")).hasText(name);
        assertThat(page.locator(".facts"))
                .containsText(Pattern.compile("Müller & Söhne[\\s\\S]*2031-05-06[\\s\\S]*FCC, EU"));

        follow(page, "Add devices");
        pick(page, "Devices", model);
        Browsers.assertAccessible(page);
        field(page, "Devices").pressSequentially("Meter");
        assertThat(page.locator(".ui-autocomplete-panel")).isVisible();
        page.keyboard().press("Escape");
        assertThat(page.locator(".ui-autocomplete-panel")).isHidden();
        press(page, "Add to the project");
        assertThat(page.locator("#status")).containsText("Not assessed");
        press(page, "Add this market to the draft");
        assertThat(page.locator("#status")).containsText("Pass");

        page.getByLabel("Update the FCC certification").click();
        choose(page, "Progress", "Granted");
        field(page, "Date").fill("2031-04-01");
        press(page, "Save");
        assertThat(page.locator("#form")).containsText("A grant needs its id");
        Browsers.assertAccessible(page);
        field(page, "Filing or grant id").fill("2ABC-M1");
        press(page, "Save");
        assertThat(page.locator("#form")).containsText("A grant in the future?");
        press(page, "Save");
        assertThat(page.locator("#matrix")).containsText("Granted for revision A, 2ABC-M1, 2031-04-01");

        page.getByLabel("Change the revision or markets").click();
        choose(page, "Revision", "Pin revision A (draft)");
        page.getByLabel("European Union").uncheck();
        Browsers.assertAccessible(page);
        press(page, "Save");
        assertThat(page.locator("#matrix")).containsText("Not needed");
        engineer()
                .post(
                        "/api/v1/devices/" + device + "/revisions",
                        engineer()
                                .get("/api/v1/devices/" + device + "/revisions/A")
                                .text())
                .expect(201);
        page.reload();
        assertThat(page.locator("#matrix")).containsText(Pattern.compile("B is newer\\s+Pinned"));

        page.getByLabel("Change the revision or markets").click();
        pressAndConfirm(page, "Remove from project");
        assertThat(page.locator("#blockers")).containsText("No devices in this project yet");
        press(page, "Archive");
        assertThat(page.locator("main")).containsText("This project is archived");
        press(page, "Unarchive");
        assertThat(page.locator("main")).containsText("Add devices to see");
        assertThat(page.locator("main")).not().containsText("This project is archived");
    }

    @Test
    void theSecondOfTwoEditsIsToldAndKeepsItsText() {
        long id = project(Server.unique("Shared"), List.of("fcc"), List.of());
        Page first = browsers.logIn(Role.ENGINEER);
        Page second = first.context().newPage();
        for (Page page : List.of(first, second)) {
            page.navigate("/project-edit?id=" + id);
            field(page, "Notes").fill(page.equals(first) ? "First" : "Second");
        }
        press(first, "Save project");
        assertThat(first.locator(".notes")).hasText("First");
        press(second, "Save project");
        assertThat(second.locator("#form")).containsText("Someone else changed this project");
        assertThat(field(second, "Notes")).hasValue("Second");
    }

    @Test
    void aButtonThatThePageWouldNoLongerOfferSaysSo() {
        browsers.allowConsoleError("409");
        long id = project(Server.unique("Twice"), List.of("fcc"), List.of());
        Page first = browsers.logIn(Role.ENGINEER);
        Page second = first.context().newPage();
        first.navigate("/project?id=" + id);
        second.navigate("/project?id=" + id);

        press(first, "Archive");
        press(second, "Archive");

        assertThat(second.locator("#ajax-error")).containsText("was changed after you opened the page");
    }

    @Test
    void neitherALinkNorAViewerArchivesAProject() {
        long id = project(Server.unique("Kept"), List.of("fcc"), List.of());
        Server server = Server.shared();
        server.http()
                .withSession(server.user(Role.ENGINEER), Server.PASSWORD)
                .get("/project?archived=true&id=" + id)
                .ok();
        server.http()
                .withSession(server.user(Role.VIEWER), Server.PASSWORD)
                .with("Faces-Request", "partial/ajax")
                .postForm(
                        "/project?id=" + id,
                        Map.of(
                                "jakarta.faces.ViewState", "stateless",
                                "jakarta.faces.source", "overview:archive",
                                "jakarta.faces.partial.execute", "overview:archive",
                                "overview:archive", "overview:archive",
                                "overview", "overview"))
                .expect(409);
        Assertions.assertThat(engineer()
                        .get("/api/v1/projects/" + id)
                        .json()
                        .get("archived")
                        .asBoolean())
                .isFalse();
    }
}
