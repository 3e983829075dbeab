package dev.farfield.acceptance.validity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/**
 * Makes a call that a route accepts, with every free text at its longest, and the records that it needs. A record in a
 * path is made by the route that posts to its collection, so a new route mostly needs nothing here.
 */
final class Calls {
    /** Marks the records that all reading routes share, which making another must not change. */
    private static final String READING = "reading";

    /** Marks records that are to be issued, which is refused for characters that the font lacks. */
    private static final String PRINTED = "printed";

    private static final String REVISION = "POST /devices/\\{id}/revisions/\\{label}/";
    private static final String TABLE =
            "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Power density (mW/cm2)\n11b,2412,20,2,20,0.0315\n";

    private final Server server = Server.shared();
    private final Http admin = server.api(Role.ADMINISTRATOR);
    private final Http reviewer = server.api(Role.REVIEWER);
    private final List<Route> routes;
    private final Values values;
    private final JsonNode samples;
    private final ByteArrayOutputStream logo = new ByteArrayOutputStream();
    private final Map<String, String> readOnly = new HashMap<>(Map.of(READING, ""));

    Calls(List<Route> routes, Values values) throws IOException {
        this.routes = routes;
        this.values = values;
        samples = Reply.JSON.readTree(
                Path.of("src/test/resources/route-samples.json").toFile());
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", logo);
    }

    Call accepted(Route route) {
        // Reading changes nothing, so those routes share their records.
        return accepted(route, route.method().equals("GET") ? readOnly : new HashMap<>());
    }

    Reply send(Call call) {
        Route route = call.route();
        Http client = route.is("POST .*/approve") ? reviewer : admin;
        if (route.is("POST /tokens")) {
            client = server.http().withBasicLogin(server.user(Role.VIEWER), Server.PASSWORD);
        } else if (route.is("PUT /account/.*")) {
            String token = server.http().newToken(server.newUser(Role.VIEWER), Server.PASSWORD);
            client = server.http().with("Authorization", "Bearer " + token);
        }
        if (!route.parameters("header").isEmpty()) {
            client = client.with("If-Match", version(client, call));
        }
        Object file = route.is("PUT /(settings/.*|signature)") ? logo.toByteArray() : TABLE;
        return client.send(
                route.method(),
                call.address(),
                route.takesFile() ? file : route.bodyName().isEmpty() ? null : call.body());
    }

    private Call accepted(Route route, Map<String, String> records) {
        Call call = new Call(route, new LinkedHashMap<>(), new LinkedHashMap<>(), Reply.JSON.createObjectNode());
        if (route.is(REVISION + "reports.*")) {
            records.put(PRINTED, "");
        }
        String[] steps = route.template().split("/", -1);
        for (int i = 1; i < steps.length; i++) {
            if (steps[i].startsWith("{")) {
                String name = steps[i].replaceAll("[{}]", "");
                call.path().put(name, pathValue(name, steps[i - 1], records));
            }
        }
        prepare(call, records);
        route.parameters("query").forEach((name, schema) -> {
            if (schema.has("maxLength") && !name.equals("q")) {
                call.query().put(name, values.text(schema.get("maxLength").asInt()));
            }
        });
        samples.get("queries").properties().stream()
                .filter(sample -> route.is(sample.getKey()))
                .flatMap(sample -> sample.getValue().properties().stream())
                .forEach(each -> call.query()
                        .put(each.getKey(), resolved(each.getValue(), records).asText()));
        fill(call, records);
        return call;
    }

    private void fill(Call call, Map<String, String> records) {
        JsonNode sample = samples.at("/bodies/" + call.route().bodyName());
        Map<Integer, String> longest = new HashMap<>();
        if (sample instanceof ObjectNode given) {
            given.properties()
                    .forEach(each -> call.body()
                            .set(each.getKey(), resolved(each.getValue().deepCopy(), records)));
        }
        call.route().fields().forEach((pointer, schema) -> {
            boolean plain = !sample.isObject() && pointer.lastIndexOf('/') == 0;
            Object value = null;
            if (schema.has("maxLength") && (plain || sample.at(pointer).asText().equals("*"))) {
                // Texts of one length are equal, so that a mode finds its antenna.
                value = longest.computeIfAbsent(
                        schema.get("maxLength").asInt(), records.containsKey(PRINTED) ? values::letters : values::text);
            } else if (plain && schema.has("enum")) {
                value = schema.get("enum").get(0);
            } else if (plain && !schema.get("type").asText().equals("string")) {
                value = schema.get("type").asText().equals("boolean") ? (Object) true : (Object) 1;
            }
            if (value != null) {
                Call.set(call.body(), pointer, Reply.JSON.valueToTree(value));
            }
        });
    }

