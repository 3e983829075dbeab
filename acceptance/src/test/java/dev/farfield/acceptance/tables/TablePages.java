package dev.farfield.acceptance.tables;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Controls;
import java.nio.file.Path;

/** Steps that the tests of the import and check pages share. */
final class TablePages {
    private TablePages() {}

    static Path example(String name) {
        return Cli.ROOT.resolve("examples/tables").resolve(name);
    }

    static void paste(Page page, String table) {
        type(page, "Paste a table", table);
    }

    static void upload(Page page, String name, byte[] content) {
        page.waitForResponse(
                reply -> reply.request().method().equals("POST"),
                () -> page.locator("input[type=file]")
                        .setInputFiles(new FilePayload(name, "application/octet-stream", content)));
        Controls.settle(page);
    }

    /** The preview follows typing after a pause, so this waits for its request. */
    static void type(Page page, String label, String text) {
        page.waitForResponse(
                reply -> reply.request().method().equals("POST"),
                () -> page.getByLabel(label).fill(text));
        Controls.settle(page);
    }

    static void tick(Page page, String label) {
        page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)).click();
        Controls.settle(page);
    }

    /** A report as the browser prints it. */
    static byte[] pdf(Page page, String html) {
        try (Page sheet = page.context().newPage()) {
            sheet.setContent(html);
            return sheet.pdf();
        }
    }
}
