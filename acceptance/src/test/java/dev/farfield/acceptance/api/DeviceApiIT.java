package dev.farfield.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Devices through the API: the public contract, review, history, antennas and reports. */
class DeviceApiIT {
    private final Http engineer = Server.shared().api(Role.ENGINEER);
    private final Http reviewer = Server.shared().api(Role.REVIEWER);
    private final String model = Server.unique("Api");

    @Test
    void evaluatesWithoutStoring() {
        JsonNode result = engineer.post("/api/v1/evaluations?explain=true", file(28))
                .expect(200)
                .json();
        // Derived: 30 dBm EIRP is 1000 mW, over 4 pi (20 cm)^2, against 1 mW/cm2.
        assertThat(result.at("/assessments/0/totalRatio").asDouble()).isCloseTo(0.19894, withinPercentage(0.01));
        assertThat(result.at("/assessments/0/modes/0/steps")).isNotEmpty();
        assertThat(engineer.get("/api/v1/devices?q=" + model)
                        .json()
                        .get("total")
                        .asInt())
                .isZero();
    }

    @Test
    void aDraftIsReplacedOnlyAtItsLatestVersion() {
        String revision = create();
        Reply read = engineer.get(revision).expect(200);
        Http atRead = engineer.with("If-Match", read.header("ETag"));

        engineer.put(revision, file(40)).expect(428);
        engineer.with("If-Match", "*").put(revision, file(40)).expect(428);
        engineer.with("If-Match", "\"other\"").put(revision, file(40)).expect(412);
        Reply replaced = atRead.put(revision, file(40)).expect(200);
        atRead.put(revision, file(10)).expect(412);

        assertThat(replaced.header("ETag"))
                .isNotEqualTo(read.header("ETag"))
                .isEqualTo(engineer.get(revision).header("ETag"));
        assertThat(engineer.get(revision + "/result").json().get("verdict").asText())
                .isEqualTo("fail");
        engineer.with("If-Match", "W/" + replaced.header("ETag"))
                .put(revision, read.text())
                .expect(200);
        assertThat(engineer.get(revision).text()).isEqualTo(read.text());
    }

