package dev.farfield.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.RadioModule;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.devicefile.ModuleFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Times a change to a module that many drafts are built on. It adds those drafts, so it runs after the other timings. */
final class ModuleWork {
    private static final int DRAFTS = 1000;
    private static final String FCC_ID = "2A000-WM1";

    private ModuleWork() {}

    static void change(Lab lab) {
        Http api = lab.api();
        Radio wifi = Portfolio.device(1, 0).radio(Portfolio.WIFI).orElseThrow();
        RadioModule module = new RadioModule("Shared module", "", FCC_ID, "", List.of(wifi), GrantConditions.NONE);
        String path = "/api/v1/modules/"
                + api.post("/api/v1/modules", ModuleFile.write(module)).createdId();
        for (int n = 0; n < DRAFTS; n++) {
            api.post("/api/v1/devices", DeviceFile.write(host(lab.size() + n, wifi)))
                    .expect(201);
        }
        assertThat(api.get(path + "/uses").ok().json().get("total").asInt()).isEqualTo(DRAFTS);
        for (int modes : List.of(1, wifi.modes().size())) {
            Timings timings = Timings.of(2, 5, () -> {
                Reply stored = api.get(path).ok();
                JsonNode changed = stored.json();
                changed.findValues("power").stream()
                        .limit(modes)
                        .forEach(power -> ((ObjectNode) power)
                                .put("toleranceDb", power.get("toleranceDb").asDouble() + 0.25));
                api.with("If-Match", stored.header("ETag")).put(path, changed).ok();
            });
            Measurements.add(
                    "Module change, " + modes + " of its " + wifi.modes().size() + " modes",
                    "%d drafts: median %.2f s, slowest %.2f s",
                    DRAFTS,
                    timings.percentile(50) / 1000,
                    timings.percentile(100) / 1000);
        }
    }

    /** A device of the portfolio, with the module's Wi-Fi modes on its own antenna. */
    private static Device host(int number, Radio wifi) {
        Device device = Portfolio.device(number, 0);
        Map<String, String> antenna =
                Map.of(Portfolio.SHARED_ANTENNA, device.antennas().getFirst().name());
        List<Radio> radios = new ArrayList<>(device.radios());
        radios.set(
                0,
                new Radio(
                        Portfolio.WIFI,
                        FCC_ID,
                        wifi.modes().stream()
                                .map(mode -> mode.withAntennasRenamed(antenna))
                                .toList()));
        return device.withRadios(radios);
    }
}
