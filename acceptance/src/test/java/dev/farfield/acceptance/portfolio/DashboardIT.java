package dev.farfield.acceptance.portfolio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.portfolio.TestPortfolio.count;
import static dev.farfield.acceptance.portfolio.TestPortfolio.device;
import static dev.farfield.acceptance.portfolio.TestPortfolio.project;
import static dev.farfield.acceptance.support.Controls.choose;
import static dev.farfield.acceptance.support.Controls.export;
import static dev.farfield.acceptance.support.Controls.field;
import static dev.farfield.acceptance.support.Controls.pick;
import static dev.farfield.acceptance.support.Controls.row;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DashboardIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void aRedCountLeadsToTheModeThatCausesIt() {
        String model = Server.unique("Beacon");
        device(model, model, 80);
        Page page = browsers.logIn(Role.VIEWER);
        int failing = count(page, "failing");
        assertThat(row(page, "#at-risk", model)).containsText("Wi-Fi · Boost");
        Browsers.assertAccessible(page);

        page.click("#count-failing");
        assertThat(page.locator("#total")).hasText(Pattern.compile("^" + failing + " devices?$"));
        assertThat(row(page, "main", model)).containsText("ISED Issue 6");
        Browsers.assertAccessible(page);

        row(page, "main", model).getByText("Wi-Fi · Boost").click();
        assertThat(page.locator("h1")).containsText(model);
        assertThat(page.locator(":target")).hasAttribute("data-mode", "Boost");
        assertThat(page.locator(":target")).isInViewport();
    }

    @Test
    void theCauseIsInViewOnAPhone() {
        String model = Server.unique("Pocket");
        project(model, List.of("fcc"), List.of(device(model, model, 81)));
        Page page = browsers.logIn(Role.VIEWER);
        page.setViewportSize(375, 740);

        BoundingBox cause =
                row(page, "#at-risk", model).getByText("Wi-Fi · Boost").boundingBox();
        Assertions.assertThat(cause.x + cause.width).isLessThanOrEqualTo(375);
        Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(375);
        Browsers.assertAccessible(page);
    }

    @Test
    void aListKeepsItsFiltersWhenSortedPagedAndExported() throws IOException {
        String family = Server.unique("Family");
        device("=" + family + " <b>quiet</b>", family, 10);
        device(family + " middling", family, 20);
        device(family + " loud", family, 40);
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/devices");
        field(page, "Contains").fill(family);
        assertThat(page.locator("#total")).hasText("3 devices");
        choose(page, "Status", "Passing");
        assertThat(page.locator("#total")).hasText("2 devices");

        page.click("th:has-text('Of limit')");
        assertThat(page).hasURL(Pattern.compile("/devices\\?q=" + family + "&status=passing&sort=-percent$"));
        Assertions.assertThat(Files.readAllLines(export(page, "CSV")).get(1)).startsWith(family + " middling,");
        assertThat(page.locator("td.name > a"))
                .hasText(new String[] {family + " middling", "=" + family + " <b>quiet</b>"});
        page.navigate(page.url() + "&size=1");
        page.getByLabel("Next Page").click();
        assertThat(page).hasURL(Pattern.compile("sort=-percent&page=2&size=1$"));
        assertThat(page.locator("td.name > a")).hasText("=" + family + " <b>quiet</b>");
        Browsers.assertAccessible(page);
        page.reload();
        assertThat(page.locator("td.name > a")).hasText("=" + family + " <b>quiet</b>");

        List<String> lines = Files.readAllLines(export(page, "CSV"));
        Assertions.assertThat(lines).hasSize(3);
        Assertions.assertThat(lines.get(1)).startsWith(family + " middling,").contains(",Pass,ISED Issue 6,5.87");
        Assertions.assertThat(lines.get(2)).contains("'=" + family);
    }

    @Test
    void theDeviceListNarrowsToAProjectAndWidensAgain() {
        String family = Server.unique("Range");
        long project = project(family, List.of("fcc"), List.of(device(family + " in", family, 10)));
        device(family + " out", family, 10);
        Page page = browsers.logIn(Role.VIEWER);

        page.navigate("/devices?page=9&q=" + family);
        assertThat(page.locator("td.name > a")).hasCount(2);
        pick(page, "Project", family);
        assertThat(page).hasURL(Pattern.compile("/devices\\?q=" + family + "&project=" + project + "$"));
        assertThat(page.locator("td.name > a")).hasText(family + " in");

        page.reload();
        assertThat(field(page, "Project")).hasValue(family);
        field(page, "Project").press("Control+a");
        field(page, "Project").press("Delete");
        assertThat(page.locator("#total")).hasText("2 devices");
        assertThat(page).hasURL(Pattern.compile("/devices\\?q=" + family + "$"));
    }

    @Test
    void oneBoxFindsDevicesProjectsAndAntennas() {
        String word = Server.unique("heron");
        project("Project " + word, List.of("fcc"), List.of(device("Model " + word, "Antenna " + word, 20)));
        Page page = browsers.logIn(Role.VIEWER);
        page.fill("#site-search", word.substring(2).toUpperCase(Locale.ROOT));
        page.press("#site-search", "Enter");

        assertThat(page.locator("td.name > a"))
                .hasText(new String[] {"Model " + word, "Project " + word, "Antenna " + word});
        Browsers.assertAccessible(page);

        Assertions.assertThat(csv("projects", word)).contains("Project " + word + ",,,2000-01-01,FCC,Pass,Model ");
        Assertions.assertThat(csv("antennas", word))
                .contains("Antenna " + word + ",,Antenna " + word + ",,,2400,2500,2,1");
    }

    @Test
    void aBadAddressIsExplained() {
        Http session = viewer();
        Assertions.assertThat(session.get("/devices?sort=colour").expect(400).text())
                .contains("must be one of");
        for (String path : List.of(
                "/projects?page=x",
                "/search?q=%00",
                "/download/devices?format=doc",
                "/download/what-if?format=csv&to=mars")) {
            session.get(path).expect(400);
        }
        for (String path :
                List.of("/project?id=0", "/project?id=x", "/antenna?id=0", "/download/project?id=0&format=csv")) {
            session.get(path).expect(404);
        }
    }

    private static String csv(String list, String text) {
        return viewer().get("/download/" + list + "?format=csv&q=" + text).ok().text();
    }

    private static Http viewer() {
        return Server.shared().http().withSession(Server.shared().user(Role.VIEWER), Server.PASSWORD);
    }
}
