package dev.farfield.acceptance.portfolio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.portfolio.TestPortfolio.approve;
import static dev.farfield.acceptance.portfolio.TestPortfolio.count;
import static dev.farfield.acceptance.portfolio.TestPortfolio.device;
import static dev.farfield.acceptance.portfolio.TestPortfolio.submit;
import static dev.farfield.acceptance.support.Controls.choose;
import static dev.farfield.acceptance.support.Controls.field;
import static dev.farfield.acceptance.support.Controls.follow;
import static dev.farfield.acceptance.support.Controls.press;
import static dev.farfield.acceptance.support.Controls.row;

import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AntennaIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void aChangeIsPreviewedAndThenReachesTheDashboard() {
        String antenna = Server.unique("Whip");
        device(antenna + " draft", antenna, 30);
        submit(device(antenna + " submitted", antenna, 10));
        approve(device(antenna + " approved", antenna, 10));
        Page page = browsers.logIn(Role.ENGINEER);
        List<Integer> before = counts(page);
        page.navigate("/antennas?q=" + antenna);
        assertThat(row(page, "main", antenna)).containsText("3 devices");
        Browsers.assertAccessible(page);
        follow(page, antenna);
        String address = page.url();

        field(page, "Band 1 (MHz)").fill("2450-2500");
        press(page, "Preview the change");
        assertThat(page.locator("#messages")).containsText(Pattern.compile("revision A.*Idle"));
        field(page, "Band 1 (MHz)").fill("2400-2500");
        field(page, "Gain 1").fill("3.1");
        choose(page, "Unit 1", "dBd");
        press(page, "Preview the change");
        assertThat(page.locator("ins")).hasText("5.25 dBi at 2400–2500 MHz");
        assertThat(row(page, "#impacts", antenna + " draft"))
                .containsText(Pattern.compile(
                        "Pass\\s+58.8 %\\s+ISED Issue 6\\s+Fail\\s+124.2 %\\s+ISED Issue 6\\s*−3.25 dB"));
        assertThat(row(page, "#impacts", antenna + " submitted")).containsText("back to draft");
        assertThat(row(page, "#impacts", antenna + " approved")).containsText("flagged as out of date");
        Browsers.assertAccessible(page);
        Assertions.assertThat(counts(page.context().newPage())).isEqualTo(before);

        press(page, "Save the change");
        assertThat(row(page, "#uses", antenna + " draft")).containsText("Fail");
        Browsers.assertAccessible(page);
        Assertions.assertThat(counts(page)).containsExactly(before.get(0) + 1, before.get(1) - 1, before.get(2) + 1);

        page.navigate(address);
        press(page, "New draft");
        assertThat(page).hasURL(Pattern.compile("/device\\?id=\\d+&revision=B"));
        // The approved revision stays in force, and so out of date, until the draft is approved.
        Assertions.assertThat(count(page, "out-of-date")).isEqualTo(before.get(2) + 1);
    }

    @Test
    void aNewAntennaKeepsWhatWasTypedUntilItIsRight() {
        String name = Server.unique("Patch");
        Page page = browsers.logIn(Role.ENGINEER);
        page.navigate("/antenna");
        field(page, "Name").fill(name);
        field(page, "Size (cm)").fill("-1");
        field(page, "Band 1 (MHz)").fill("2400-2500");
        field(page, "Gain 1").fill("2");
        press(page, "Add a band");
        field(page, "Band 2 (MHz)").fill("900");
        press(page, "Add a band");
        field(page, "Band 3 (MHz)").fill("5850-5150");
        field(page, "Gain 3").fill("4,5");
        page.getByLabel("Remove band 2").click();
        assertThat(field(page, "Band 2 (MHz)")).hasValue("5850-5150");
        press(page, "Add to the catalogue");
        assertThat(page.locator("main")).containsText("the band is reversed");
        Browsers.assertAccessible(page);

        field(page, "Band 2 (MHz)").fill("5150-5850");
        press(page, "Add to the catalogue");
        assertThat(field(page, "Size (cm)")).hasAttribute("aria-invalid", "true");
        field(page, "Size (cm)").fill("6");
        press(page, "Add to the catalogue");
        assertThat(page.locator("h1")).hasText(name);

        press(page, "Archive");
        assertThat(page.locator("main")).containsText("This antenna is archived");
        page.navigate("/antennas?archived=true&q=" + name);
        assertThat(row(page, "main", name))
                .containsText(Pattern.compile("6 cm\\s*2 dBi at 2400–2500 MHz; 4.5 dBi at 5150–5850 MHz"));
    }

    private static List<Integer> counts(Page page) {
        return List.of(count(page, "failing"), count(page, "awaiting-review"), count(page, "out-of-date"));
    }
}
