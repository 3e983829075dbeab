package dev.farfield.acceptance.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Controls;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The pages for users, passwords, tokens and settings, and what a browser sees when its session or page ends. */
class AccountPagesIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Server server = Server.shared();

    @Test
    void anAdministratorAddsAUserWhoChangesTheirPasswordAndIsDisabled() {
        String username = Server.unique("new");
        Page admin = browsers.logIn(Role.ADMINISTRATOR);
        admin.navigate("/users");
        Controls.press(admin, "New user");
        Controls.field(admin, "User name").fill(username);
        admin.getByLabel("First password").fill("short");
        press(admin, "Add user", "Must have from 12");
        look(admin, "new-user");
        admin.getByLabel("First password").fill(Server.PASSWORD);
        press(admin, "Add user", "The user is added");
        look(admin, "users");

        Page user = browsers.logIn(server, username);
        user.navigate("/account");
        user.getByLabel("Current password").fill(Server.PASSWORD);
        user.getByLabel("New password").fill("three plain words");
        user.getByLabel("Repeat the new one").fill("three plain words");
        press(user, "Change password", "Your password is changed");
        look(user, "account");
        user.reload();
        assertThat(user.locator("h1")).hasText("Your account");

        admin.click("a:text-is('" + username + "')");
        look(admin, "user");
        admin.getByLabel("New password").fill("three other words");
        press(admin, "Set password", "The password is set");
        Http script =
                server.http().with("Authorization", "Bearer " + server.http().newToken(username, "three other words"));
        admin.click("a:text-is('" + username + "')");
        Controls.pressAndConfirm(admin, "Disable user");
        assertThat(admin.locator("#messages")).containsText("The user is disabled");
        script.get("/api/v1/account").expect(401);
        user.reload();
        assertThat(user.locator("h1")).hasText("Log in");
    }

    @Test
    void aTokenIsShownOnceAndRevoked() {
        Page page = browsers.logIn(server, server.newUser(Role.ENGINEER));

        page.navigate("/tokens");
        look(page, "tokens-empty");
        page.getByLabel("What it is for").fill("Firmware build");
        page.click("button:has-text('Create token')");
        Http script = server.http().with("Authorization", "Bearer " + page.textContent("#secret"));
        script.get("/api/v1/devices").expect(200);
        script.post("/api/v1/projects", "{}").expect(403);
        look(page, "tokens");

        page.reload();
        assertThat(page.locator("#secret")).hasCount(0);
        Controls.pressAndConfirm(page, "Revoke Firmware build");
        assertThat(page.locator("tbody")).containsText("Revoked");
        script.get("/api/v1/devices").expect(401);
    }

    @Test
    void settingsAreCheckedAndALogoMustBeAnImage() throws IOException {
        Page page = browsers.logIn(Role.ADMINISTRATOR);
        page.navigate("/settings");
        String margin = page.getByLabel("Near-limit margin").inputValue();
        page.getByLabel("Near-limit margin").fill("99");
        press(page, "Save", "Near-limit margin: must be from 0 to 30 dB");
        assertThat(page.getByLabel("Near-limit margin")).hasValue("99");
        page.getByLabel("Near-limit margin").fill(margin);
        press(page, "Save", "Saved.");

        page.getByLabel("Lab name").fill("Not yet saved");
        upload(page, "logo", "logo.png", new byte[] {1, 2, 3}, "not a PNG or JPEG image");
        upload(page, "font", "font.ttf", new byte[3_000_000], "not a TrueType font");
        upload(page, "font", "big.ttf", new byte[21_000_000], "larger than the limit of 20 MB");
        page.waitForFileChooser(() -> page.click("#logo .ui-fileupload-choose"))
                .setFiles(new FilePayload("é <b>%20~41.png", "image/png", Logos.png()));
        assertThat(page.locator("main")).containsText("The logo is stored");
        assertThat(page.locator("#logo p.mono")).hasText("é <b>%20~41.png");
        assertThat(page.locator("#logo img")).hasJSProperty("naturalWidth", 120);
        assertThat(page.getByLabel("Lab name")).hasValue("Not yet saved");
        look(page, "settings");
        BoundingBox zone = page.locator("#logo .ui-fileupload").boundingBox();
        Controls.drop(page, zone.x + 5, zone.y + 5, "dropped.png", Logos.png());
        // The upload's own row has the name from the start, long before the file is stored.
        assertThat(page.locator("#logo p.mono")).hasText("dropped.png");
        assertThat(page.locator("#logo img")).hasJSProperty("naturalWidth", 120);
        press(page, "Remove logo", "The logo is removed");
    }

    @Test
    void anAjaxRequestAfterTheSessionEndsLeadsThroughTheLoginToTheSamePage() {
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/tokens?page=1");
        page.context().clearCookies();
        page.click("button:has-text('Create token')");
        assertThat(page.locator("main")).containsText("your last action was not saved");
        look(page, "login");
        page.fill("#username", "viewer");
        page.fill("#password", Server.PASSWORD);
        page.press("#password", "Enter");
        assertThat(page).hasURL(server.url("/tokens?page=1"));
    }

    @Test
    void aPageFromAnEarlierSessionSaysThatItHasExpired() {
        browsers.allowConsoleError("410");
        browsers.allowConsoleError("404");
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/tokens");
        Page other = page.context().newPage();
        other.navigate("/login");
        other.fill("#username", "viewer");
        other.fill("#password", Server.PASSWORD);
        other.press("#password", "Enter");
        other.waitForURL(server.url("/"));

        page.click("button:has-text('Create token')");
        assertThat(page.locator("#ajax-error")).containsText("This page has expired");
        look(page, "expired");
        page.navigate("/nothing");
        look(page, "not-found");
    }

    @Test
    void theTopBarsGroupsOpenByKeyboardAndFitAPhone() {
        Page page = browsers.logIn(Role.ENGINEER);
        Controls.settle(page);
        assertThat(page.locator("#sections a:visible"))
                .hasText(new String[] {"Dashboard", "Projects", "Devices", "Library", "Tools"});

        page.locator(".brand").focus();
        for (String key : new String[] {"Tab", "ArrowRight", "ArrowRight", "ArrowRight", "Enter"}) {
            page.keyboard().press(key);
        }
        assertThat(page.locator("#sections :focus")).hasText("Modules");
        Browsers.assertAccessible(page);
        page.keyboard().press("ArrowDown");
        page.keyboard().press("Enter");
        assertThat(page.locator("h1")).hasText("Antennas");
        Controls.settle(page);
        page.click("#sections a:has-text('Library')");
        Browsers.screenshot(page, "menu-1280");

        page.setViewportSize(390, 800);
        Controls.go(page, "Tools", "Load examples");
        assertThat(page.locator("h1")).hasText("Examples");
        page.click("#sections a:has-text('Tools')");
        assertThat(page.locator("#sections [aria-current=true]"))
                .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
        Browsers.assertAccessible(page);
        Browsers.screenshot(page, "menu-390");
    }

    @Test
    void theUsersMenuLogsOut() {
        Page page = browsers.logIn(Role.VIEWER);

        page.click("#user-menu a:has-text('viewer')");

        page.getByText("Log out").click();

        assertThat(page.locator("h1")).hasText("Log in");
        page.navigate("/devices");
        assertThat(page.locator("h1")).hasText("Log in");
    }

    private static void press(Page page, String button, String message) {
        Controls.press(page, button);
        assertThat(page.locator("main")).containsText(message);
    }

    /** From disk, since Playwright takes seconds to hand a large file over in memory. */
    private static void upload(Page page, String form, String name, byte[] content, String message) throws IOException {
        Path file = Files.write(Cli.newFolder().resolve(name), content);
        page.waitForFileChooser(() -> page.click("#" + form + " .ui-fileupload-choose"))
                .setFiles(file);
        assertThat(page.locator("main")).containsText(message);
    }

    private static void look(Page page, String name) {
        page.waitForLoadState();
        Browsers.screenshot(page, "access-" + name);
        Browsers.assertAccessible(page);
    }
}
