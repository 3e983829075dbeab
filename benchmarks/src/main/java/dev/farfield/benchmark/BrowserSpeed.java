package dev.farfield.benchmark;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Server;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.documents.devicefile.DeviceFile;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Times what a person waits for on the device page, by the browser's own clock. */
final class BrowserSpeed {
    private static final int WARM_UPS = 40;
    private static final int EDITS = 60;
    private static final int OPENINGS = 7;

    /** A task that is queued from an animation frame runs once that frame is painted. */
    private static final String WATCH = """
            row => { window.painted = new Promise(done => {
              const before = row.textContent;
              document.addEventListener('keydown', key => new MutationObserver((changes, observer) => {
                if (row.isConnected && row.textContent === before) return;
                observer.disconnect();
                requestAnimationFrame(() => setTimeout(() => done(performance.now() - key.timeStamp)));
              }).observe(document.body, {subtree: true, childList: true, characterData: true}), {once: true, capture: true});
            }); }""";

    private static final String OPENED =
            "new Promise(done => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))";

    private BrowserSpeed() {}

    static void measure(Lab lab) {
        Page page = new Browsers().logIn(lab.server(), "engineer");
        for (int copies : List.of(1, 10)) {
            String path = "/device?id="
                    + lab.api()
                            .post("/api/v1/devices", DeviceFile.write(device(copies)))
                            .createdId();
            Timings openings = new Timings();
            for (int i = -3; i < OPENINGS; i++) {
                page.navigate(path);
                add(openings, i, page.evaluate(OPENED));
            }
            Timings edits = new Timings();
            for (int i = -WARM_UPS; i < EDITS; i++) {
                Locator row = page.locator("#grid tr.mode").first();
                row.locator("input[name=power]").fill(Numbers.exact(10 + Math.floorMod(i, 11)));
                row.evaluate(WATCH);
                page.keyboard().press("Enter");
                add(edits, i, page.evaluate("window.painted"));
                page.waitForFunction("document.querySelector('#save-state').textContent === 'All saved'");
            }
            int modes = copies * Portfolio.MODES;
            Measurements.add("Open a device of " + modes + " modes", "median %.0f ms", openings.percentile(50));
            Measurements.add(
                    "Enter to the new result painted, " + modes + " modes",
                    "p95 %.0f ms (median %.0f)",
                    edits.percentile(95),
                    edits.percentile(50));
        }
        page.context().close();
    }

    /** One of the portfolio's devices, with each of its modes so many times. */
    static Device device(int copies) {
        Device device = Portfolio.device(3, 0);
        return device.withIdentity(Identity.of(Server.unique("Timed")))
                .withRadios(device.radios().stream()
                        .map(radio -> radio.withModes(IntStream.range(0, copies)
                                .boxed()
                                .flatMap(copy ->
                                        radio.modes().stream().map(mode -> mode.withName(mode.name() + " " + copy)))
                                .toList()))
                        .toList());
    }

    private static void add(Timings timings, int round, @Nullable Object millis) {
        if (round >= 0) {
            timings.add(((Number) Objects.requireNonNull(millis)).doubleValue());
        }
    }
}