    @Test
    void aRevisionIsApprovedFrozenIssuedAndCompared() throws Exception {
        String revision = create();
        String device = revision.replaceFirst("/revisions/A", "");
        latest(engineer, revision).post(revision + "/submit", null).ok();
        latest(engineer, revision).post(revision + "/recall", null).ok();
        Http seenEarlier = latest(reviewer, revision);
        latest(engineer, revision).post(revision + "/submit", null).ok();
        seenEarlier.post(revision + "/approve", null).expect(412);
        assertThat(latest(reviewer, revision)
                        .post(revision + "/approve", null)
                        .ok()
                        .json()
                        .get("state")
                        .asText())
                .isEqualTo("approved");
        latest(engineer, revision).put(revision, file(10)).expect(409);

        Reply issued = engineer.post(revision + "/reports", Map.of("customer", "Example"))
                .expect(201);
        byte[] pdf = engineer.get(issued.header("Location") + "/file").ok().bytes();
        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(pdf)))
                .isEqualTo(issued.json().at("/sha256/pdf").asText());

        assertThat(engineer.post(device + "/revisions", file(23)).expect(201).header("Location"))
                .endsWith(device + "/revisions/B");
        String id = device.replaceFirst(".*/", "");
        JsonNode cause = engineer.get("/api/v1/comparison?from=" + id + ":A&to=" + id + ":B")
                .ok()
                .json()
                .at("/markets/0/causes/0");
        assertThat(cause.get("kind").asText()).isEqualTo("power");
        assertThat(cause.get("dB").asDouble()).isCloseTo(3, withinPercentage(0.01));
        assertThat(engineer.get(device + "/result").json().get("revision").asText())
                .isEqualTo("B");
        assertThat(latest(reviewer, revision)
                        .post(revision + "/withdraw", Map.of("comment", "Wrong sample"))
                        .ok()
                        .json()
                        .get("state")
                        .asText())
                .isEqualTo("withdrawn");
    }

    @Test
    void historyIsPagedAndAnEarlierStateIsRestored() {
        String revision = create();
        String history = revision.replaceFirst("revisions/A", "history?size=2");
        latest(engineer, revision).put(revision + "?reason=Retuned", file(21)).ok();
        latest(engineer, revision).put(revision, file(22)).ok();

        JsonNode first = engineer.get(history).ok().json();
        JsonNode second = engineer.get(history + "&before=" + first.get("nextBefore"))
                .ok()
                .json();
        assertThat(first.at("/rows/1/reason").asText()).isEqualTo("Retuned");
        assertThat(second.get("rows")).hasSize(1);
        assertThat(second.has("nextBefore")).isFalse();

        JsonNode restored = latest(engineer, revision)
                .post(revision + "/restore", Map.of("entryId", first.at("/rows/1/id")))
                .ok()
                .json();
        assertThat(restored.at("/radios/0/modes/0/power/dBm").asDouble()).isEqualTo(21);
    }

    @Test
    void anAntennaChangeIsPreviewedThenReachesTheDraft() {
        String revision = create();
        String antenna = "/api/v1/antennas/"
                + engineer.get(revision + "/status").json().get("catalogueIds").get(model);
        ObjectNode changed = (ObjectNode) engineer.get(antenna).ok().json();
        changed.withObject("/gains/0").put("dBi", 25);

        JsonNode impact =
                engineer.post(antenna + "/preview", changed).ok().json().get(0);
        assertThat(impact.at("/after/0/verdict").asText()).isEqualTo("fail");
        assertThat(engineer.get(revision + "/result").json().get("verdict").asText())
                .isEqualTo("pass");
        latest(engineer, antenna).put(antenna, changed).expect(200);
        assertThat(engineer.get(revision + "/result").json().get("verdict").asText())
                .isEqualTo("fail");

        changed.put("name", model + " small").withObject("/gains/0").put("dBi", 1);
        long small = engineer.post("/api/v1/antennas", changed).createdId();
        latest(engineer, revision)
                .post(revision + "/antennas", Map.of("antennaId", small, "replaces", model))
                .ok();
        assertThat(engineer.get(revision + "/result").json().get("verdict").asText())
                .isEqualTo("pass");
    }

    @Test
    void aDeviceAndARadioAreCopied() {
        String revision = create();
        long copy = engineer.post(revision.replaceFirst("revisions/A", "copies"), Map.of("model", model + " Mini"))
                .createdId();
        JsonNode file = latest(engineer, revision)
                .post(revision + "/radios", Map.of("deviceId", copy, "radio", "Wi-Fi"))
                .ok()
                .json();
        assertThat(file.get("radios")).hasSize(2);
    }

    @Test
    void refusalsAreProblemDocumentsThatNameThePlace() {
        Reply misspelt = engineer.post("/api/v1/devices", file(20).replace("\"dBm\"", "\"toleranceDB\": 1, \"dBm\""))
                .expect(400);
        assertThat(misspelt.json().get("field").asText()).isEqualTo("radios[0].modes[0].power.toleranceDB");
        Map<Reply, Integer> replies = Map.of(
                misspelt,
                400,
                engineer.post("/api/v1/devices", "{"),
                400,
                engineer.post("/api/v1/evaluations", null),
                400,
                engineer.get("/api/v1/devices?size=501"),
                400,
                engineer.get("/api/v1/devices/abc"),
                404,
                engineer.get("/api/v1/devices/0/revisions/A"),
                404,
                engineer.get("/api/v2/devices"),
                404,
                engineer.delete("/api/v1/devices"),
                405,
                engineer.post("/api/v1/projects", " ".repeat(1024 * 1024 + 1)),
                413,
                engineer.post("/api/v1/evaluations", new byte[20 * 1024 * 1024 + 1]),
                413);
        replies.forEach((reply, status) -> {
            assertThat(reply.expect(status).header("Content-Type")).startsWith("application/problem+json");
            assertThat(reply.json().get("status").asInt()).isEqualTo(status);
            assertThat(reply.json().get("detail").asText()).isNotBlank().doesNotContain("Exception");
        });
    }

    private String create() {
        return "/api/v1/devices/" + engineer.post("/api/v1/devices", file(20)).createdId() + "/revisions/A";
    }

    private static Http latest(Http client, String address) {
        return client.with("If-Match", client.get(address).ok().header("ETag"));
    }

    private String file(int dBm) {
        return """
                {"format": 1, "model": "%1$s", "distanceCm": 20,
                 "antennas": [{"name": "%1$s", "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 2}]}],
                 "radios": [{"name": "Wi-Fi", "modes": [
                   {"name": "b", "fromMHz": 2412, "antennas": ["%1$s"], "power": {"kind": "conducted", "dBm": %2$s}}]}]}
                """.formatted(model, dBm);
    }
}
