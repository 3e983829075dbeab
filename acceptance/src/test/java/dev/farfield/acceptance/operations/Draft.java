package dev.farfield.acceptance.operations;

import static dev.farfield.db.TestDatabase.query;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Server;
import dev.farfield.db.Database;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A draft to edit through the API: 16 modes at 0 dBm, on an antenna with four bands at 0 dBi. */
record Draft(long deviceId) {
    static final int MODES = 16;
    static final int BANDS = 4;

    static Draft create(Http api, String antenna) {
        String gains = IntStream.range(0, BANDS)
                .mapToObj(i -> "{'fromMHz': %s, 'toMHz': %s, 'dBi': 0}".formatted(2000 + 200 * i, 2100 + 200 * i))
                .collect(joining(","));
        String radios = IntStream.range(0, MODES)
                .mapToObj(i -> """
                        {'name': 'Radio %s', 'modes': [{'name': 'Mode', 'fromMHz': %s, 'antennas': ['%s'],
                         'power': {'kind': 'conducted', 'dBm': 0}}]}
                        """.formatted(i, 2050 + 200 * (i % BANDS), antenna))
                .collect(joining(","));
        String file = """
                {'format': 1, 'model': '%s', 'revision': 'A', 'distanceCm': 20, 'ruleSets': ['fcc', 'ised-6', 'eu'],
                 'antennas': [{'name': '%s', 'partNumber': '%<s', 'gains': [%s]}], 'radios': [%s]}
                """.formatted(Server.unique("Edited"), antenna, gains, radios);
        return new Draft(api.post("/api/v1/devices", file.replace('\'', '"')).createdId());
    }

    /** Reads a resource, changes it and writes it back over the version read. */
    static Reply edit(Http api, String path, Consumer<JsonNode> change) {
        Reply read = api.get(path);
        if (read.status() != 200) {
            return read;
        }
        JsonNode json = read.json();
        change.accept(json);
        return api.with("If-Match", read.header("ETag")).put(path, json);
    }

    static ObjectNode power(JsonNode device, int mode) {
        return (ObjectNode) device.at("/radios/" + mode + "/modes/0/power");
    }

    String path() {
        return "/api/v1/devices/" + deviceId + "/revisions/A";
    }

    /** The number of history entries that touched the device. */
    int entries(Database database) {
        return Integer.parseInt(query(database, "SELECT count(*) FROM history_effect WHERE device_id = " + deviceId));
    }

    /** Compares what the lists show with a new evaluation of the stored inputs. */
    void assertSummariesAreCurrent(Http api, Database database) {
        JsonNode fresh = api.post("/api/v1/evaluations", api.get(path()).ok().bytes())
                .ok()
                .json();
        assertThat(fresh.get("assessments")).hasSize(3);
        double highest = 0;
        for (JsonNode assessment : fresh.get("assessments")) {
            String row =
                    " FROM revision_summary s JOIN revision r ON r.id = s.revision_id WHERE r.device_id = " + deviceId
                            + " AND s.rule_set = '" + assessment.get("ruleSet").asText() + "'";
            assertThat(query(database, "SELECT s.verdict" + row))
                    .isEqualTo(assessment.get("verdict").asText());
            assertSame(
                    query(database, "SELECT s.total_ratio" + row),
                    assessment.get("totalRatio").asDouble());
            assertSame(
                    query(database, "SELECT min_distance_cm" + row),
                    assessment.get("minDistanceCm").asDouble());
            highest = Math.max(highest, assessment.get("totalRatio").asDouble());
        }
        assertSame(query(database, "SELECT total_ratio FROM device WHERE id = " + deviceId), highest);
    }

    private static void assertSame(String stored, double fresh) {
        assertThat(Double.parseDouble(stored)).isCloseTo(fresh, withinPercentage(1e-9));
    }
}
