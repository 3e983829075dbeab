package dev.farfield.acceptance.support;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The one browser of a run: the one that CHROMIUM names, else one on the PATH, else Playwright's own. */
final class Chromium {
    private static Browser browser;

    private Chromium() {}

    static synchronized Browser shared() {
        if (browser == null) {
            Optional<Path> installed = installed();
            if (installed.isEmpty()) {
                download();
            }
            var playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            var options = new BrowserType.LaunchOptions().setArgs(List.of("--disable-gpu", "--disable-quic"));
            installed.ifPresent(options::setExecutablePath);
            browser = playwright.chromium().launch(options);
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        }
        return browser;
    }

    // Left to itself, Playwright would download Firefox and WebKit as well.
    private static void download() {
        var command = new ProcessBuilder(
                Cli.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                CLI.class.getName(),
                "install",
                "chromium",
                "--only-shell");
        Cli run = Cli.start(command, Map.of());
        if (run.process().onExit().join().exitValue() != 0) {
            throw new AssertionError("Install Chromium, or set CHROMIUM to its path. Its download failed:\n" + run);
        }
    }

    private static Optional<Path> installed() {
        return Optional.ofNullable(System.getenv("CHROMIUM"))
                .map(Path::of)
                // The headless shell is the same engine without the browser's own windows, and is much quicker.
                .or(() -> Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(folder -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }
}
