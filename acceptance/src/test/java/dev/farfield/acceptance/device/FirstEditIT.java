package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.PackagedServer;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A new installation from its first login to a restart. It needs a server of its own, with no devices. */
class FirstEditIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void theGatewayFailsAtHigherPowerAndStillDoesAfterARestart() {
        try (PackagedServer server = PackagedServer.startAsShipped()) {
            Page page = browsers.logIn(server, "admin");
            page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(Pattern.compile("examples")))
                    .click();
            assertThat(page.locator("main")).not().containsText("No devices yet");
            page.navigate("/devices");
            page.getByText("Smart-home gateway").click();
            DeviceScreen screen = new DeviceScreen(
                    page, Long.parseLong(page.locator("#outcome").getAttribute("data-id")));
            assertThat(screen.verdict("fcc")).containsText(Pattern.compile("Pass\\s+4.54 %"));

            screen.enter("Power of Wi-Fi 802.11", "35");
            assertThat(screen.verdict("fcc")).containsText(Pattern.compile("Pass\\s+99.8 %"));
            screen.enter("Power of Wi-Fi 802.11", "35.1");
            assertThat(screen.verdict("fcc")).containsText(Pattern.compile("Fail\\s+102.1 %"));

            page.close();
            server.restart();
            Assertions.assertThat(server.data().resolve("runtime/server/classes.jsa"))
                    .isNotEmptyFile();

            DeviceScreen again = DeviceScreen.open(browsers.logIn(server, "admin"), screen.id());
            assertThat(again.labelled("Power of Wi-Fi 802.11")).hasValue("35.1");
            assertThat(again.verdict("fcc")).containsText("Fail");
        }
    }
}
