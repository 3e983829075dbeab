package dev.farfield.acceptance.support;

import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Works a page's controls by their names, as a user would. While a dialog is open, only its own count. */
public final class Controls {
    private Controls() {}

    /** Presses a button, and waits until its request is answered and the page that follows has loaded. */
    public static void press(Page page, String button) {
        front(page).getByRole(AriaRole.BUTTON, named(button)).click();
        settle(page);
    }

    /** Presses a button that asks first, and agrees. */
    public static void pressAndConfirm(Page page, String button) {
        press(page, button);
        press(page, "Yes, go ahead");
    }

    public static void follow(Page page, String link) {
        page.locator("main").getByRole(AriaRole.LINK, named(link)).last().click();
        settle(page);
    }

    /** Opens a page from a group of the top bar. */
    public static void go(Page page, String group, String entry) {
        settle(page);
        page.locator("#sections a", new Page.LocatorOptions().setHasText(group)).click();
        page.locator("#sections").getByRole(AriaRole.MENUITEM, named(entry)).click();
        settle(page);
    }

    public static Locator field(Page page, String label) {
        return front(page)
                .getByLabel(label, new Locator.GetByLabelOptions().setExact(true))
                .and(page.locator("input, textarea"));
    }

    /** Chooses from a drop-down list. */
    public static void choose(Page page, String label, String option) {
        Locator list = front(page).getByRole(AriaRole.COMBOBOX, named(label));
        // Scrolling closes an open list, and its event comes a frame late: so the scroll must be over before the click.
        list.evaluate("""
        list => new Promise(done => {
          list.scrollIntoView({block: 'center', behavior: 'instant'});
          requestAnimationFrame(() => requestAnimationFrame(done));
        })""");
        list.click();
        page.locator(".ui-selectonemenu-panel:visible")
                .getByRole(AriaRole.OPTION, named(option))
                .click();
        settle(page);
    }

    /** Types part of a name into a picker, and takes the first offer that contains it. */
    public static void pick(Page page, String label, String name) {
        field(page, label).clear();
        field(page, label).pressSequentially(name);
        page.locator(".ui-autocomplete-panel:visible .ui-autocomplete-item")
                .filter(new Locator.FilterOptions().setHasText(name))
                .first()
                .click();
        settle(page);
    }

    /** Chooses an entry of the page's Export menu, and gives the file. */
    public static Path export(Page page, String entry) {
        press(page, "Export");
        return page.waitForDownload(() -> page.click(".ui-menu-dynamic:visible a:has-text('" + entry + "')"))
                .path();
    }

    /** Drops a file on a point of the window, through the browser's own input: an event made by a script has no file. */
    public static void drop(Page page, double x, double y, String name, byte[] content) throws IOException {
        Path file = Files.write(Cli.newFolder().resolve(name), content);
        CDPSession chromium = page.context().newCDPSession(page);
        var dragged = Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
        for (String step : List.of("dragEnter", "dragOver", "drop")) {
            var event = Map.of("type", step, "x", x, "y", y, "data", dragged);
            chromium.send(
                    "Input.dispatchDragEvent", new Gson().toJsonTree(event).getAsJsonObject());
        }
    }

    public static Locator row(Page page, String within, String text) {
        return page.locator(within + " tbody tr").filter(new Locator.FilterOptions().setHasText(text));
    }

    /** Waits until no Ajax request, change of page, short timer or animation is under way. */
    public static void settle(Page page) {
        page.waitForFunction("""
                () => document.readyState === 'complete' && !window.leavingPage && !window.shortTimers?.size
                    && (!window.PrimeFaces || PrimeFaces.ajax.Queue.isEmpty() && jQuery(':animated').length === 0)""");
    }

    private static Locator front(Page page) {
        settle(page);
        Locator dialogs = page.locator(".ui-dialog:visible");
        Locator question = page.locator(".ui-confirm-dialog:visible");
        return question.count() > 0 ? question : dialogs.count() > 0 ? dialogs : page.locator("main");
    }

    private static Locator.GetByRoleOptions named(String name) {
        return new Locator.GetByRoleOptions().setName(name).setExact(true);
    }
}
