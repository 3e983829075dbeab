package dev.farfield.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Runs axe-core in the page itself. AxeBuilder opens a second page for frames, which we have none of, and takes four times as long. */
final class Axe {
    private static final String SOURCE = source();

    private Axe() {}

    static List<?> violations(Page page) {
        if (page.evaluate("typeof axe").equals("undefined")) {
            page.evaluate(SOURCE + "\n;0");
        }
        return (List<?>) page.evaluate("""
                axe.run({resultTypes: ['violations']}).then(({violations}) => violations.flatMap(
                    rule => rule.nodes.slice(0, 3).map(node => `${rule.id}: ${node.html} ${node.failureSummary}`)))""");
    }

    private static String source() {
        try (InputStream script = Axe.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
