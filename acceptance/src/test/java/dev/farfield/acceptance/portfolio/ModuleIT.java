package dev.farfield.acceptance.portfolio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.portfolio.TestPortfolio.*;
import static dev.farfield.acceptance.support.Controls.*;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ModuleIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    /** At 20 cm, 27 dBm on 6 dBi is 39.7 % of the FCC's limit. With 5 dB more it is 125.5 %, and on 2 dBi 50.0 %. */
    @Test
    void theManagerSeesWhichProductAStrongerModulePutsAtRiskAndWhy() {
        String name = Server.unique("WM");
        antenna(name + " panel", 6);
        antenna(name + " chip", 2);
        Page page = browsers.logIn(Role.ENGINEER);

        go(page, "Library", "Modules");
        follow(page, "New module");
        page.setInputFiles("input[type=file]", Path.of("../examples/tables/dual-band.tsv"));
        assertThat(page.locator(".notice")).containsText("Taken from dual-band.tsv");
        assertThat(field(page, "Name")).hasValue("dual-band");
        field(page, "Or paste a table, with its headings").fill("""
                Radio\tMode\tFrequency (MHz)\tConducted power (dBm)\tTolerance (dB)\tAntenna gain (dBi)\tDistance (cm)
                Wi-Fi\t802.11b\t2412-2462\t26\t1\t6\t20
                Wi-Fi\t802.11a\t5180-5240\t20\t1\t5\t20""");
        press(page, "Read the table");
        assertThat(field(page, "Largest gain 1")).hasValue("6");
        field(page, "Name").fill(name);
        press(page, "Add to the library");
        assertThat(page.locator(".ui-message-error")).containsText("Must not be empty");
        Browsers.assertAccessible(page);
        field(page, "FCC ID").fill("2ABCD-" + name);
        press(page, "Add to the library");
        String module = page.url();

        long camera = build(page, module, name + " camera", name + " panel");
        long sensor = build(page, module, name + " sensor", name + " chip");
        approve(camera);
        String owner = Server.shared().newUser(Role.VIEWER);
        long project = engineer()
                .post("/api/v1/projects", Map.of("name", name + " launch", "owner", owner, "ruleSets", List.of("fcc")))
                .createdId();
        engineer()
                .post("/api/v1/projects/" + project + "/devices", Map.of("deviceIds", List.of(camera, sensor)))
                .ok();

        page.navigate(module);
        field(page, "Power 1").fill("31");
        press(page, "Preview the change");
        assertThat(row(page, "#impacts", "camera"))
                .containsText(Pattern.compile("39.7 %\\s+FCC\\s+Fail.*125.5 %.*out of date", Pattern.DOTALL));
        assertThat(row(page, "#impacts", "sensor"))
                .containsText(Pattern.compile("15.8 %\\s+FCC\\s+Pass.*50.0 %.*Recomputed", Pattern.DOTALL));
        Browsers.assertAccessible(page);
        press(page, "Save the change");
        assertThat(row(page, "#uses", "camera")).containsText("26 dBm conducted + 1 dB, not 31 dBm conducted + 1 dB");
        Browsers.step(page, "module-changed");
        Browsers.assertAccessible(page);

        Page manager = browsers.logIn(Server.shared(), owner);
        manager.navigate("/");
        Locator setback = manager.locator("#yours .setback");
        assertThat(setback).hasCount(1);
        assertThat(setback).containsText(name + " camera");
        assertThat(setback)
                .containsText("Module " + name
                        + " has changed in the library (802.11b, power: 26 dBm conducted → 31 dBm conducted).");
        assertThat(manager.locator("#at-risk tbody tr").first()).containsText(Pattern.compile("To act: \\S"));
        Browsers.step(manager, "module-dashboard");
        manager.navigate("/search?q=2abcd-" + name);
        assertThat(row(manager, "#modules", name)).containsText("2 devices");
        manager.navigate("/modules?q=" + name);
        Browsers.assertAccessible(manager);
    }

    @Test
    void aModuleIsMadeFromARadioAndGoesIntoAnotherDraft() {
        String name = Server.unique("RM");
        long source = device(name + " source", name + " whip", 20);
        long other = device(name + " other", name + " stub", 10);
        Page page = browsers.logIn(Role.ENGINEER);

        page.navigate("/device?id=" + source);
        field(page, "Module FCC ID of Wi-Fi").fill(name);
        page.keyboard().press("Enter");
        follow(page, "Make a module");
        assertThat(field(page, "FCC ID")).hasValue(name);
        Browsers.screenshot(page, "module-made");
        field(page, "Name").fill(name);
        press(page, "Add a mode");
        field(page, "Mode 3").fill("Boost");
        field(page, "Band 3").fill("Wi-Fi 2.4 GHz");
        field(page, "Power 3").fill("100 mW");
        press(page, "Add to the library");
        assertThat(page.locator(".module-modes")).containsText("Mode: this radio already has one of that name.");
        page.getByLabel("Remove mode 1").click();
        assertThat(field(page, "Power 2")).hasValue("100 mW");
        field(page, "Mode 2").fill("Idle");
        press(page, "Add to the library");
        assertThat(row(page, "#uses", name + " source")).containsText("Idle has 0 dBm conducted, not 20 dBm conducted");

        page.navigate("/device?id=" + other);
        press(page, "Add antenna…");
        for (var typed : Map.of("name", name + " patch", "partNumber", name + "-P4", "band1", "2400-2500", "gain1", "4")
                .entrySet()) {
            page.fill("#new-antenna [name=" + typed.getKey() + "]", typed.getValue());
        }
        page.click("#new-antenna button");
        assertThat(page.locator("#new-antenna")).isHidden();
        assertThat(page.locator("#save-state")).hasText("All saved");
        follow(page, "Add a module");
        pick(page, "Module", name);
        for (String band : List.of("2412–2462", "2412–2472")) {
            choose(page, "Antenna for Wi-Fi, " + band + " MHz", name + " stub, 2 dBi");
        }
        Browsers.screenshot(page, "module-added");
        press(page, "Add the module");
        assertThat(page.locator("main"))
                .containsText("it transmits together with Wi-Fi, which the grant does not allow");
        Browsers.screenshot(page, "module-host");
        follow(page, "Follows module " + name);
        assertThat(row(page, "#uses", name + " other")).isVisible();

        // Its part number has put the new antenna in the catalogue, for any product.
        page.navigate("/devices");
        follow(page, "Build on a module");
        Browsers.screenshot(page, "product-1-empty");
        pick(page, "Module", name);
        field(page, "Model").fill(name + " product");
        // The antenna that fits is offered first, and one that does not stays in the picker when it is refused.
        engineer()
                .post(
                        "/api/v1/antennas",
                        Map.of(
                                "name",
                                name + " blade",
                                "gains",
                                List.of(Map.of("fromMHz", 700, "toMHz", 900, "dBi", 1))))
                .createdId();
        field(page, "Antennas").pressSequentially(name);
        Locator offers = page.locator(".ui-autocomplete-panel:visible .ui-autocomplete-item");
        assertThat(offers.first()).containsText("Covers 2 of 2 bands");
        assertThat(offers.last()).containsText(Pattern.compile(name + " blade\\s+Covers 0 of 2 bands"));
        Browsers.assertAccessible(page);
        offers.last().click();
        press(page, "Create the device");
        assertThat(page.locator(".ui-message-error")).containsText("blade serves none of the bands");
        page.locator(".ui-autocomplete-token-icon").click();
        assertThat(page.locator(".ui-message-error, .ui-state-error")).hasCount(0);
        pick(page, "Antennas", name + " patch");
        Browsers.screenshot(page, "product-2-chosen");
        press(page, "Create the device");
        // 20 dBm on 4 dBi at 20 cm is 0.04997 mW/cm².
        assertThat(page.locator("#verdict-fcc")).containsText("5.00");
        assertThat(page.getByText("and follows changes to it")).hasCount(1);
        Browsers.screenshot(page, "product-3-device");
    }

    @Test
    void aProgramAddsAModulePutsItInADraftAndChangesIt() {
        String name = Server.unique("LM");
        Http api = engineer();
        String file = """
                {"name": "%s", "fccId": "%1$s", "grant": {"maxGains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 3}], "withOthers": true},
                 "radios": [{"name": "Mesh", "modes": [{"name": "MIMO", "fromMHz": 2440, "chains": 2, "power": {"kind": "conducted", "dBm": 10}}]}]}
                """.formatted(name);
        Assertions.assertThat(api.post("/api/v1/modules", file.replace("\"chains\": 2", "\"antennas\": []"))
                        .expect(400)
                        .text())
                .contains("radios[0].modes[0].antennas");
        long id = api.post("/api/v1/modules", file).createdId();
        String module = "/api/v1/modules/" + id;
        String draft = "/api/v1/devices/" + device(name, name + " whip", 10) + "/revisions/A";

        JsonNode fitted = api.with("If-Match", api.get(draft).header("ETag"))
                .post(draft + "/modules", Map.of("moduleId", id, "antennaId", antenna(name + " panel", 6)))
                .ok()
                .json();
        Assertions.assertThat(fitted.at("/radios/1/modes/0/antennas")).hasSize(2);
        Assertions.assertThat(api.get(draft + "/result").json().findValuesAsText("code"))
                .contains("module-conditions");

        String stronger = file.replace("\"dBm\": 10", "\"dBm\": 12");
        api.put(module, stronger).expect(428);
        api.with("If-Match", "\"0\"").put(module, stronger).ok();
        api.with("If-Match", "\"0\"").put(module, file).expect(412);
        Assertions.assertThat(
                        api.get(draft).json().at("/radios/1/modes/0/power/dBm").asDouble())
                .isEqualTo(12);
    }

    private static long build(Page page, String module, String model, String antenna) {
        page.navigate(module);
        follow(page, "Build a device on it");
        field(page, "Model").fill(model);
        pick(page, "Antennas", antenna);
        press(page, "Create the device");
        assertThat(page.locator("#messages"))
                .containsText("choose an antenna for Wi-Fi, 5180–5240 MHz, or leave that band out");
        page.locator(".ui-chkbox-label", new Page.LocatorOptions().setHasText("5180"))
                .click();
        Browsers.assertAccessible(page);
        press(page, "Create the device");
        assertThat(page).hasURL(Pattern.compile("/device\\?id=\\d+&revision=A"));
        return Long.parseLong(page.url().replaceAll(".*id=|&.*", ""));
    }

    private static long antenna(String name, double dBi) {
        return engineer()
                .post(
                        "/api/v1/antennas",
                        Map.of("name", name, "gains", List.of(Map.of("fromMHz", 2400, "toMHz", 2500, "dBi", dBi))))
                .createdId();
    }
}
