package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnalysisIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void aResultOpensToItsWorkingAndHeadroom() {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        Page page = screen.page();
        assertThat(page.locator("#analysis .chart"))
                .hasAttribute("data-chart", Pattern.compile("Stated distance, 20 cm"));
        assertThat(page.locator("#analysis .chart canvas")).isVisible();
        assertThat(page.locator(".share").first()).containsText("Wi-Fi: 4.45 %");

        screen.row("b").locator("[data-market=fcc]").click();
        assertThat(page.locator("#panel .steps")).containsText("0.04454 mW/cm²");
        assertThat(page.locator("#panel .steps")).containsText("1.1310");
        Browsers.assertAccessible(page);
        screen.button("Close").click();
        screen.verdict("fcc").click();
        assertThat(page.locator("#panel .steps")).containsText("Zigbee");
        page.keyboard().press("Escape");

        // 4.454 % leaves 13.512 dB, on top of 21.5 dBm or 2 dBi.
        page.locator("[data-view=headroom]").click();
        assertThat(page.locator("#view-headroom tbody tr").first())
                .containsText(Pattern.compile("13.51\\s+35.01\\s+15.51"));
        Browsers.assertAccessible(page);
        page.locator("[data-view=gain]").click();
        assertThat(page.locator("#view-gain")).containsText("Limited by exposure only");
        page.reload();
        assertThat(page.locator("#view-gain tbody tr")).containsText(Pattern.compile("2412–2462\\s*15.51"));
    }

    @Test
    void aPortableDeviceNeedsTestingUntilItIsExemptOrMeasured() {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        Page page = screen.page();

        page.locator("#distance").fill("2");
        page.keyboard().press("Enter");

        assertThat(screen.verdict("fcc")).containsText("Needs testing");
        assertThat(page.locator("#findings")).containsText(Pattern.compile("Wi-Fi.*\\d+\\.\\d+ dB"));
        page.locator("[data-view=exemptions]").click();
        assertThat(page.locator("#view-exemptions .badge"))
                .hasText(new String[] {"Not exempt", "Not exempt", "Exempt"});
        Browsers.assertAccessible(page);

        screen.enter("Power of Wi-Fi g", "3");
        screen.labelled("Power of Wi-Fi b").press("Alt+Enter");
        screen.labelled("Value").fill("0.8");
        screen.labelled("Limit").fill("1.6");
        screen.enter("Reference", "SAR report 17");
        assertThat(screen.verdict("fcc")).containsText("Pass");
        assertThat(screen.verdict("eu")).containsText("Needs testing");
        Browsers.assertAccessible(page);
    }

    @Test
    void anAdministratorsCheckOfATableLiftsItsCaution() {
        Page page = browsers.logIn(Role.ADMINISTRATOR);
        long id = Server.shared()
                .api(Role.ENGINEER)
                .post("/api/v1/devices", """
                {"format": 1, "model": "%s", "distanceCm": 20, "environment": "occupational", "ruleSets": ["japan"],
                 "radios": [{"name": "R", "modes": [{"name": "M", "fromMHz": 900, "power": {"kind": "eirp", "dBm": 20}}]}]}
                """.formatted(Server.unique("Reader")))
                .createdId();
        DeviceScreen screen = DeviceScreen.open(page, id);
        assertThat(page.locator("#findings li")).hasCount(2);

        page.navigate("/rules");
        assertThat(page.locator(".chart").first()).hasAttribute("data-chart", Pattern.compile("(\"label\":.*){9}"));
        Browsers.assertAccessible(page);
        page.locator("a[href='/rules?set=japan']").click();
        Browsers.assertAccessible(page);
        page.locator("#japan-occupational").getByText("Record a check").click();
        screen.button("Record the check").click();
        assertThat(page.locator(".field").first()).containsText("Must not be empty");
        Browsers.assertAccessible(page);
        screen.labelled("Checked on").fill("2026-01-15");
        screen.enter("Checked by", "Quality manager");
        assertThat(page.locator("#japan-occupational")).containsText("by Quality manager on 2026-01-15");

        DeviceScreen.open(page, id);
        assertThat(page.locator("#findings li")).hasCount(1);
        page.navigate("/rules?set=japan&check=japan/occupational");
        screen.button("Withdraw the earlier check").click();
        assertThat(page.locator("#japan-occupational .badge")).hasText("Unconfirmed");
    }
}
