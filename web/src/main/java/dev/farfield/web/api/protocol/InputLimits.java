package dev.farfield.web.api.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the limits of limits.txt into the OpenAPI document, at every parameter and every field of a request. */
final class InputLimits {
    private static final List<String> USUAL_TEXT = List.of("200");

    private final JsonNode document;
    private final Map<String, List<String>> limits = new HashMap<>();
    private final Set<String> done = new HashSet<>();

    private InputLimits(JsonNode document) {
        this.document = document;
        Exposed.wordsIn("limits.txt").forEach(words -> limits.put(words.getFirst(), words.subList(1, words.size())));
    }

    static void stateIn(JsonNode document) {
        InputLimits stated = new InputLimits(document);
        document.path("paths").forEach(path -> path.forEach(stated::operation));
    }

    private void operation(JsonNode operation) {
        for (JsonNode parameter : operation.path("parameters")) {
            if (parameter.path("in").asText().equals("query")) {
                state(
                        parameter.path("schema"),
                        limits.getOrDefault(parameter.path("name").asText(), List.of()));
            }
        }
        field(operation.at("/requestBody/content/application~1json/schema"), "", "");
    }

    private void field(JsonNode schema, String owner, String name) {
        String reference = schema.path("$ref").asText();
        if (!reference.isEmpty() && done.add(reference)) {
            field(document.at(reference.substring(1)), reference.replaceFirst(".*/", ""), "");
        }
        schema.path("properties").properties().forEach(each -> field(each.getValue(), owner, each.getKey()));
        if (schema.has("items")) {
            field(schema.path("items"), owner, name);
        }
        String type = schema.path("type").asText();
        if (type.matches("string|number|integer") && !schema.has("enum") && !schema.has("format")) {
            List<String> usual = type.equals("string") ? USUAL_TEXT : List.of();
            state(schema, limits.getOrDefault(owner + "." + name, limits.getOrDefault(name, usual)));
        }
    }

    private static void state(JsonNode schema, List<String> limit) {
        ObjectNode stated = (ObjectNode) schema;
        if (limit.size() == 2) {
            stated.put("minimum", new BigDecimal(limit.get(0))).put("maximum", new BigDecimal(limit.get(1)));
        } else if (limit.size() == 1 && !limit.getFirst().equals("-")) {
            stated.put("maxLength", Integer.parseInt(limit.getFirst()));
        }
    }
}
