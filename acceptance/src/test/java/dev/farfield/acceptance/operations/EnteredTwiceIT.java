package dev.farfield.acceptance.operations;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Controls;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EnteredTwiceIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Http api = Server.shared().api(Role.ENGINEER);

    @Test
    void aSecondDeviceIsStoredWithAWarning() {
        String name = Server.unique("Twice");
        Map<String, Object> file = Map.of("model", name, "fccId", name, "distanceCm", 20, "radios", List.of());
        Reply first = api.post("/api/v1/devices", file).expect(201);
        assertThat(first.header("Farfield-Warning")).isEmpty();

        Page page = browsers.logIn(Role.ENGINEER);
        page.navigate("/device-new");
        page.getByLabel("Model").fill(name);
        Controls.press(page, "Create device");
        assertThat(page.locator("body")).containsText("(number " + first.createdId() + ") has this model");
        Browsers.screenshot(page, "entered-twice");

        assertThat(api.post("/api/v1/devices", file)
                        .expect(201)
                        .response()
                        .headers()
                        .allValues("Farfield-Warning"))
                .hasSize(2);
    }

    @Test
    void aSecondAntennaIsStoredWithAWarning() {
        Map<String, Object> antenna = Map.of(
                "name", "Whip", "partNumber", Server.unique("ANT"), "gains", List.of(Map.of("fromMHz", 900, "dBi", 2)));
        api.post("/api/v1/antennas", antenna).expect(201);
        assertThat(api.post("/api/v1/antennas", antenna).expect(201).header("Farfield-Warning"))
                .contains("has this part number");
    }
}
