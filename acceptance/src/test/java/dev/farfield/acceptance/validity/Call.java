package dev.farfield.acceptance.validity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Reply;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;

/** One request to a route: the values in its path, its query and its body. */
record Call(Route route, Map<String, String> path, Map<String, String> query, ObjectNode body) {
    /** A copy with one value changed. The name of a field of the body is its JSON pointer. */
    Call with(String in, String name, Object value) {
        Call copy = new Call(route, new LinkedHashMap<>(path), new LinkedHashMap<>(query), body.deepCopy());
        switch (in) {
            case "path" -> copy.path.put(name, value.toString());
            case "query" -> copy.query.put(name, value instanceof BigDecimal n ? n.toPlainString() : value.toString());
            default -> set(copy.body, name, Reply.JSON.valueToTree(value));
        }
        return copy;
    }

    String address() {
        return query.entrySet().stream()
                .map(each -> each.getKey() + "=" + encode(each.getValue()))
                .collect(joining("&", filled(route.template()) + "?", ""));
    }

    String filled(String template) {
        String address = template;
        for (var each : path.entrySet()) {
            address = address.replace("{" + each.getKey() + "}", encode(each.getValue()));
        }
        return "/api/v1" + address;
    }

    static void set(ObjectNode body, String pointer, JsonNode value) {
        JsonPointer place = JsonPointer.compile(pointer);
        if (place.last().mayMatchElement()) {
            ArrayNode items = body.withArray(place.head());
            items.removeAll().add(value);
        } else {
            body.withObject(place.head()).set(place.last().getMatchingProperty(), value);
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
