package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LongGridIT {
    /** The cells in sight that are out of line with their heading, or too narrow for their figure. */
    private static final String MISFITS = """
            () => {
              const shown = row => [...row.cells].filter(cell => cell.offsetParent);
              const headings = shown(document.querySelector('#grid thead tr'));
              const edge = cell => Math.round(cell.getBoundingClientRect().right);
              const tooWide = part => part.scrollWidth > part.clientWidth + 1;
              return [...headings.filter(tooWide), ...[...document.querySelectorAll('#grid tr[data-mode]')].slice(0, 6)
                .flatMap(row => shown(row).filter((cell, i) => edge(cell) !== edge(headings[i]) || (cell.matches('.num') && tooWide(cell))))]
                .map(cell => cell.className + ': ' + cell.textContent).join('; ');
            }""";

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void columnsLineUpAndHoldTheirFiguresAndARowOutOfSightCanBeEdited() {
        String plain = IntStream.range(0, 120).mapToObj("""
                        {"name": "M%d", "fromMHz": 2412, "antennas": ["PCB"], "power": {"kind": "conducted", "dBm": 10}}"""::formatted).collect(Collectors.joining(","));
        long id = Server.shared()
                .api(Role.ENGINEER)
                .post("/api/v1/devices", """
                {"format": 1, "model": "%s", "distanceCm": 20, "ruleSets": ["fcc", "fcc-v06", "ised-6", "icnirp-2020"],
                 "antennas": [{"name": "PCB", "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 2}]},
                  {"name": "A dipole with a long name", "alternativeTo": "PCB", "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 15}]}],
                 "radios": [{"name": "R", "modes": [
                  {"name": "Huge", "fromMHz": 900, "power": {"kind": "eirp", "dBm": 110}},
                  {"name": "Tiny", "fromMHz": 900, "notIn": ["ca"], "power": {"kind": "erp", "dBm": -120}},
                  {"name": "No gain", "fromMHz": 900, "power": {"kind": "conducted", "dBm": 20}},
                  {"name": "Worn", "fromMHz": 900, "distanceCm": 0.5, "power": {"kind": "eirp", "dBm": 24},
                   "evaluations": [{"ruleSet": "fcc", "value": 1.2, "limit": 1.6, "unit": "W/kg over 1 g", "reference": "7"}]},
                  %s]}]}""".formatted(Server.unique("Long"), plain))
                .createdId();
        DeviceScreen screen = DeviceScreen.open(browsers.logIn(Role.ENGINEER), id);
        Page page = screen.page();

        for (int width : List.of(390, 1280, 1920)) {
            page.setViewportSize(width, 800);

            assertEquals("", page.evaluate(MISFITS), "at " + width + " px");
        }

        // 45 dBm EIRP at 20 cm is 6.291 mW/cm², against 1.
        screen.enter("Power of R M119", "30");
        assertThat(screen.row("M119").locator("[data-market=fcc] .figure")).containsText("629");
        assertThat(screen.row("M119")).isInViewport();

        DeviceScreen.ofNewGateway(page).enter("Power of Wi-Fi b", "40");
        assertThat(page.locator("#grid td.fail .limit").first()).isVisible();
        assertEquals("", page.evaluate(MISFITS), "with the limits shown");
    }

    @Test
    void anAntennasNameGivesWayToThreeMarketsOnALaptopsScreen() {
        long id = Server.shared()
                .api(Role.ENGINEER)
                .post("/api/v1/devices", """
                {"format": 1, "model": "%s", "distanceCm": 20, "ruleSets": ["fcc", "ised-6", "eu"],
                 "antennas": [{"name": "Blade", "gains": [{"fromMHz": 600, "toMHz": 2500, "dBi": 2}]},
                  {"name": "Magnetic mount", "alternativeTo": "Blade", "gains": [{"fromMHz": 600, "toMHz": 2500, "dBi": 3}]}],
                 "radios": [{"name": "R", "modes": [
                  {"name": "B8", "fromMHz": 880, "notIn": ["us", "ca"], "antennas": ["Blade"], "power": {"kind": "conducted", "dBm": 23}},
                  {"name": "B5", "fromMHz": 824, "notIn": ["eu"], "antennas": ["Blade"], "power": {"kind": "conducted", "dBm": 23}}]},
                  {"name": "BLE", "modes": [{"name": "LE", "fromMHz": 2402, "power": {"kind": "eirp", "dBm": 9}}]}]}""".formatted(Server.unique("Tracker")))
                .createdId();
        DeviceScreen screen = DeviceScreen.open(browsers.logIn(Role.ENGINEER), id);

        assertThat(screen.page().locator("html")).hasClass(Pattern.compile("grid-fits"));
        assertEquals("", screen.page().evaluate(MISFITS));
    }
}
