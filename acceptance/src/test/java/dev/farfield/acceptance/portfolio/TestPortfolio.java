package dev.farfield.acceptance.portfolio;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.List;
import java.util.Map;

/** Makes the devices and projects that a test starts from, through the API. */
final class TestPortfolio {
    private TestPortfolio() {}

    static Http engineer() {
        return Server.shared().api(Role.ENGINEER);
    }

    /** A draft under fcc and ised-6, decided by its mode "Boost": from 32.3 dBm it fails in Canada, from 35.1 dBm in both. */
    static long device(String model, String antenna, double boostDbm) {
        Map<String, Object> file = Map.of(
                "format",
                1,
                "model",
                model,
                "distanceCm",
                20,
                "ruleSets",
                List.of("fcc", "ised-6"),
                "antennas",
                List.of(Map.of(
                        "name",
                        antenna,
                        "partNumber",
                        antenna,
                        "gains",
                        List.of(Map.of("fromMHz", 2400, "toMHz", 2500, "dBi", 2)))),
                "radios",
                List.of(Map.of(
                        "name",
                        "Wi-Fi",
                        "modes",
                        List.of(mode("Idle", antenna, 0), mode("Boost", antenna, boostDbm)))));
        return engineer().post("/api/v1/devices", file).createdId();
    }

    static long project(String name, List<String> markets, List<Long> devices) {
        Map<String, Object> details = Map.of(
                "name", name, "customer", "", "owner", "", "notes", "", "dueDate", "2000-01-01", "ruleSets", markets);
        long id = engineer().post("/api/v1/projects", details).createdId();
        engineer()
                .post("/api/v1/projects/" + id + "/devices", Map.of("deviceIds", devices))
                .ok();
        return id;
    }

    /** Gives the antenna of a device's revision A another gain in the catalogue. */
    static void changeGain(long device, String antenna, double dBi) {
        JsonNode status = engineer()
                .get("/api/v1/devices/" + device + "/revisions/A/status")
                .ok()
                .json();
        String address = "/api/v1/antennas/" + status.get("catalogueIds").get(antenna);
        var gains = List.of(Map.of("fromMHz", 2400, "toMHz", 2500, "dBi", dBi));
        engineer()
                .with("If-Match", engineer().get(address).ok().header("ETag"))
                .put(address, Map.of("name", antenna, "partNumber", antenna, "gains", gains))
                .ok();
    }

    static void submit(long device) {
        step(Role.ENGINEER, device, "A", "submit", Map.of());
    }

    static void approve(long device) {
        approve(device, "A");
    }

    static void approve(long device, String label) {
        step(Role.ENGINEER, device, label, "submit", Map.of());
        step(Role.REVIEWER, device, label, "approve", Map.of("acknowledged", List.of()));
    }

    static int count(Page page, String status) {
        page.navigate("/");
        return Integer.parseInt(page.innerText("#count-" + status + " .stat-value"));
    }

    private static void step(Role role, long device, String label, String step, Map<String, Object> body) {
        String revision = "/api/v1/devices/" + device + "/revisions/" + label + "/";
        Http api = Server.shared().api(role);
        api.with("If-Match", api.get(revision + "status").ok().header("ETag"))
                .post(revision + step, body)
                .ok();
    }

    private static Map<String, Object> mode(String name, String antenna, double dBm) {
        return Map.of(
                "name",
                name,
                "fromMHz",
                2412,
                "toMHz",
                2462,
                "antennas",
                List.of(antenna),
                "power",
                Map.of("kind", "conducted", "dBm", dBm));
    }
}
