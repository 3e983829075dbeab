package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;

/** The device page, in the words of its user. */
record DeviceScreen(Page page, long id) {
    /** Stores a new gateway of two radios and three markets, and gives its id. */
    static long newGateway(String model) {
        String file = """
                {"format": 1, "model": "%s", "distanceCm": 20, "ruleSets": ["fcc", "ised-6", "eu"],
                 "antennas": [{"name": "PCB", "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 2}]},
                              {"name": "Whip", "gains": [{"fromMHz": 5150, "toMHz": 5850, "dBi": 5}]}],
                 "radios": [
                   {"name": "Wi-Fi", "moduleFccId": "ABC-WM1", "modes": [
                     {"name": "b", "fromMHz": 2412, "toMHz": 2462, "antennas": ["PCB"], "power": {"kind": "conducted", "dBm": 21.5}},
                     {"name": "g", "fromMHz": 2412, "toMHz": 2462, "antennas": ["PCB"], "power": {"kind": "conducted", "dBm": 18}}]},
                   {"name": "Zigbee", "modes": [
                     {"name": "O-QPSK", "fromMHz": 2405, "toMHz": 2480, "power": {"kind": "eirp", "dBm": 6.5}}]}]}""".formatted(model);
        return Server.shared().api(Role.ENGINEER).post("/api/v1/devices", file).createdId();
    }

    static DeviceScreen ofNewGateway(Page page) {
        return open(page, newGateway(Server.unique("Gateway")));
    }

    static DeviceScreen open(Page page, long id) {
        page.navigate("/device?id=" + id);
        return new DeviceScreen(page, id);
    }

    /** The device page that the browser is going to. */
    static DeviceScreen reached(Page page) {
        return new DeviceScreen(page, Long.parseLong(page.locator("#outcome").getAttribute("data-id")));
    }

    Locator labelled(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator verdict(String market) {
        return page.locator("#verdict-" + market);
    }

    Locator row(String mode) {
        return page.locator("#grid tr[data-mode='" + mode + "']");
    }

    /** Types a value and presses Enter. */
    void enter(String label, String value) {
        labelled(label).fill(value);
        page.keyboard().press("Enter");
    }

    /** Types as fast as the browser takes keys; a tab or a line break is that key. */
    void type(String keys) {
        for (String part : keys.splitWithDelimiters("[\t\n]", -1)) {
            switch (part) {
                case "\t" -> page.keyboard().press("Tab");
                case "\n" -> page.keyboard().press("Enter");
                default -> page.keyboard().type(part);
            }
        }
    }

    void press(String... keys) {
        for (String key : keys) {
            page.keyboard().press(key);
        }
    }

    void menu(String button, String item) {
        button(button).click();
        page.getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName(item))
                .click();
    }

    void paste(String label, String block) {
        labelled(label).focus();
        labelled(label).evaluate("""
                (cell, block) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', block);
                  cell.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
                }""", block);
    }

    void awaitSaved() {
        assertThat(page.locator("#save-state")).hasText("All saved");
    }

    /** The revision as the server has it. */
    JsonNode stored() {
        return Server.shared()
                .api(Role.VIEWER)
                .get("/api/v1/devices/" + id + "/revisions/A")
                .ok()
                .json();
    }

    double storedWifiDbm(int mode) {
        return stored().at("/radios/0/modes/" + mode + "/power/dBm").asDouble();
    }
}
