package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Controls;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GridEntryIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void resultsFollowTypingThatOutrunsTheServerWithNoLostKeyOrFocus() {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        Page page = screen.page();
        assertThat(screen.verdict("fcc")).containsText("4.54 %");
        Browsers.assertAccessible(page);
        List<Route> delayed = new ArrayList<>();
        page.route("**/device", delayed::add);

        screen.labelled("Name of Wi-Fi b").focus();
        screen.type("DSSS\t2437\t27\t1\n2\n0.");
        page.waitForCondition(() -> !delayed.isEmpty());
        page.unroute("**/device");

        assertThat(screen.row("g").locator(".eirp")).hasText("22.00");
        assertThat(screen.labelled("Tolerance of Zigbee O-QPSK")).isFocused();
        screen.type("5\n");
        screen.awaitSaved();
        // 27 + 1 + 2 dB is 1 W, and 1000 mW / (4π × 400 cm²) is 0.1989 mW/cm².
        assertThat(screen.row("DSSS").locator("td.num"))
                .containsText(new String[] {"28.00", "2.00", "30.00", "0.1989", "19.9 %"});
        assertThat(screen.verdict("fcc")).containsText("20.0 %");
        assertThat(screen.stored().at("/radios/1/modes/0/power/toleranceDb").asDouble())
                .isEqualTo(0.5);

        screen.labelled("Power of Wi-Fi g").focus();
        page.keyboard().press("ArrowUp");
        page.keyboard().press("ArrowLeft");
        assertThat(screen.labelled("Band of Wi-Fi DSSS")).isFocused();
        page.keyboard().press("Control+d");
        assertThat(screen.labelled("Band of Wi-Fi DSSS (2)")).isFocused();
        screen.button("Delete Wi-Fi DSSS").click();
        assertThat(screen.row("DSSS")).hasCount(0);
    }

    @Test
    void anInvalidValueIsMarkedKeptAndNotSaved() {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        JsonNode before = screen.stored();
        Locator duty = screen.labelled("Duty of Wi-Fi b");

        screen.enter("Duty of Wi-Fi b", "140");

        assertThat(duty).hasAttribute("aria-invalid", "true");
        assertThat(duty).hasAccessibleDescription(Pattern.compile("at most 100 %"));
        assertThat(duty).hasValue("140");
        assertThat(screen.stored()).isEqualTo(before);
        Browsers.assertAccessible(screen.page());

        screen.enter("Power of Wi-Fi b", "20");
        assertThat(screen.row("b").locator(".eirp")).hasText("22.00");
        assertThat(duty).hasValue("140");
        duty.press("Escape");
        assertThat(duty).hasValue("100");

        screen.enter("Band of Wi-Fi g", "5180-5240");
        assertThat(screen.labelled("Band of Wi-Fi g")).hasAccessibleDescription(Pattern.compile("does not cover"));
        screen.enter("Antennas of Wi-Fi g", "Whip");
        screen.awaitSaved();
        assertThat(screen.stored().at("/radios/0/modes/1/fromMHz").asDouble()).isEqualTo(5180);
    }

    @Test
    void aPastedBlockIsSavedWholeOrNotAtAll() {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));

        screen.paste("Power of Wi-Fi b", "10\tsome\r\nlots\t1\r\n");
        assertThat(screen.page().locator("#trouble"))
                .containsText(Pattern.compile("Nothing was pasted. Row 1, tolerance.*\\s+Row 2, power"));
        assertThat(screen.storedWifiDbm(0)).isEqualTo(21.5);

        screen.paste("Name of Wi-Fi g", "g\t2412-2462\t17\r\nn\t2422-2452\t15 / 15\r\n");
        assertThat(screen.labelled("Antennas of Wi-Fi n")).hasValue("PCB + PCB");
        assertThat(screen.storedWifiDbm(1)).isEqualTo(17);
    }

    @Test
    void aModeTakesAnotherKindOfPowerItsDetailsAndAnotherRadio() {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));

        screen.labelled("Kind of power of Zigbee O-QPSK").selectOption("field");
        screen.enter("Power of Zigbee O-QPSK", "95.23 @ 3");
        assertThat(screen.row("O-QPSK").locator(".eirp")).hasText("0.00");

        screen.labelled("Duty of Wi-Fi g").fill("25");
        screen.page().keyboard().press("Alt+Enter");
        screen.labelled("Duty basis").fill("One slot in four");
        screen.page().getByLabel("Correlated chains").uncheck();
        screen.button("Move to that radio").click();
        assertThat(screen.labelled("Duty of Zigbee g")).hasValue("25");
        JsonNode moved = screen.stored().at("/radios/1/modes/1");
        assertThat(moved.get("dutyBasis").asText()).isEqualTo("One slot in four");
        assertThat(moved.get("correlated").asBoolean()).isFalse();
    }

    @Test
    void aCatalogueAntennaReplacesAnotherInEveryMode() {
        String panel = Server.unique("Panel");
        Server.shared()
                .api(Role.ENGINEER)
                .post("/api/v1/devices", """
                {"format": 1, "model": "%1$s", "distanceCm": 20,
                 "antennas": [{"name": "%1$s", "partNumber": "%1$s", "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 8}]}],
                 "radios": [{"name": "R", "modes": [{"name": "M", "fromMHz": 2440, "power": {"kind": "eirp", "dBm": 0}}]}]}
                """.formatted(panel))
                .expect(201);
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));

        screen.button("Replace antenna PCB").click();
        Controls.pick(screen.page(), "From the catalogue", panel);

        assertThat(screen.page().locator("#grid .eirp")).hasText(new String[] {"29.50", "26.00", "6.50"});
    }

    @Test
    void aDeviceIsBuiltFromNothing() {
        String library = Server.unique("Module");
        DeviceScreen.newGateway(library);
        Page page = browsers.logIn(Role.ENGINEER);
        DeviceScreen form = new DeviceScreen(page, 0);
        page.navigate("/device-new");
        form.button("Create device").click();
        assertThat(page.locator(".field").first()).containsText("Must not be empty");
        Browsers.assertAccessible(page);
        form.enter("Model", Server.unique("Tracker <b>"));
        DeviceScreen screen = DeviceScreen.reached(page);
        assertThat(screen.verdict("fcc")).containsText("Incomplete");
        Browsers.assertAccessible(page);

        screen.button("Add antenna…").click();
        screen.labelled("Name").fill("Chip");
        screen.labelled("Band 1").fill("800-1000");
        screen.enter("Gain 1, dBi", "high");
        assertThat(page.locator("#new-antenna")).containsText("\"high\" is not a number");
        Browsers.assertAccessible(page);
        page.locator("[name=gain1]").fill("3");
        page.keyboard().press("Enter");
        assertThat(page.locator("#panel-dialog")).isHidden();
        screen.enter("Cable loss of Chip", "1");
        screen.enter("Name of a new radio", "LoRa");
        assertThat(screen.labelled("Name of a new mode of LoRa")).isFocused();
        screen.type("EU\t868\t14\t1\nUS\t902-928\t20\n");
        assertThat(page.locator("#grid .eirp")).hasText(new String[] {"17.00", "22.00"});

        screen.button("Copy a radio…").click();
        Controls.pick(screen.page(), "Device to copy from", library);
        screen.button("Copy Wi-Fi").click();
        assertThat(screen.labelled("Module FCC ID of Wi-Fi")).hasValue("ABC-WM1");
        assertThat(screen.verdict("fcc")).containsText("LoRa US + Wi-Fi b");

        screen.labelled("All radios can transmit at once").uncheck();
        page.locator("#group-0").getByLabel("Wi-Fi").uncheck();
        assertThat(screen.verdict("fcc")).not().containsText("Wi-Fi");
        page.locator("#markets").click();
        assertThat(page.locator("#market-ised-5")).containsText("Superseded");
        page.locator("[data-edit=market][data-market=japan] input").check();
        assertThat(screen.verdict("japan")).containsText("Pass");
        Browsers.assertAccessible(page);
        screen.press("Escape");
        screen.enter("Name of radio LoRa", "Sub-GHz");
        screen.awaitSaved();
        assertThat(screen.stored().get("simultaneous")).hasToString("[[\"Sub-GHz\"]]");

        screen.menu("More", "Copy as a new device…");
        screen.enter("Model", "Tracker Mini");
        assertThat(page.locator("h1")).hasText("Tracker Mini");
        assertThat(screen.labelled("Power of Sub-GHz US")).hasValue("20");
    }
}
