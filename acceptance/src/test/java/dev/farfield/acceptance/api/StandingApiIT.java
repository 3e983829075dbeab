package dev.farfield.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** Follows one approved device through a change to its antenna and a withdrawal, as a pipeline and a manager see it. */
class StandingApiIT {
    private final Http api = Server.shared().api(Role.ENGINEER);
    private final Http reviewer = Server.shared().api(Role.REVIEWER);
    private final String model = Server.unique("Outlived");

    @Test
    void aPassIsGivenOnlyWhileItIsTrue() {
        long id = api.post("/api/v1/devices", file()).createdId();
        String device = "/api/v1/devices/" + id;
        String revision = device + "/revisions/A";
        long projectId = api.post("/api/v1/projects", Map.of("name", model, "ruleSets", List.of("fcc")))
                .createdId();
        String project = "/api/v1/projects/" + projectId;
        api.post(project + "/devices", Map.of("deviceIds", List.of(id))).ok();
        assertThat(texts(project, "/status", "/restsOnDraft")).containsExactly("pass", "true");

        latest(api, revision).post(revision + "/submit", Map.of()).ok();
        List<String> cautions =
                api.get(revision + "/status").json().get("cautions").findValuesAsText("key");
        latest(reviewer, revision)
                .post(revision + "/approve", Map.of("acknowledged", cautions))
                .ok();
        String report = "/api/v1/reports/"
                + api.post(revision + "/reports", Map.of())
                        .expect(201)
                        .json()
                        .get("number")
                        .asText();
        api.with("If-Match", "\"0\"")
                .put(
                        project + "/devices/" + id + "/certifications/fcc",
                        Map.of("stage", "granted", "reference", "X-1", "date", "2025-03-04"))
                .ok();
        assertThat(texts(project, "/restsOnDraft", "/devices/0/cells/0/certification/revision"))
                .containsExactly("false", "A");

        setGain(revision, 12);

        assertThat(texts(device + "/result", "/verdict", "/standing/markets/0/verdict"))
                .containsOnly("fail");
        assertThat(texts(revision + "/result", "/verdict", "/assessments/0/verdict"))
                .containsOnly("pass");
        assertThat(texts(project, "/status", "/devices/0/cells/0/needsALook")).containsExactly("fail", "true");
        Map.of(
                        device,
                        "",
                        device + "/result",
                        "",
                        revision + "/result",
                        "",
                        device + "/revisions",
                        "/0",
                        report,
                        "",
                        project,
                        "/devices/0/cells/0",
                        "/api/v1/projects?q=" + model,
                        "/rows/0/worst",
                        "/api/v1/devices?status=failing&q=" + model,
                        "/rows/0")
                .forEach((path, at) -> assertThat(texts(
                                path,
                                at + "/standing/state",
                                at + "/standing/outOfDate",
                                at + "/standing/verdictToday"))
                        .as(path)
                        .containsExactly("approved", "true", "fail"));
        assertThat(api.post(revision + "/reports", Map.of("customer", "Another"))
                        .expect(409)
                        .text())
                .contains("would fail today");

        assertPagesAndFilesSaySo(id, projectId, antennaId(revision));

        setGain(revision, 2);
        latest(reviewer, revision)
                .post(revision + "/withdraw", Map.of("comment", "In error"))
                .ok();

        assertThat(texts(device + "/result", "/verdict", "/standing/verdictToday"))
                .containsExactly("needs-testing", "pass");
        assertThat(texts(report, "/verdict", "/standing/state")).containsExactly("pass", "withdrawn");
    }

    private void assertPagesAndFilesSaySo(long id, long project, String antenna) {
        Http session = Server.shared().http().withSession(Server.shared().user(Role.VIEWER), Server.PASSWORD);
        String revision = "?id=" + id + "&revision=A";
        String pair = "?from=" + id + ":A&to=" + id + ":A";
        List<String> pages = List.of(
                "/devices?q=" + model,
                "/projects?q=" + model,
                "/search?q=" + model,
                "/project?id=" + project,
                "/antenna?id=" + antenna,
                "/device" + revision,
                "/review" + revision,
                "/reports" + revision,
                "/revisions?id=" + id,
                "/history?device=" + id,
                "/compare" + pair);
        List<String> files = List.of(
                "/exports/devices?q=" + model,
                "/exports/what-if?to=fcc&project=" + project,
                "/projects/" + project + "/export",
                "/projects/" + project + "/report",
                "/devices/" + id + "/revisions/A/report",
                "/comparison/report" + pair);

        assertThat(pages)
                .filteredOn(path -> !saysSo(session.get(path)))
                .as("pages that do not say so")
                .isEmpty();
        assertThat(files)
                .filteredOn(path -> !saysSo(api.get("/api/v1" + path)))
                .as("files that do not say so")
                .isEmpty();
    }

    private static boolean saysSo(Reply reply) {
        String text = reply.expect(200).text();
        if (text.startsWith("%PDF")) {
            try (PDDocument document = Loader.loadPDF(reply.bytes())) {
                text = new PDFTextStripper().getText(document);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return text.replaceAll("\\s+", " ").contains("would fail today");
    }

    private String antennaId(String revision) {
        return texts(revision + "/status", "/catalogueIds/Whip").getFirst();
    }

    private String file() {
        return """
                {"format": 1, "model": "%1$s", "distanceCm": 20, "ruleSets": ["fcc"],
                 "antennas": [{"name": "Whip", "partNumber": "%1$s", "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 2}]}],
                 "radios": [{"name": "Wi-Fi", "modes": [{"name": "b", "fromMHz": 2412, "toMHz": 2462,
                   "power": {"kind": "conducted", "dBm": 30}, "antennas": ["Whip"]}]}]}""".formatted(model);
    }

    private void setGain(String revision, double dBi) {
        String antenna = "/api/v1/antennas/" + antennaId(revision);
        ObjectNode changed = (ObjectNode) api.get(antenna).ok().json();
        changed.withObject("/gains/0").put("dBi", dBi);
        latest(api, antenna).put(antenna, changed).ok();
    }

    private List<String> texts(String path, String... pointers) {
        JsonNode json = api.get(path).ok().json();
        return Stream.of(pointers).map(pointer -> json.at(pointer).asText()).toList();
    }

    private static Http latest(Http client, String path) {
        return client.with("If-Match", client.get(path).ok().header("ETag"));
    }
}