    private JsonNode resolved(JsonNode sample, Map<String, String> records) {
        if (sample.isArray() && sample.path(0).asText().startsWith("$")) {
            return Reply.JSON.createArrayNode().add(resolved(sample.get(0), records));
        }
        String text = sample.asText();
        if (!text.startsWith("$")) {
            return sample;
        }
        Object value = switch (text.substring(1)) {
            case "username" -> Server.unique("limits");
            case "password" -> Server.PASSWORD;
            case "radio" -> read(records, "/revisions/A").at("/radios/0/name");
            case "entry" -> read(records, "/history").at("/rows/0/id");
            case "cautions" ->
                read(records, "/revisions/A/status").get("cautions").findValuesAsText("key");
            case "devices:A" -> record("devices", records) + ":A";
            default -> Long.valueOf(record(text.substring(1), records));
        };
        return Reply.JSON.valueToTree(value);
    }

    private JsonNode read(Map<String, String> records, String ofDevice) {
        return admin.get("/api/v1/devices/" + record("devices", records) + ofDevice)
                .ok()
                .json();
    }

    private String pathValue(String name, String collection, Map<String, String> records) {
        return switch (name) {
            case "label" -> "A";
            case "file" -> "logo";
            case "ruleSet" -> collection.equals("confirmations") ? "ised-6" : "fcc";
            case "table" -> unconfirmedTable().replaceFirst(".*/", "");
            case "entryId" -> read(records, "/history").at("/rows/0/id").asText();
            default -> record(collection, records);
        };
    }

    private String record(String collection, Map<String, String> records) {
        if (!records.containsKey(collection)) {
            Route creates = routes.stream()
                    .filter(route -> route.is("POST .*/" + collection))
                    .min((a, b) -> a.template().length() - b.template().length())
                    .orElseThrow();
            Reply made = send(accepted(creates, records.containsKey(READING) ? new HashMap<>() : records))
                    .ok();
            String location = made.header("Location");
            records.put(
                    collection, location.isEmpty() ? made.json().get("id").asText() : location.replaceFirst(".*/", ""));
        }
        return records.get(collection);
    }

    /** Brings the records into the state that the route acts on. */
    private void prepare(Call call, Map<String, String> records) {
        Route route = call.route();
        if (route.is("POST .*/(recall|return|approve)")) {
            first(REVISION + "submit", records);
        } else if (route.is(REVISION + "reports.*")) {
            first(REVISION + "approve", records);
        } else if (route.is("POST .*/reopen")) {
            first("POST .*/resolve", records);
        } else if (route.is("(GET|POST|DELETE) .*/certifications/.*")) {
            first("PUT .*/certifications/.*", records);
        } else if (route.template().contains("{deviceId}")) {
            first("POST /projects/.*/devices", records);
        } else if (route.is("(GET|DELETE) /(settings/.*|confirmations/.*|signature)")) {
            first("PUT " + route.template().replace("{", "\\{"), records);
        }
    }

    private void first(String pattern, Map<String, String> records) {
        send(accepted(
                routes.stream().filter(route -> route.is(pattern)).findFirst().orElseThrow(), records));
    }

    /** That of the nearest address at or above the route's, or a new record's. */
    private String version(Http client, Call call) {
        String template = call.route().template();
        if (template.contains("{deviceId}")) {
            return "\"0\", \"1\"";
        }
        String versioned = template.replaceFirst("(\\{label}|/comments/\\{id}).*", "$1");
        String tag = client.get(call.filled(versioned)).header("ETag");
        return tag.isEmpty() ? "\"0\"" : tag;
    }

    private String unconfirmedTable() {
        return readOnly.computeIfAbsent(
                "table",
                any -> admin.get("/api/v1/rules/ised-6")
                        .ok()
                        .json()
                        .get("tables")
                        .valueStream()
                        .filter(table -> !table.get("confirmation").asText().equals("confirmed"))
                        .findFirst()
                        .orElseThrow()
                        .get("id")
                        .asText());
    }
}
