package dev.farfield.acceptance.review;

import static dev.farfield.acceptance.support.Controls.choose;
import static dev.farfield.acceptance.support.Controls.field;
import static dev.farfield.acceptance.support.Controls.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** The example camera under a name of its own, and the steps that users take with it. It passes at 26 dBm. */
record Camera(long id, String model) {

    static Camera create() throws IOException {
        String model = Server.unique("Camera");
        String file = Files.readString(Cli.ROOT.resolve("examples/story/A.json"))
                .replace("Outdoor camera", model)
                .replace("3 dBi whip", model + " whip")
                .replace("EX-WH-3", model);
        return new Camera(
                Server.shared().api(Role.ENGINEER).post("/api/v1/devices", file).createdId(), model);
    }

    void open(Page page, String path, String revision) {
        page.navigate(path + "?id=" + id + "&revision=" + revision);
    }

    /** Types into the first cell of that column on the device page. */
    void enter(Page page, String revision, String column, String value) {
        open(page, "/device", revision);
        page.locator("#grid tr.mode input[name=" + column + "]").first().fill(value);
        page.keyboard().press("Enter");
        page.waitForSelector(
                "#outcome[data-status=saved]",
                new Page.WaitForSelectorOptions().setState(WaitForSelectorState.ATTACHED));
    }

    void submit(Page engineer, String revision) {
        open(engineer, "/review", revision);
        press(engineer, "Submit for review");
        engineer.getByText("Submitted for review.").waitFor();
    }

    void approve(Page reviewer, String revision) {
        open(reviewer, "/review", revision);
        reviewer.getByRole(AriaRole.CHECKBOX).all().forEach(Locator::check);
        press(reviewer, "Approve");
        reviewer.getByText("Approved and frozen.").waitFor();
    }

    /** Records the FCC's grant for the current revision, in a project of its own. */
    void grant(Page engineer, String number) {
        Http api = Server.shared().api(Role.ENGINEER);
        long project = api.post("/api/v1/projects", Map.of("name", model, "ruleSets", List.of("fcc")))
                .createdId();
        api.post("/api/v1/projects/" + project + "/devices", Map.of("deviceIds", List.of(id)))
                .ok();
        engineer.navigate("/certification?market=fcc&project=" + project + "&device=" + id);
        choose(engineer, "Progress", "Granted");
        field(engineer, "Filing or grant id").fill(number);
        field(engineer, "Date").fill("2020-01-02");
        press(engineer, "Save");
    }

    void changeWhipInCatalogue(double dBi) {
        Http api = Server.shared().api(Role.ENGINEER);
        String status = "/api/v1/devices/" + id + "/revisions/A/status";
        String antenna = "/api/v1/antennas/"
                + api.get(status).ok().json().get("catalogueIds").get(model + " whip");
        var gains = List.of(Map.of("fromMHz", 2400, "toMHz", 2500, "dBi", dBi));
        api.with("If-Match", api.get(antenna).ok().header("ETag"))
                .put(antenna, Map.of("name", model + " whip", "gains", gains))
                .ok();
    }

    void startRevision(Page engineer, String reason) {
        engineer.navigate("/revisions?id=" + id);
        press(engineer, "New revision");
        field(engineer, "Reason (optional)").fill(reason);
        press(engineer, "Start revision");
        engineer.waitForURL("**/device?*");
    }
}
