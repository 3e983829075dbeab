package dev.farfield.acceptance.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the OpenAPI document against the routes in the WAR and against what they answer. */
class OpenApiIT {
    private final JsonNode document =
            Server.shared().http().get("/api/v1/openapi.json").ok().json();

    @Test
    void listsEveryRouteAndNoOther() {
        List<String> documented = new ArrayList<>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(verb -> documented.add(verb.toUpperCase(Locale.ROOT) + " " + path.getKey())));
        assertThat(documented).containsExactlyInAnyOrderElementsOf(War.PACKAGED.routes());
    }

    /** A field that is renamed or taken off the exposed list would otherwise break callers unnoticed. */
    @Test
    void keepsWhatEachReleasePromised() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/released-api"))) {
            List<Path> releases = files.toList();
            assertThat(releases).isNotEmpty();
            for (Path release : releases) {
                assertThat(promises(document)).containsAll(promises(Reply.JSON.readTree(release.toFile())));
            }
        }
    }

    private static List<String> promises(JsonNode api) {
        List<String> promises = new ArrayList<>();
        for (var path : api.get("paths").properties()) {
            for (var verb : path.getValue().properties()) {
                String route = verb.getKey() + " " + path.getKey();
                promises.add(route);
                verb.getValue()
                        .path("parameters")
                        .forEach(parameter -> promises.add(route + " takes " + parameter.get("name")));
            }
        }
        for (var schema : api.at("/components/schemas").properties()) {
            schema.getValue()
                    .path("properties")
                    .properties()
                    .forEach(field -> promises.add(schema.getKey() + "." + field.getKey() + " "
                            + field.getValue().path("type")));
        }
        return promises;
    }

    @Test
    void isWellFormed() {
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(
                                document.at(reference.substring(1)).isObject())
                        .isTrue());
        assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue().forEach(operation -> {
                    List<String> declared = operation
                            .path("parameters")
                            .valueStream()
                            .filter(parameter -> parameter.get("in").asText().equals("path"))
                            .map(parameter -> "{" + parameter.get("name").asText() + "}")
                            .toList();
                    assertThat(declared)
                            .containsExactly(Stream.of(path.getKey().split("/", -1))
                                    .filter(part -> part.startsWith("{"))
                                    .toArray(String[]::new));
                }));
    }

    @Test
    void describesWhatEachRouteAnswers() {
        Http api = Server.shared().api(Role.ADMINISTRATOR);
        MarkedRecords records = MarkedRecords.SHARED;
        assertThat(document.get("paths").properties()).allSatisfy(path -> {
            JsonNode described = path.getValue().at("/get/responses/200");
            JsonNode schema = described.at("/content/application~1json/schema");
            if (schema.isObject()) {
                Reply reply = api.get(records.routeAddress(path.getKey())).expect(200);
                assertThat(reply.header("ETag").isEmpty())
                        .isEqualTo(described.at("/headers/ETag").isMissingNode());
                assertFits(reply.json(), schema, path.getKey());
            }
        });
        assertFits(
                api.get("/api/v1/devices/0").expect(404).json(), document.at("/components/schemas/Problem"), "problem");
    }

    private void assertFits(JsonNode value, JsonNode given, String place) {
        JsonNode schema =
                given.has("$ref") ? document.at(given.get("$ref").asText().substring(1)) : given;
        String type = schema.path("type").asText();
        assertThat(value.getNodeType().name())
                .as(place)
                .isEqualToIgnoringCase(type.equals("integer") ? "number" : type);
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(place).contains(value);
        }
        schema.path("required")
                .forEach(name -> assertThat(value.has(name.asText()))
                        .as("%s has %s", place, name)
                        .isTrue());
        schema.path("properties").properties().stream()
                .filter(property -> value.has(property.getKey()))
                .forEach(property ->
                        assertFits(value.get(property.getKey()), property.getValue(), place + "." + property.getKey()));
        if (value.isArray()) {
            value.forEach(item -> assertFits(item, schema.get("items"), place + "[]"));
        }
    }
}
