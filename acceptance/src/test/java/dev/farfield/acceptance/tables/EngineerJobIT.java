package dev.farfield.acceptance.tables;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An engineer's whole job: from a pasted table to an issued report. */
class EngineerJobIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void aPastedTableBecomesAnIssuedReportForThreeMarkets() throws IOException {
        String model = Server.unique("Gateway");
        Page engineer = browsers.logIn(Role.ENGINEER);
        engineer.locator("a[href='/import']").first().click();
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
                "ISED Issue 6",
                "EU")) {
            TablePages.tick(engineer, box);
        }
        engineer.getByLabel("Model").fill(model);
        // Wi-Fi and Zigbee: 0.044538 + 0.000889 of the FCC's limit.
        assertThat(engineer.locator("#results .percent")).hasText(new String[] {"4.54 %", "8.47 %", "4.71 %"});
        Browsers.assertAccessible(engineer);
        Browsers.step(engineer, "engineer-1-import");
        engineer.getByText("Save as a new device").click();

        assertThat(engineer.locator("h1")).containsText(model);
        Browsers.step(engineer, "engineer-2-device");
        link(engineer, "Review").click();
        button(engineer, "Submit for review").click();
        assertThat(engineer.locator(".state").first()).hasText("In review");
        Browsers.step(engineer, "engineer-3-submitted");

        Page reviewer = browsers.logIn(Role.REVIEWER);
        reviewer.navigate(engineer.url());
        reviewer.locator("main input[type=checkbox]").all().forEach(Locator::check);
        Browsers.step(reviewer, "engineer-4-review");
        button(reviewer, "Approve").click();
        assertThat(reviewer.locator(".state").first()).hasText("Approved");

        link(engineer, "Reports").click();
        button(engineer, "Issue report").click();
        Locator pdf = engineer.locator("a[href*='issued-report'][href$='pdf']").first();
        Path file = engineer.waitForDownload(pdf::click).path();
        Browsers.step(engineer, "engineer-5-issued");
        try (PDDocument report = Loader.loadPDF(file.toFile())) {
            Assertions.assertThat(new PDFTextStripper().getText(report))
                    .contains(model, "4.54", "8.47", "4.71")
                    .doesNotContain("DRAFT");
        }
    }

    private static Locator link(Page page, String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
