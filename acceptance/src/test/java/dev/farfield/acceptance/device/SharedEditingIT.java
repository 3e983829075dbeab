package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SharedEditingIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void twoTabsEditingAtOnceLoseNeitherEdit() {
        DeviceScreen first = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        DeviceScreen second = DeviceScreen.open(first.page().context().newPage(), first.id());
        first.enter("Power of Wi-Fi b", "23");
        first.awaitSaved();

        second.enter("Power of Wi-Fi g", "19");

        assertThat(second.page().locator("#trouble")).containsText("changed while you had it open");
        assertThat(second.labelled("Power of Wi-Fi b")).hasValue("23");
        assertThat(second.labelled("Power of Wi-Fi g")).hasValue("19");
        assertThat(second.storedWifiDbm(1)).isEqualTo(18);
        Browsers.assertAccessible(second.page());
        second.button("Save mine").click();
        second.awaitSaved();
        assertThat(List.of(second.storedWifiDbm(0), second.storedWifiDbm(1))).containsExactly(23.0, 19.0);

        first.enter("Power of Wi-Fi g", "10");
        assertThat(first.labelled("Power of Wi-Fi g")).hasAccessibleDescription(Pattern.compile("saved value is 19"));
        first.button("Discard mine").click();
        assertThat(first.labelled("Power of Wi-Fi g")).hasValue("19");

        first.enter("Name of Wi-Fi g", "OFDM");
        assertThat(first.row("OFDM")).isVisible();
        second.enter("Power of Wi-Fi g", "12");
        assertThat(second.page().locator("#trouble")).containsText("can no longer be saved here: Power of Wi-Fi g: 12");
        assertThat(second.storedWifiDbm(1)).isEqualTo(19);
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
        assertThat(engineer.page().locator(".device-header")).containsText("In review");

        DeviceScreen.open(engineer.page(), engineer.id());
        assertThat(engineer.labelled("Power of Wi-Fi b")).not().isEditable();
        engineer.button("New draft from this").click();
        assertThat(engineer.page().locator(".device-header")).containsText("Revision B");
        assertThat(engineer.labelled("Power of Wi-Fi b")).isEditable();
        assertThat(engineer.labelled("Power of Wi-Fi b")).hasValue("22");

        engineer.page().locator("#more summary").click();
        engineer.button("Archive the device").click();
        assertThat(engineer.page().locator("#heading")).containsText("this device is archived");
        assertThat(engineer.labelled("Power of Wi-Fi b")).not().isEditable();
    }
}
