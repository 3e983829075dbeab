package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Controls;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Products as labs get them, entered from nothing. Expected figures are model-computed from the method. */
class RealProductsIT {
    private static final String LTE = "B2/3/4/5/8/12/13/20/25/26/28/66";

    @RegisterExtension
    final Browsers browsers = new Browsers();

    /** An action is a click, or one field's text with the keys that leave it. */
    private final List<String> actions = new ArrayList<>();

    private DeviceScreen screen;
    private Page page;

    @BeforeEach
    void openTheListOfDevices() {
        page = browsers.logIn(Role.ENGINEER);
        screen = new DeviceScreen(page, 0);
        page.navigate("/devices");
    }

    @Test
    void aGlobalTrackerTakesAtMost35ActionsAndNoFrequency() {
        start("Tracker", "", "ISED Issue 6", "EU");
        addAntenna("Flex", LTE, "1.5");
        addAntenna("Whip", LTE, "3");
        click(screen.button("Make Whip an alternative to Flex"));
        addAntenna("Chip", "Wi-Fi 2.4 GHz, BLE", "2");
        click(screen.button("Add bands…"));
        type("LTE\t");
        type(LTE + "\t");
        type("23\t");
        type("1");
        assertThat(page.locator("#chosen-bands tbody tr").nth(5))
                .hasText(Pattern.compile("B12\\s*699–716\\s*European Union"));
        Browsers.assertAccessible(page);
        click(page.getByLabel("Leave each band out"));
        click(screen.button("Add the bands"));
        addRadio("Wi-Fi", "Wi-Fi 2.4 GHz", "18");
        addRadio("BLE", "BLE", "8");

        assertThat(actions).hasSizeLessThanOrEqualTo(35).noneMatch(typed -> typed.matches("(?s).*\\b\\d{3,4}\\b.*"));
        // B12 at 27 dBm EIRP is 21.40 % of 699/1500 mW/cm²; Wi-Fi adds 1.989 % and BLE 0.199 %.
        assertThat(screen.verdict("fcc")).containsText(Pattern.compile("Pass\\s+23.6 %[\\s\\S]*LTE B12"));
        assertThat(screen.verdict("eu")).containsText("LTE B28");
        assertThat(screen.row("B12").locator("[data-market=eu]")).hasText("Left out");
        assertThat(screen.row("B12").locator(".gain")).hasText(Pattern.compile("Whip\\s*3.00"));
        assertThat(page.locator("#antenna-Whip")).containsText("Governs 12 of 12 modes");
        assertThat(page.locator("#view-shares")).containsText(Pattern.compile("9.8 cm general, 4.4 cm occupational"));
        Browsers.assertAccessible(page);

        // 2 W EIRP is 33.01 dBm, which leaves 9.01 dB over the tune-up power. B12's exposure allows 9.696 dBi.
        page.locator("[data-view=gain]").click();
        assertThat(page.locator("#view-gain tbody tr").first()).containsText(Pattern.compile("9.01\\s+Radiated power"));
        assertThat(Controls.row(page, "#view-gain", "B12")).containsText(Pattern.compile("9.69\\s+Exposure"));

        screen.row("B12").locator("[data-market=eu]").click();
        page.locator("#mode-market-eu input").check();
        assertThat(screen.verdict("eu")).containsText("LTE B12");
    }

