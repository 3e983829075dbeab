package dev.farfield.acceptance.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Opens pages for a test, each with cookies of its own, 1280 px wide. The test fails if a page logs an error to its
 * console, and a failed test leaves screenshots in {@code target/screenshots}. Declare it with
 * {@code @RegisterExtension final Browsers browsers = new Browsers();}. With {@code -Dfarfield.lagMs=150}, every request
 * and timer is that much late, which brings out the races that a quick machine hides.
 */
public final class Browsers implements AfterEachCallback {
    private static final int TIMEOUT_MILLIS = Integer.getInteger("farfield.patienceMs", 15_000);
    private static final int LAG_MILLIS = Integer.getInteger("farfield.lagMs", 0);
    private static final boolean SCREENSHOTS = Boolean.getBoolean("farfield.screenshots");

    /** For {@link Controls#settle}. Widgets finish starting, and calendars close, on timers of up to 100 ms. */
    private static final String WATCH_PAGE = """
            navigation.addEventListener('navigate', ({destination}) => {
              window.leavingPage = !destination.sameDocument && !destination.url.includes('/download/');
            });
            {
              const [set, clear] = [setTimeout, clearTimeout];
              const due = (window.shortTimers = new Set());
              window.setTimeout = (task, millis, ...rest) => {
                const id = set(() => (due.delete(id), task(...rest)), millis > 0 ? millis + %d : 0);
                if (!(millis > 100)) due.add(id);
                return id;
              };
              window.clearTimeout = (id) => (due.delete(id), clear(id));
            }""".formatted(LAG_MILLIS);

    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    /** A page on the shared server, logged in as the role's standing user. */
    public Page logIn(Role role) {
        return logIn(Server.shared(), Server.shared().user(role));
    }

    /** A page at the dashboard, logged in through the form. */
    public Page logIn(Server server, String username) {
        Page page = open(server);
        page.navigate("/login");
        page.fill("#username", username);
        page.fill("#password", Server.PASSWORD);
        page.press("#password", "Enter");
        page.waitForURL(url -> !url.contains("/login"));
        return page;
    }

    /** A blank page that is not logged in. It takes paths, as in {@code page.navigate("/devices")}. */
    public Page open(Server server) {
        PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MILLIS);
        BrowserContext context = Chromium.shared()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(server.url(""))
                        // For the test of the TLS proxy, whose certificate is its own.
                        .setIgnoreHTTPSErrors(true)
                        .setViewportSize(1280, 800)
                        .setLocale("en-GB"));
        contexts.add(context);
        context.setDefaultTimeout(TIMEOUT_MILLIS);
        context.onConsoleMessage(message -> {
            // An open device page keeps asking for its version, also while its server is stopped.
            if (message.type().equals("error") && !message.location().contains("/device-version")) {
                errors.add(message.text() + " at " + message.location());
            }
        });
        context.onWebError(error -> errors.add(error.error()));
        context.addInitScript(WATCH_PAGE);
        Page page = context.newPage();
        if (LAG_MILLIS > 0) {
            slowDown(page, LAG_MILLIS);
        }
        return page;
    }

    /** Delays every request, as a slow link does. */
    public static void slowDown(Page page, int millis) {
        JsonObject link = new JsonObject();
        link.addProperty("offline", false);
        link.addProperty("latency", millis);
        link.addProperty("downloadThroughput", -1);
        link.addProperty("uploadThroughput", -1);
        CDPSession session = page.context().newCDPSession(page);
        session.send("Network.enable");
        session.send("Network.emulateNetworkConditions", link);
    }

    /** Lets this test's pages log errors that contain the text, such as "404" when it opens a missing page. */
    public void allowConsoleError(String text) {
        expected.add(text);
    }

    /** Fails if axe finds a violation on the page as it is now. */
    public static void assertAccessible(Page page) {
        Controls.settle(page);
        assertThat(Axe.violations(page)).as("Accessibility of " + page.url()).isEmpty();
    }

    /** With {@code -Dfarfield.screenshots=true}, saves the whole page as {@code target/screenshots/NAME.png}. */
    public static void screenshot(Page page, String name) {
        if (SCREENSHOTS) {
            save(page, name);
        }
    }

    private static void save(Page page, String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }

    /** The same for a step of a user's job, at the widths that pages are laid out for. */
    public static void step(Page page, String name) {
        for (int width : SCREENSHOTS ? List.of(390, 1920, 1280) : List.<Integer>of()) {
            page.setViewportSize(width, 800);
            save(page, name + "-" + width);
        }
    }

    @Override
    public void afterEach(ExtensionContext test) {
        try {
            if (test.getExecutionException().isPresent()) {
                List<Page> pages = contexts.stream()
                        .flatMap(context -> context.pages().stream())
                        .toList();
                for (int i = 0; i < pages.size(); i++) {
                    save(pages.get(i), "failed-" + test.getRequiredTestMethod().getName() + "-" + i);
                }
            }
            contexts.forEach(BrowserContext::close);
            assertThat(errors.stream().filter(error -> expected.stream().noneMatch(error::contains)))
                    .as("Errors in the browser's console")
                    .isEmpty();
        } finally {
            contexts.clear();
            errors.clear();
            expected.clear();
        }
    }
}
