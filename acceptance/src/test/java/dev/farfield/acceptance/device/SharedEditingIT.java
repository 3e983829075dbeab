package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Route;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SharedEditingIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void editsToDifferentCellsBothHoldAndToOneCellAreNeverOverwrittenUnasked() {
        DeviceScreen first = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        DeviceScreen second = DeviceScreen.open(
                browsers.logIn(Server.shared(), Server.shared().newUser(Role.ENGINEER)), first.id());
        // A hidden tab does not ask for changes, so the second page hears of them only when it saves.
        second.page().evaluate("() => { Object.defineProperty(document, 'hidden', {value: true}); }");

        first.enter("Power of Wi-Fi b", "23");
        first.enter("Name of Wi-Fi g", "OFDM");
        first.awaitSaved();
        second.labelled("Power of Wi-Fi g").focus();
        second.type("19\t1");
        assertThat(second.labelled("Tolerance of Wi-Fi OFDM")).isFocused();
        second.type(".5\n");
        second.awaitSaved();
        assertThat(List.of(second.storedWifiDbm(0), second.storedWifiDbm(1))).containsExactly(23.0, 19.0);
        assertThat(first.labelled("Tolerance of Wi-Fi OFDM")).hasValue("1.5");

        first.enter("Power of Wi-Fi b", "40");
        first.awaitSaved();
        second.enter("Power of Wi-Fi b", "10");
        assertThat(second.labelled("Power of Wi-Fi b")).hasAccessibleDescription(Pattern.compile("saved value is 40"));
        assertThat(second.verdict("fcc")).containsText("Fail");
        assertThat(second.storedWifiDbm(0)).isEqualTo(40);
        Browsers.assertAccessible(second.page());

        // The first user is typing in that cell when the second insists.
        first.labelled("Power of Wi-Fi b").fill("11");
        second.button("Save mine").click();
        assertThat(first.labelled("Power of Wi-Fi b")).hasAccessibleDescription(Pattern.compile("saved value is 10"));
        assertThat(first.verdict("fcc")).containsText("Pass");
        first.button("Discard mine").click();

        // Of the first user's steps, the 40 has been changed since, and the rename has not.
        first.button("Undo").click();
        assertThat(first.page().locator("#trouble")).containsText("Could not undo \"Power of Wi-Fi b\"");
        first.button("Undo").click();
        assertThat(first.labelled("Power of Wi-Fi g")).hasValue("19");
        assertThat(first.storedWifiDbm(0)).isEqualTo(10);

        first.button("Delete Wi-Fi g").click();
        assertThat(first.row("g")).hasCount(0);
        second.enter("Power of Wi-Fi OFDM", "12");
        assertThat(second.page().locator("#trouble"))
                .containsText("can no longer be saved here: Power of Wi-Fi OFDM: 12");
    }

    @Test
    void anEditOutlastsALostConnectionAndALostLogin() {
        browsers.allowConsoleError("ERR_FAILED");
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        screen.page().route("**/device", Route::abort);

        screen.enter("Power of Wi-Fi b", "23");

        assertThat(screen.page().locator("#trouble")).containsText("Your marked edit is not saved");
        screen.page().unroute("**/device");
        screen.button("Save mine").click();
        screen.awaitSaved();
        assertThat(screen.storedWifiDbm(0)).isEqualTo(23);

        browsers.allowConsoleError("401");
        screen.page().context().clearCookies();
        screen.enter("Power of Wi-Fi b", "24");
        assertThat(screen.page().locator("#trouble")).containsText("You are logged out");
        DeviceScreen login = new DeviceScreen(screen.page().context().newPage(), 0);
        login.page().navigate("/login");
        login.page().fill("#username", Server.shared().user(Role.ENGINEER));
        login.page().fill("#password", Server.PASSWORD);
        login.button("Log in").click();
        login.page().waitForURL(url -> !url.contains("/login"));
        screen.button("Save mine").click();
        screen.awaitSaved();
        assertThat(screen.storedWifiDbm(0)).isEqualTo(24);
    }

    @Test
    void anOpenPageShowsCommentsAndThatAnApprovedPassNoLongerHolds() {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.VIEWER));
        Http engineer = Server.shared().api(Role.ENGINEER);
        Http reviewer = Server.shared().api(Role.REVIEWER);
        String revision = "/api/v1/devices/" + screen.id() + "/revisions/A";
        latest(engineer, revision).post(revision + "/submit", Map.of()).ok();
        JsonNode status = engineer.get(revision + "/status").ok().json();
        latest(reviewer, revision)
                .post(
                        revision + "/approve",
                        Map.of("acknowledged", status.get("cautions").findValuesAsText("key")))
                .ok();
        String antenna = "/api/v1/antennas/" + status.at("/catalogueIds/PCB");
        var gains = List.of(Map.of("fromMHz", 2400, "toMHz", 2500, "dBi", 16));
        latest(engineer, antenna)
                .put(antenna, Map.of("name", "PCB", "gains", gains))
                .ok();

        // 37.5 dBm at 20 cm is 111.87 %, and Zigbee adds 0.09 %.
        assertThat(screen.verdict("fcc"))
                .containsText(Pattern.compile("Fail today\\s+112.0 %[\\s\\S]*Recorded: Pass, 4.54 %"));
        assertThat(screen.page().locator("#heading"))
                .containsText(Pattern.compile("would fail today.*Antenna PCB.*Start a new revision"));
        Browsers.assertAccessible(screen.page());

        DeviceScreen draft = DeviceScreen.ofNewGateway(screen.page());
        reviewer.post(
                        "/api/v1/devices/" + draft.id() + "/revisions/A/comments",
                        Map.of("radio", "Wi-Fi", "mode", "g", "text", "Which datasheet?"))
                .ok();
        assertThat(draft.page().locator("#open-comments")).containsText("Wi-Fi / g: Which datasheet?");
        assertThat(draft.row("g").locator(".commented")).isVisible();
        Browsers.assertAccessible(draft.page());
    }

    private static Http latest(Http client, String path) {
        return client.with("If-Match", client.get(path).ok().header("ETag"));
    }

    @Test
    void viewersAndSubmittedRevisionsAreReadOnlyUntilANewDraft() {
        DeviceScreen engineer = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        DeviceScreen viewer = DeviceScreen.open(browsers.logIn(Role.VIEWER), engineer.id());
        assertThat(viewer.labelled("Power of Wi-Fi b")).not().isEditable();
        assertThat(viewer.button("New draft from this")).hasCount(0);
        Browsers.assertAccessible(viewer.page());

        engineer.page().locator("#reason").fill("Measured again");
        engineer.enter("Power of Wi-Fi b", "22");
        engineer.page().locator("#heading .tabs").getByText("History").click();
        assertThat(engineer.page().locator("main")).containsText("Measured again");
        engineer.page().navigate("/review?id=" + engineer.id() + "&revision=A");
        engineer.button("Submit for review").click();
        assertThat(engineer.page().locator(".device-header")).containsText("in review");

        DeviceScreen.open(engineer.page(), engineer.id());
        assertThat(engineer.labelled("Power of Wi-Fi b")).not().isEditable();
        engineer.button("New draft from this").click();
        assertThat(engineer.page().locator(".device-header")).containsText("Revision B");
        assertThat(engineer.labelled("Power of Wi-Fi b")).isEditable();
        assertThat(engineer.labelled("Power of Wi-Fi b")).hasValue("22");

        engineer.menu("More", "Archive the device");
        assertThat(engineer.page().locator("#heading")).containsText("this device is archived");
        assertThat(engineer.labelled("Power of Wi-Fi b")).not().isEditable();
    }
}
