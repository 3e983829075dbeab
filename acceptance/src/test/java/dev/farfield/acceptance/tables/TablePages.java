package dev.farfield.acceptance.tables;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Controls;
import java.io.IOException;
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
        page.locator("input[type=file]").setInputFiles(new FilePayload(name, "application/octet-stream", content));
        awaitFile(page, name);
    }

    /** Drags the file onto the foot of the window, far from the upload's own box. */
    static void drop(Page page, String name, byte[] content) throws IOException {
        Controls.drop(page, 100, page.viewportSize().height - 20, name, content);
        awaitFile(page, name);
    }

    /** An upload is not in PrimeFaces' queue of requests, so this waits for the redraw that names the file. */
    private static void awaitFile(Page page, String name) {
        page.locator("[id='source:name']").getByText(name).waitFor();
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
