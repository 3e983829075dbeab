package dev.farfield.acceptance.tables;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.support.Controls.follow;
import static dev.farfield.acceptance.support.Controls.go;
import static dev.farfield.acceptance.support.Controls.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An engineer's whole job: from an old report to an issued report for each market. */
class EngineerJobIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    /** At 20 cm, 20 dBm on 3 dBi is 0.03969 mW/cm²; the report multiplies by 3 instead. 10 dBm is 0.00397. */
    private static final String OLD_REPORT = """
            <h1>RF exposure evaluation</h1><p>Model: MODEL</p>
            <p>Assessed against 47 CFR 1.1310 at a distance of 20 cm.</p>
            <table border="1" cellspacing="0" cellpadding="6">
            <tr><th>Radio<th>Mode<th>Frequency (MHz)<th>Tune-up power (dBm)<th>Antenna gain (dBi)
                <th>Power density (mW/cm<sup>2</sup>)<th>Limit (mW/cm<sup>2</sup>)
            <tr><td>Wi-Fi<td>802.11b<td>2412<td>20.0<td>3.0<td>0.0597<td>1.0
            <tr><td>Wi-Fi<td>802.11g<td>2412<td>17.0<td>3.0<td>0.0199<td>1.0
            <tr><td>Bluetooth<td>LE<td>2402<td>10.0<td>3.0<td>0.0040<td>1.0</table>""";

    @Test
    void anOldReportIsCheckedBecomesADeviceAndIsIssuedForThreeMarkets() throws IOException {
        // The browser prints "ffi" as one letter.
        String model = Server.unique("Office hub");
        Page engineer = browsers.logIn(Role.ENGINEER);
        go(engineer, "Tools", "Check a report");
        Browsers.screenshot(engineer, "engineer-0-empty");
        TablePages.drop(engineer, "old-report.pdf", TablePages.pdf(engineer, OLD_REPORT.replace("MODEL", model)));
        assertThat(engineer.locator("#findings tbody tr"))
                .hasText(Pattern.compile("802.11b.*0.0597.*0.03969", Pattern.DOTALL));
        Browsers.screenshot(engineer, "engineer-0-check");

        follow(engineer, "Turn it into a device");
        TablePages.tick(engineer, "ISED Issue 6 · Canada");
        TablePages.tick(engineer, "EU · European Union");
        // 0.3969 and 0.0397 W/m²: of 10 (FCC), of 5.366 and 5.351 (Canada), and of 9.651, the EU's 0.16 A/m.
        assertThat(engineer.locator("#results .percent")).hasText(new String[] {"4.37 %", "8.14 %", "4.52 %"});
        Browsers.assertAccessible(engineer);
        Browsers.step(engineer, "engineer-1-import");
        press(engineer, "Save as a new device");

        assertThat(engineer.locator("h1")).containsText(model);
        Browsers.step(engineer, "engineer-2-device");
        follow(engineer, "Review");
        press(engineer, "Submit for review");
        assertThat(engineer.locator(".device-header .standing")).containsText("review");
        Browsers.step(engineer, "engineer-3-submitted");

        Page reviewer = browsers.logIn(Role.REVIEWER);
        reviewer.navigate(engineer.url());
        assertThat(reviewer.locator("main")).containsText("old-report.pdf");
        reviewer.locator("main input[type=checkbox]").all().forEach(Locator::check);
        Browsers.step(reviewer, "engineer-4-review");
        press(reviewer, "Approve");
        assertThat(reviewer.locator(".device-header .standing")).hasText("Approved and still true");

        follow(engineer, "Reports");
        engineer.getByText("One report per market", new Page.GetByTextOptions().setExact(true))
                .click();
        Browsers.screenshot(engineer, "engineer-5-reports");
        press(engineer, "Issue report");
        assertThat(engineer.locator("#issued tbody tr")).hasCount(3);
        Browsers.step(engineer, "engineer-6-issued");
        Assertions.assertThat(issued(engineer, "FCC")).contains(model, "4.37").doesNotContain("8.14", "DRAFT");
        Assertions.assertThat(issued(engineer, "ISED")).contains(model, "8.14").doesNotContain("1.1310", "DRAFT");
        Assertions.assertThat(issued(engineer, "EU")).contains(model, "4.52").doesNotContain("1.1310", "8.14", "DRAFT");
    }

    @Test
    void aPastedTableGetsItsRadiosGroupsAndMarketsBeforeItIsSaved() throws IOException {
        String model = Server.unique("Gateway");
        Page engineer = browsers.logIn(Role.ENGINEER);
        go(engineer, "Tools", "Import");
        TablePages.paste(engineer, Files.readString(TablePages.example("gateway.md")));
        assertThat(engineer.locator("#modes")).containsText("nothing is summed");

        for (String box : List.of(
                "Each mode is its own radio",
                "BLE in group 1",
                "Bluetooth in group 1",
                "BLE in group 2",
                "Zigbee in group 2",
                "Bluetooth in group 3",
                "Zigbee in group 3",
                "ISED Issue 6 · Canada",
                "EU · European Union")) {
            TablePages.tick(engineer, box);
        }
        // Wi-Fi and Zigbee: 0.044538 + 0.000889 of the FCC's limit.
        assertThat(engineer.locator("#results .percent")).hasText(new String[] {"4.54 %", "8.47 %", "4.71 %"});
        Browsers.assertAccessible(engineer);
        engineer.getByLabel("Model").fill(model);
        press(engineer, "Save as a new device");
        assertThat(engineer.locator("h1")).containsText(model);
        assertThat(engineer.locator("#verdict-ised-6")).containsText("8.47");
    }

    private static String issued(Page page, String market) throws IOException {
        Locator pdf = page.locator("#issued tbody tr", new Page.LocatorOptions().setHasText(Pattern.compile(market)))
                .locator("a[href$=pdf]");
        try (PDDocument report =
                Loader.loadPDF(page.waitForDownload(pdf::click).path().toFile())) {
            return new PDFTextStripper().getText(report);
        }
    }
}
