package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UndoAndRangeIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void undoTakesBackWholeActionsAndNeverPartOfAFigure() {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        Page page = screen.page();
        JsonNode original = screen.stored();
        screen.labelled("Power of Wi-Fi b").focus();
        screen.type("24\n");
        screen.button("Delete Wi-Fi g").click();
        assertThat(screen.row("g")).hasCount(0);
        screen.press("Control+z");
        assertThat(screen.row("g")).isVisible();
        page.locator("h1").click();
        screen.awaitSaved();
        assertThat(List.of(screen.storedWifiDbm(0), screen.storedWifiDbm(1))).containsExactly(24.0, 18.0);

        screen.paste(
                "Name of a new mode of Zigbee", "Power (mW)\tMode\tFrequency (GHz)\n100\tone\t2.44\n10\ttwo\t2.45\n");
        assertThat(screen.labelled("Power of Zigbee two")).hasValue("10");
        screen.button("Remove radio Wi-Fi").click();
        assertThat(screen.row("b")).hasCount(0);
        JsonNode last = screen.stored();
        page.reload();
        screen.press("Control+z", "Control+z", "Control+z");
        assertThat(screen.labelled("Power of Wi-Fi b")).hasValue("21.5");
        assertThat(screen.stored()).isEqualTo(original);

        screen.press("Control+y", "Control+Shift+z");
        screen.button("Redo").click();
        assertThat(screen.row("b")).hasCount(0);
        assertThat(screen.stored()).isEqualTo(last);
        assertThat(Server.shared()
                        .api(Role.VIEWER)
                        .get("/api/v1/devices/" + screen.id() + "/history")
                        .ok()
                        .text())
                .contains("Undid a change", "Redid a change");
    }

    @Test
    void aRangeIsCopiedFilledDownAndCleared() {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        Page page = screen.page();
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        screen.labelled("Tolerance of Wi-Fi b").focus();
        screen.type("+/-1");
        screen.press("Shift+ArrowDown", "Shift+ArrowDown", "Control+d");
        assertThat(page.locator("#grid .eirp")).hasText(new String[] {"24.50", "21.00", "7.50"});
        Browsers.assertAccessible(page);

        screen.press("Shift+ArrowLeft", "Shift+ArrowLeft", "Control+c");
        assertThat(page.evaluate("navigator.clipboard.readText()"))
                .isEqualTo("2412–2462\t21.5\t1\n2412–2462\t18\t1\n2405–2480\t6.5\t1\n");
        screen.press("Delete");
        assertThat(page.locator("#trouble")).containsText("Nothing was changed");
        screen.button("Dismiss").click();

        screen.labelled("Tolerance of Wi-Fi g").dragTo(screen.labelled("Tolerance of Zigbee O-QPSK"));
        screen.press("Delete");
        assertThat(page.locator("#grid .eirp")).hasText(new String[] {"24.50", "20.00", "6.50"});

        screen.labelled("Name of Wi-Fi b").dragTo(screen.labelled("Duty of Wi-Fi g"));
        screen.press("Control+x");
        assertThat(page.locator("#grid .eirp")).hasCount(1);
        screen.labelled("Name of a new mode of Zigbee").click();
        screen.press("Control+v");
        assertThat(page.locator("#grid .eirp")).hasText(new String[] {"6.50", "24.50", "20.00"});
    }
}
