package dev.farfield.acceptance.tables;

import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Cli;
import java.nio.file.Path;

/** Steps that the tests of the import and check pages share. */
final class TablePages {
    private TablePages() {}

    static Path example(String name) {
        return Cli.ROOT.resolve("examples/tables").resolve(name);
    }

    static void paste(Page page, String table) {
        page.getByLabel("Paste a table").fill(table);
        settle(page);
    }

    /** Waits for the preview to follow the last change. */
    static void settle(Page page) {
        page.locator("#table-form:not([aria-busy])").waitFor();
    }
}
