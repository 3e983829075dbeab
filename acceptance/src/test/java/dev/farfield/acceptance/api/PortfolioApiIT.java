package dev.farfield.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Projects, lists, what-if and tables through the API. */
class PortfolioApiIT {
    private final Http api = Server.shared().api(Role.ENGINEER);
    private final String name = Server.unique("Api");

    @Test
    void listsArePagedFilteredAndExported() {
        List<Long> ids =
                IntStream.range(0, 3).mapToObj(i -> device(name + "-" + i)).toList();
        JsonNode last = api.get("/api/v1/devices?sort=model&size=2&page=2&q=" + name)
                .ok()
                .json();
        assertThat(last.get("total").asInt()).isEqualTo(3);
        assertThat(last.get("rows").findValuesAsText("model")).containsExactly(name + "-2");

        api.put("/api/v1/devices/" + ids.getFirst() + "/archived", Map.of("archived", true))
                .expect(204);
        assertThat(api.get("/api/v1/exports/devices?size=1&q=" + name).ok().text())
                .contains(name + "-1", name + "-2")
                .doesNotContain(name + "-0");
        assertThat(api.get("/api/v1/search?q=" + name + "-1")
                        .ok()
                        .json()
                        .at("/devices/0/id")
                        .asLong())
                .isEqualTo(ids.get(1));
    }

    @Test
    void aProjectShowsWhatItStillNeeds() {
        long device = device(name);
        Reply created =
                api.post("/api/v1/projects", Map.of("name", name, "dueDate", "2027-03-31", "ruleSets", List.of("fcc")));
        String project = "/api/v1/projects/" + created.createdId();
        String member = project + "/devices/" + device;
        assertThat(api.post(project + "/devices", Map.of("deviceIds", List.of(device)))
                        .ok()
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("pass");

        JsonNode whatIf = api.get("/api/v1/what-if?to=ised-6&project=" + created.createdId())
                .ok()
                .json();
        assertThat(whatIf.at("/outcomes/0/after/status").asText()).isEqualTo("fail");

        Reply read = api.get(project);
        ObjectNode details = read.json().withObject("/details");
        details.withArray("/ruleSets").add("ised-6");
        assertThat(api.with("If-Match", read.header("ETag"))
                        .put(project, details)
                        .ok()
                        .json()
                        .get("status")
                        .asText())
                .isNotEqualTo("pass");
        api.with("If-Match", read.header("ETag")).put(project, details).expect(412);

        JsonNode placed = api.with("If-Match", "\"" + read.json().at("/devices/0/version") + "\"")
                .put(member, Map.of("pinnedRevision", "A", "ruleSets", List.of("fcc")))
                .ok()
                .json();
        assertThat(placed.get("pinned").asBoolean()).isTrue();
        JsonNode cell = api.with("If-Match", "\"0\"")
                .put(
                        member + "/certifications/fcc",
                        Map.of("stage", "granted", "reference", "G-1", "date", "2026-11-02"))
                .ok()
                .json()
                .at("/cells/0");
        assertThat(cell.at("/certification/stage").asText()).isEqualTo("granted");
        api.with("If-Match", "\"" + cell.get("certificationVersion") + "\"")
                .delete(member + "/certifications/fcc")
                .expect(204);
        api.delete(member).expect(204);
        assertThat(api.get(project).json().get("devices")).isEmpty();
    }

    @Test
    void aTableIsCheckedPreviewedImportedAndExported() {
        // Derived: 100 mW at 25 cm is 0.01273 mW/cm2; the table prints the figure for W/m2.
        String table = "Mode,Frequency (MHz),EIRP (dBm),Power density (mW/cm2)\nb,2412,20,0.1273\n";
        String options = "?distanceCm=25&ruleSet=fcc&model=" + name + ".2";
        JsonNode finding =
                api.post("/api/v1/checks" + options, table).ok().json().at("/findings/0");
        assertThat(finding.get("expected").asDouble()).isBetween(0.01273, 0.01274);
        JsonNode previewed =
                api.post("/api/v1/imports/preview" + options, table).ok().json().at("/devices/0");
        assertThat(previewed.at("/device/model").asText()).isEqualTo(name + ".2");
        api.post("/api/v1/imports" + options, table + "g,2412,much,\n").expect(400);
        assertThat(api.get("/api/v1/devices?q=" + name).json().get("total").asInt())
                .isZero();

        JsonNode id = api.post("/api/v1/imports" + options, table).ok().json().at("/deviceIds/0");
        byte[] workbook = api.get("/api/v1/devices/" + id + "/revisions/A/export?format=xlsx")
                .ok()
                .bytes();
        assertThat(api.post("/api/v1/imports/preview", workbook).ok().json().at("/devices/0/summaries"))
                .isEqualTo(previewed.get("summaries"));
    }

    /** Derived: 36 dBm is 0.79 mW/cm2 at 20 cm, under the FCC's 1 and over Canada's 0.54. */
    private long device(String model) {
        return api.post("/api/v1/devices", """
                {"format": 1, "model": "%s", "distanceCm": 20,
                 "radios": [{"name": "Wi-Fi", "modes": [{"name": "b", "fromMHz": 2412, "power": {"kind": "eirp", "dBm": 36}}]}]}
                """.formatted(model)).createdId();
    }
}
