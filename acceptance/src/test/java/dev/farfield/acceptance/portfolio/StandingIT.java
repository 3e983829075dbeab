package dev.farfield.acceptance.portfolio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.portfolio.TestPortfolio.approve;
import static dev.farfield.acceptance.portfolio.TestPortfolio.changeGain;
import static dev.farfield.acceptance.portfolio.TestPortfolio.device;
import static dev.farfield.acceptance.portfolio.TestPortfolio.engineer;
import static dev.farfield.acceptance.portfolio.TestPortfolio.project;
import static dev.farfield.acceptance.support.Controls.choose;
import static dev.farfield.acceptance.support.Controls.export;
import static dev.farfield.acceptance.support.Controls.field;
import static dev.farfield.acceptance.support.Controls.follow;
import static dev.farfield.acceptance.support.Controls.press;
import static dev.farfield.acceptance.support.Controls.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A project manager tells a pass that is approved and still true from a draft's, and from one that no longer holds. */
class StandingIT {
    private static final String WOULD_FAIL = "Was approved, but would fail today";

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void anApprovedPassThatNoLongerHoldsSaysSoEverywhereWithItsCauseAndTheNextStep() throws IOException {
        String name = Server.unique("Story");
        String stale = name + " stale";
        long sound = device(name + " sound", name + " chip", 20);
        long changed = device(stale, name + " whip", 30);
        approve(sound);
        approve(changed);
        engineer()
                .post("/api/v1/devices/" + changed + "/revisions/A/reports", Map.of())
                .expect(201);
        long project = project(name, List.of("fcc"), List.of(sound, changed));
        Page page = browsers.logIn(Role.ENGINEER);

        page.navigate("/certification?market=fcc&project=" + project + "&device=" + changed);
        choose(page, "Progress", "Granted");
        field(page, "Filing or grant id").fill("2ABC-S1");
        field(page, "Date").fill("2020-01-02");
        press(page, "Save");
        assertThat(page.locator("#status .success")).hasText("Approved and still true");
        assertThat(row(page, "#matrix", stale)).containsText("Granted for revision A, 2ABC-S1");

        // Derived: 30 dBm into 12 dBi at 20 cm is 3.153 mW/cm², against the FCC's 1.
        changeGain(changed, name + " whip", 12);
        long draft = device(name + " draft", name + " chip", 20);
        engineer()
                .post("/api/v1/projects/" + project + "/devices", Map.of("deviceIds", List.of(draft)))
                .ok();
        page.reload();
        assertThat(page.locator("#status")).hasText("Fail");
        assertThat(row(page, "#blockers", stale))
                .containsText(Pattern.compile(WOULD_FAIL + "\\s*315.3 %[\\s\\S]*whip[\\s\\S]*Start a new revision"));
        assertThat(row(page, "#blockers", stale)).containsText("To act: engineer");
        assertThat(page.locator("#concerns")).containsText("Granted for revision A: needs a look");
        assertThat(page.locator("#matrix .standing.success")).hasText(new String[] {"Approved and still true", "Pass"});
        assertThat(row(page, "#matrix", name + " draft")).containsText("Passes as a draft");
        Browsers.assertAccessible(page);
        Browsers.step(page, "standing-project");
        assertExported(page, WOULD_FAIL, "Approved and still true", "Passes as a draft");

        follow(page, "3 devices");
        assertThat(page.locator("tbody .standing"))
                .hasText(new String[] {"Passes as a draft", "Approved and still true", WOULD_FAIL});
        assertThat(row(page, "main", stale).locator(".projects")).hasText(name);
        Browsers.step(page, "standing-devices");
        assertExported(page, WOULD_FAIL, "Start a new revision");

        for (String address : List.of(
                "/search?q=" + stale,
                "/what-if?to=eu&project=" + project,
                "/revisions?id=" + changed,
                "/history?device=" + changed,
                "/compare?from=" + sound + "&to=" + changed,
                "/reports?id=" + changed,
                "/review?id=" + changed)) {
            page.navigate(address);
            assertThat(page.locator("main")).containsText(WOULD_FAIL);
        }
        assertThat(row(page, "#result", "FCC")).containsText(Pattern.compile("Pass\\s+31.5 %\\s+Fail\\s+315.3 %"));
        assertThat(page.locator("main")).not().containsText("Issue the report");

        press(page, "Start a new draft");
        page.navigate("/devices?status=out-of-date&q=" + name);
        assertThat(row(page, "main", stale))
                .containsText(Pattern.compile("Fails as a draft\\s+Revision A:\\s+" + WOULD_FAIL));
    }

    @Test
    void aProjectThatPinsAFailingRevisionBehindAnApprovedOneNamesItsOwner() {
        String name = Server.unique("Pinned");
        long device = device(name, name, 36);
        long project = engineer()
                .post("/api/v1/projects", Map.of("name", name, "owner", name + " lead", "ruleSets", List.of("fcc")))
                .createdId();
        String members = "/api/v1/projects/" + project + "/devices";
        engineer().post(members, Map.of("deviceIds", List.of(device))).ok();
        engineer()
                .with("If-Match", "\"0\"")
                .put(members + "/" + device, Map.of("pinnedRevision", "A"))
                .ok();
        String revisions = "/api/v1/devices/" + device + "/revisions";
        JsonNode weaker = engineer().get(revisions + "/A").json();
        ((ObjectNode) weaker.at("/radios/0/modes/1/power")).put("dBm", 20);
        engineer().post(revisions, weaker).expect(201);
        approve(device, "B");

        Server server = Server.shared();
        Assertions.assertThat(server.http()
                        .withSession(server.user(Role.VIEWER), Server.PASSWORD)
                        .get("/project?id=" + project)
                        .text())
                .contains("To act: <strong>" + name + " lead, who owns this project");
    }

    @Test
    void aDeviceWithNoRadiosIsIncomplete() {
        String model = Server.unique("Empty");
        Map<String, Object> file =
                Map.of("format", 1, "model", model, "distanceCm", 20, "ruleSets", List.of("fcc"), "radios", List.of());
        long device = engineer().post("/api/v1/devices", file).createdId();
        long project = project(model, List.of("fcc"), List.of(device));
        Page page = browsers.logIn(Role.VIEWER);

        for (String address : List.of(
                "/devices?q=" + model, "/project?id=" + project, "/review?id=" + device, "/revisions?id=" + device)) {
            page.navigate(address);
            assertThat(page.locator("main")).containsText("Incomplete");
            assertThat(page.locator("main :is(.standing, .verdict):has-text('Needs testing')"))
                    .hasCount(0);
        }
    }

    private static void assertExported(Page page, String... words) throws IOException {
        Assertions.assertThat(Files.readString(export(page, "CSV"))).contains(words);
    }
}
