package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.acceptance.support.Controls.field;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Controls;
import dev.farfield.acceptance.support.Role;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What is typed goes where the user put the caret, however late a busy browser runs the page's timers. */
class FocusIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    private Page page;

    @BeforeEach
    void holdBackTimers() {
        page = browsers.logIn(Role.ADMINISTRATOR);
        page.addInitScript("""
                {
                  const held = [];
                  const later = setTimeout;
                  window.setTimeout = (task, millis, ...rest) => (millis > 0 ? -held.push(task) : later(task, 0, ...rest));
                  window.runTimers = () => held.splice(0).forEach((task) => task());
                }""");
    }

    @Test
    void aNewDevicesDistanceIsNotTypedIntoItsModel() {
        page.navigate("/device-new");
        Locator distance = field(page, "Distance from people (cm)");
        distance.selectText();
        typeAfterTimers("0");
        assertThat(distance).hasValue("0");
        assertThat(field(page, "Model")).isEmpty();
    }

    @Test
    void aNewDeviceStartsAtItsModelAndARefusalLeadsToItsCause() {
        page.navigate("/device-new");
        assertThat(field(page, "Model")).isFocused();
        page.keyboard().type("Earbud");
        field(page, "Distance from people (cm)").fill("near");
        Controls.press(page, "Create device");
        page.evaluate("runTimers()");
        assertThat(field(page, "Distance from people (cm)")).isFocused();
    }

    @Test
    void aDialogTakesTheFocusAsItOpensAndNotAgain() {
        page.navigate("/users");
        Controls.press(page, "New user");
        page.keyboard().type("quick");
        page.keyboard().press("Tab");
        typeAfterTimers("Quick Typist");
        assertThat(page.locator(".ui-dialog:visible input[type=text]").first()).hasValue("quick");
        assertThat(page.locator(".ui-dialog:visible input[type=text]").nth(1)).hasValue("Quick Typist");
    }

    @Test
    void aDialogGivesTheFocusBackAsItClosesAndNotAgain() {
        page.navigate("/users");
        Controls.press(page, "New user");
        page.keyboard().press("Escape");
        assertThat(page.locator("[id$=new-user]")).isFocused();
        Locator search = page.locator("header input:visible").first();
        search.focus();
        typeAfterTimers("Earbud");
        assertThat(search).hasValue("Earbud");
    }

    private void typeAfterTimers(String text) {
        Controls.settle(page);
        page.evaluate("runTimers()");
        page.keyboard().type(text);
    }
}