    @Test
    void anEarbudPassesByExemptionAndBySarOnlyWhileThatCoversIt() throws IOException {
        start("Earbud", "0", "EU");
        addRadio("Bluetooth", "BLE", "4");
        assertThat(screen.row("BLE").locator(".gain")).hasText("Unknown");
        assertThat(screen.verdict("fcc")).containsText("Needs testing");
        addAntenna("Chip", "BLE", "-2");
        screen.enter("Antennas of Bluetooth BLE", "Chip");

        // 2.512 mW against 2.717 mW at 5 mm and 2480 MHz, and against the EU's 20 mW.
        assertThat(screen.verdict("fcc")).containsText(Pattern.compile("Pass\\s+92.4 %\\s+of exemption threshold"));
        assertThat(screen.verdict("eu")).containsText(Pattern.compile("Pass\\s+12.6 %"));
        assertThat(page.locator("#by-distance")).hasCount(0);
        assertThat(screen.row("BLE").locator(".density")).isHidden();
        assertThat(page.locator("#findings"))
                .not()
                .containsText(Pattern.compile("near.field", Pattern.CASE_INSENSITIVE));
        assertThat(report()).contains("Pass", "92.4", "12.6", "2.717");

        screen.enter("Power of Bluetooth BLE", "8");
        assertThat(page.locator("#findings")).containsText("v06");
        screen.press("Alt+Enter");
        assertThat(screen.labelled("Limit")).hasValue("1.6");
        page.locator("#outside-result [name=ruleSet]").selectOption("eu");
        assertThat(screen.labelled("Limit")).hasValue("2");
        page.locator("#outside-result [name=ruleSet]").selectOption("fcc");
        screen.enter("Value", "0.8");
        assertThat(page.locator("[name=reference]")).hasAccessibleDescription(Pattern.compile("Name the report"));
        screen.type("SAR 17\n");
        assertThat(page.locator("#outside-results")).containsText(Pattern.compile("Covers: conducted, 8 dBm"));
        assertThat(screen.verdict("fcc")).containsText(Pattern.compile("Pass\\s+50.0 %"));
        screen.press("Escape");

        screen.enter("Power of Bluetooth BLE", "9");
        assertThat(screen.verdict("fcc")).containsText("Needs testing");
        screen.row("BLE").getByText("stale result").click();
        assertThat(page.locator("#outside-results")).containsText("the power is 9 dBm, not 8 dBm");
        Browsers.assertAccessible(page);
        screen.button("Confirm that it covers the new figures").click();
        assertThat(screen.verdict("fcc")).containsText("Pass");
        page.navigate("/history?device=" + screen.id());
        assertThat(page.locator("main"))
                .containsText("Confirmed that an outside result covers the new figures of Bluetooth BLE");
    }

    @Test
    void aLaptopsLidAntennaIsJudgedAtItsOwnDistance() throws IOException {
        start("Laptop", "5 mm");
        addRadio("Base", "BLE", "2 dBm EIRP");
        addRadio("Lid", "U-NII-1", "100 mW EIRP");
        assertThat(screen.verdict("fcc")).containsText("Needs testing");

        click(screen.button("Per radio or mode…"));
        screen.enter("Distance of every mode of Lid", "0.2 m");

        // 1.585 mW of 2.717 mW is 58.33 %, and 100 mW at 20 cm is 1.989 %.
        assertThat(screen.verdict("fcc")).containsText(Pattern.compile("Pass\\s+60.3 %\\s+of limits and thresholds"));
        assertThat(screen.labelled("Distance of Lid U-NII-1")).hasValue("20");
        assertThat(page.locator("#grid td.density")).hasText(new String[] {"–", "0.01989"});
        Browsers.assertAccessible(page);
        assertThat(report()).contains("Pass", "60.3", "58.3", "1.99");
    }

    @Test
    void aChargerPassesByItsMeasuredFields() throws IOException {
        start("Charger", "", "EU");
        addRadio("Coil", "Qi", "6 V/m, 0.35 A/m");

        // (0.35 / 1.63)² for the FCC. The EU's limits are 0.73/0.205 A/m for heating and 5 A/m for stimulation.
        assertThat(screen.verdict("fcc")).containsText(Pattern.compile("Pass\\s+4.61 %"));
        assertThat(screen.verdict("eu"))
                .containsText(Pattern.compile("Pass\\s+0.966 %[\\s\\S]*Nerve stimulation: 7.00 %"));
        assertThat(screen.labelled("Kind of power of Coil Qi")).hasValue("measured");
        assertThat(page.locator("#by-distance")).hasCount(0);
        assertThat(report()).contains("Pass", "4.61", "0.966", "7.00", "0.35");
    }

    private void start(String model, String distance, String... moreMarkets) {
        click(page.locator("a[href='/device-new']"));
        screen.labelled("Model").fill(Server.unique(model));
        actions.add(model);
        if (!distance.isEmpty()) {
            page.getByLabel("Distance from people").fill(distance);
            actions.add(distance);
        }
        for (String market : moreMarkets) {
            click(page.getByText(market + " · "));
        }
        click(screen.button("Create device"));
        screen = DeviceScreen.reached(page);
    }

    private void addAntenna(String name, String bands, String gain) {
        click(screen.button("Add antenna…"));
        screen.labelled("Name").click();
        type(name + "\t\t\t\t\t");
        type(bands + "\t");
        type(gain + "\n");
        assertThat(page.locator("#antenna-" + name)).isVisible();
    }

    private void addRadio(String name, String band, String power) {
        screen.labelled("Name of a new radio").click();
        type(name + "\n");
        type(band + "\t\t");
        type(power + "\n");
        assertThat(screen.row(band)).isVisible();
    }

    private void click(Locator control) {
        actions.add("click");
        control.click();
    }

    private void type(String keys) {
        actions.add(keys);
        screen.type(keys);
    }

    private String report() throws IOException {
        byte[] pdf = page.request()
                .get("/download/report?revision=A&id=" + screen.id())
                .body();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }
}
