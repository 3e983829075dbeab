package dev.farfield.acceptance.portfolio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.support.Controls.choose;
import static dev.farfield.acceptance.support.Controls.field;
import static dev.farfield.acceptance.support.Controls.follow;
import static dev.farfield.acceptance.support.Controls.go;
import static dev.farfield.acceptance.support.Controls.press;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Controls;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An engineer, a reviewer and a project manager pass one product between them. */
class SharedWorkIT {
    private static final Server SERVER = Server.shared();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Http api = SERVER.api(Role.ENGINEER);
    private final String model = Server.unique("Door sensor");

    @Test
    void aRevisionGoesToItsReviewerWithItsEvidenceAndComesBackWithAComment() throws IOException {
        long id = device();
        String reviewerName = SERVER.newUser(Role.REVIEWER);
        Page engineer = browsers.logIn(SERVER, SERVER.newUser(Role.ENGINEER));
        assertThat(engineer.locator("#yours")).containsText("Nothing waits for you.");

        engineer.navigate("/evidence?id=" + id);
        assertThat(engineer.locator(".notice.warning")).containsText("SAR 24/7");
        look(engineer, "evidence-none");
        engineer.setInputFiles("#attach input[type=file]", new FilePayload("empty.txt", "text/plain", new byte[0]));
        assertThat(engineer.locator("#sending")).containsText("empty.txt was not attached. It is empty.");
        choose(engineer, "Evidence of", "Outside result SAR 24/7");
        engineer.setInputFiles("#attach input[type=file]", new FilePayload[] {
            new FilePayload("Prüfbericht 100%.html", "text/html", "<h1>SAR</h1>".getBytes(StandardCharsets.UTF_8)),
            new FilePayload("wrong.txt", "text/plain", new byte[1])
        });
        assertThat(engineer.locator("#files tbody tr")).hasCount(2);
        look(engineer, "evidence");
        Controls.pressAndConfirm(engineer, "Remove wrong.txt");
        assertThat(engineer.locator("#files tbody tr")).hasCount(1);
        assertThat(engineer.locator("#files")).containsText("Outside result SAR 24/7");

        follow(engineer, "Review");
        choose(engineer, "Reviewer", reviewerName);
        press(engineer, "Submit for review");
        assertThat(engineer.locator("#sign-off")).containsText("to " + reviewerName);

        Page reviewer = browsers.logIn(SERVER, reviewerName);
        assertThat(reviewer.locator("#yours .review").first()).containsText("asked you");
        reviewer.click("#yours a:text('" + model + "')");
        var download = reviewer.waitForDownload(() -> reviewer.click("#evidence .file a"));
        assertThat(download.suggestedFilename()).isEqualTo("Prüfbericht 100%.html");
        assertThat(download.path()).hasContent("<h1>SAR</h1>");
        choose(reviewer, "Comment on", "Wi-Fi / 802.11b/g");
        field(reviewer, "New comment").fill("Is this the tune-up limit?");
        press(reviewer, "Add comment");
        look(reviewer, "review-comments");
        field(reviewer, "Comment (needed to return it)").fill("See the comment");
        press(reviewer, "Return to engineer");

        engineer.navigate("/");
        assertThat(engineer.locator("#yours .returned")).containsText("1 open comment");
        engineer.click("#yours .returned a");
        assertThat(engineer.locator("main")).containsText("Is this the tune-up limit?");
        engineer.navigate("/review?id=" + id);
        field(engineer, "Reply").fill("Yes, from the declaration");
        press(engineer, "Resolve");
        assertThat(engineer.locator("#comments")).containsText("Yes, from the declaration");
        reviewer.reload();
        press(reviewer, "Reopen");
        assertThat(reviewer.locator("#comments .badge")).hasText("1 open");
    }

    @Test
    void aManagerKeepsACustomerAndIsShownWhatGotWorse() {
        String customer = Server.unique("Harbour Controls");
        String managerName = SERVER.newUser(Role.ENGINEER);
        long id = device();
        Page manager = browsers.logIn(SERVER, managerName);
        manager.navigate("/customer-edit");
        field(manager, "Name").fill(customer);
        field(manager, "Address").fill("1 Quay Road\nPort Town");
        field(manager, "Email").fill("desk at harbour");
        press(manager, "Save customer");
        assertThat(manager.locator(".ui-dialog:visible")).containsText("Must be one address");
        field(manager, "Email").fill("desk@harbour.example");
        press(manager, "Save customer");
        look(manager, "customer-none");
        String customerPage = manager.url();
        follow(manager, "New project");
        field(manager, "Name").fill("Harbour launch");
        field(manager, "Due date").fill("2020-01-31");
        press(manager, "Save project");
        api.post(
                        "/api/v1/projects/" + manager.url().replaceFirst(".*=", "") + "/devices",
                        Map.of("deviceIds", List.of(id)))
                .ok();
        follow(manager, customer);
        assertThat(manager).hasURL(customerPage);
        assertThat(manager.locator("#devices")).containsText(model);
        look(manager, "customer");
        manager.navigate("/search?q=" + customer.replace(' ', '+'));
        assertThat(manager.locator("#customers")).containsText("desk@harbour.example");
        go(manager, "Library", "Customers");
        look(manager, "customers");

        String draft = "/api/v1/devices/" + id + "/revisions/A";
        api.with("If-Match", api.get(draft).header("ETag"))
                .put(draft, deviceFile(40))
                .ok();
        manager.navigate("/");
        assertThat(manager.locator("#yours .setback")).containsText("Fails as a draft");
        assertThat(manager.locator("#yours .due")).containsText("Overdue");
        look(manager, "yours");
        press(manager, "Seen: " + model + " in Harbour launch");
        assertThat(manager.locator("#yours li")).hasCount(1);

        manager.navigate("/account");
        field(manager, "Email address").fill("office@lab.example");
        press(manager, "Save mail settings");
        look(manager, "account-mail");
        manager.getByText("Send a mail when").click();
        press(manager, "Save mail settings");
        assertThat(SERVER.api(Role.ADMINISTRATOR)
                        .get("/api/v1/users/" + managerName + "/mail")
                        .text()
                        .strip())
                .isEqualTo("{\"address\":\"office@lab.example\",\"wanted\":false}");
    }

    private static void look(Page page, String name) {
        Browsers.assertAccessible(page);
        Browsers.step(page, name);
    }

    private long device() {
        return api.post("/api/v1/devices", deviceFile(20)).createdId();
    }

    private String deviceFile(double dBm) {
        return """
                {"format": 1, "model": "%s", "distanceCm": 20, "ruleSets": ["fcc"], "radios": [
                  {"name": "Wi-Fi", "modes": [{"name": "802.11b/g", "fromMHz": 2412, "power": {"kind": "eirp", "dBm": %s}}]},
                  {"name": "BLE", "modes": [{"name": "1M", "fromMHz": 2402, "power": {"kind": "eirp", "dBm": 4},
                    "evaluations": [{"ruleSet": "fcc", "value": 0.1, "limit": 1.6, "unit": "W/kg", "reference": "SAR 24/7"}]}]}]}
                """.formatted(model, dBm);
    }
}
