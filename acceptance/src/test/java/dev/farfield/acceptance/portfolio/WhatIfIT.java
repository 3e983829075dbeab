package dev.farfield.acceptance.portfolio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.portfolio.TestPortfolio.device;
import static dev.farfield.acceptance.portfolio.TestPortfolio.project;
import static dev.farfield.acceptance.support.Controls.choose;
import static dev.farfield.acceptance.support.Controls.export;
import static dev.farfield.acceptance.support.Controls.field;
import static dev.farfield.acceptance.support.Controls.follow;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WhatIfIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void showsProgressAndThenWhichDevicesChangeVerdict() throws IOException {
        String name = Server.unique("Fleet");
        // More than the first step takes; only the last one fails in Canada.
        List<Long> devices = IntStream.rangeClosed(1, 27)
                .mapToObj(n -> device(name + " " + n, name, n == 27 ? 34 : 0))
                .toList();
        long id = project(name, List.of("fcc"), devices);
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/project?id=" + id);
        follow(page, "What if");
        assertThat(field(page, "Devices of")).hasValue(name);
        choose(page, "Now under", "FCC");
        choose(page, "Try under", "ISED Issue 6");
        List<Route> held = new ArrayList<>();
        page.route("**/what-if?to=*", route -> {
            if (route.request().method().equals("POST")) {
                held.add(route);
            } else {
                route.resume();
            }
        });
        page.click("button:has-text('Evaluate')");
        page.waitForCondition(() -> !held.isEmpty());
        assertThat(page.locator("#answer")).containsText("Evaluated 25 of 27 devices");
        held.getFirst().resume();

        assertThat(page.locator("#worse .stat-value")).hasText("1");
        assertThat(page.locator("#outcomes tbody tr")).hasCount(27);
        assertThat(page.locator("#outcomes tbody tr").first())
                .containsText(Pattern.compile(
                        " 27 rev. A\\s+Pass\\s+79.2 %\\s+FCC\\s+Fail\\s+147.6 %\\s+ISED Issue 6\\s*−2.70 dB"));
        Browsers.assertAccessible(page);
        Assertions.assertThat(Files.readAllLines(export(page, "CSV"))).hasSize(28);
        page.navigate("/project?id=" + id);
        assertThat(page.locator("#status")).containsText("Pass");
    }
}
