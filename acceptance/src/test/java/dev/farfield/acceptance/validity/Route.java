package dev.farfield.acceptance.validity;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An operation of the OpenAPI document. */
record Route(JsonNode document, String method, String template, JsonNode operation) {
    static List<Route> allOf(JsonNode document) {
        List<Route> routes = new ArrayList<>();
        for (var path : document.get("paths").properties()) {
            for (var verb : path.getValue().properties()) {
                routes.add(new Route(document, verb.getKey().toUpperCase(Locale.ROOT), path.getKey(), verb.getValue()));
            }
        }
        return routes;
    }

    boolean is(String pattern) {
        return toString().matches(pattern);
    }

    /** The schemas of its parameters in the path, the query or the header, by name. */
    Map<String, JsonNode> parameters(String in) {
        Map<String, JsonNode> found = new LinkedHashMap<>();
        for (JsonNode parameter : operation.path("parameters")) {
            if (parameter.get("in").asText().equals(in)) {
                JsonNode schema = parameter.get("schema");
                found.put(parameter.get("name").asText(), schema.has("items") ? schema.get("items") : schema);
            }
        }
        return found;
    }

    boolean takesFile() {
        return operation.at("/requestBody/content").has("*/*");
    }

    /** The name of its JSON body's schema, or an empty text. */
    String bodyName() {
        return body().path("$ref").asText().replaceFirst(".*/", "");
    }

    /** The schema of each plain value in its body, by the JSON pointer that reaches it through first items. */
    Map<String, JsonNode> fields() {
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        collect(body(), "", fields);
        return fields;
    }

    private JsonNode body() {
        return operation.at("/requestBody/content/application~1json/schema");
    }

    private void collect(JsonNode schema, String pointer, Map<String, JsonNode> fields) {
        if (schema.has("$ref")) {
            collect(document.at(schema.get("$ref").asText().substring(1)), pointer, fields);
        }
        schema.path("properties")
                .properties()
                .forEach(each -> collect(each.getValue(), pointer + "/" + each.getKey(), fields));
        if (schema.has("items")) {
            collect(schema.get("items"), pointer + "/0", fields);
        } else if (schema.path("type").asText().matches("string|number|integer|boolean")) {
            fields.put(pointer, schema);
        }
    }

    @Override
    public String toString() {
        return method + " " + template;
    }
}
