package dev.farfield.acceptance.validity;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import dev.farfield.acceptance.validity.Values.Place;
import dev.farfield.acceptance.validity.Values.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Drives every route of the OpenAPI document: once with all its texts at their longest, which fills every column and
 * index, then with one value at a time at and past its limit. {@code -Dfarfield.seed=N} takes other values. Its package
 * comes last in the run, because it leaves the shared server full of odd records.
 */
class LimitsIT {
    /** These have nothing to act on without a history that no single request makes. */
    private static final String NEVER_ACCEPTED = "DELETE .*/setback";

    private final Http admin = Server.shared().api(Role.ADMINISTRATOR);
    private final Values values = new Values(Long.getLong("farfield.seed", 1));
    private final Set<JsonNode> fieldsTried = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<String> wrong = new ArrayList<>();
    private Calls calls;
    private Call base;

    @Test
    void noInputIsAFaultAndEveryStatedLimitIsTheRealOne() throws IOException {
        List<Route> routes = Route.allOf(admin.get("/api/v1/openapi.json").ok().json());
        calls = new Calls(routes, values);
        JsonNode settings = admin.get("/api/v1/settings").ok().json();
        try {
            // Reads come last, so that the lists and exports meet all that was stored.
            routes.stream()
                    .sorted(Comparator.comparing(route -> route.is("GET .*")))
                    .forEach(this::driveOrNote);
        } finally {
            admin.with("If-Match", admin.get("/api/v1/settings").header("ETag"))
                    .put("/api/v1/settings", settings)
                    .ok();
            admin.delete("/api/v1/settings/logo");
            admin.delete("/api/v1/signature");
        }
        assertThat(routes).hasSizeGreaterThan(100);
        assertThat(wrong).withFailMessage(() -> String.join("\n", wrong)).isEmpty();
    }

    @Test
    void anAntennaMayHaveMoreGainsThanAnIndexEntryHolds() {
        List<Map<String, Double>> gains = new ArrayList<>();
        for (int i = 1; i <= 1000; i++) {
            gains.add(Map.of("fromMHz", 10.0 * i, "toMHz", 10.0 * i + 5, "dBi", Math.sin(i)));
        }
        admin.post("/api/v1/antennas", Map.of("name", values.text(200), "gains", gains))
                .expect(201);
    }

    private void driveOrNote(Route route) {
        try {
            drive(route);
        } catch (AssertionError | RuntimeException e) {
            wrong.add(
                    route + " could not be prepared: " + shortened(e.toString().replaceAll("(%..)+", ""), 300));
        }
    }

    private void drive(Route route) {
        base = calls.accepted(route);
        Reply reply = send(base);
        if (reply.status() >= 500 || (reply.status() >= 300 && !route.is(NEVER_ACCEPTED))) {
            wrong.add(route + " refuses its longest texts, or needs a sample in route-samples.json: " + summary(reply));
            return;
        }
        for (String in : List.of("path", "query")) {
            route.parameters(in).forEach((name, schema) -> vary(in, name, schema));
        }
        route.fields().forEach((pointer, schema) -> {
            if (fieldsTried.add(schema)) {
                vary("body", pointer, schema);
            }
        });
    }

    private void vary(String in, String name, JsonNode schema) {
        List<Value> all = values.of(schema);
        // Routes share their parameters, so each tries one value of them.
        for (Value value : in.equals("body") ? all : values.oneOf(all)) {
            Reply reply = send(base.with(in, name, value.value()));
            boolean refusedForLimit =
                    reply.status() == 400 && reply.text().matches("(?s).*(at most \\d+ characters|must be from).*");
            if (reply.status() >= 500
                    || (value.place() == Place.PAST_LIMIT && reply.status() < 300 && in.equals("body"))
                    || (value.place() == Place.AT_LIMIT && refusedForLimit)) {
                wrong.add(base.route() + " " + name + " " + value.place() + " "
                        + shortened(value.value().toString(), 20) + ": " + summary(reply));
            }
        }
    }

    private Reply send(Call call) {
        Reply reply = calls.send(call);
        Route route = call.route();
        if (reply.status() == 201 && route.is("POST /devices")) {
            String revision = reply.header("Location") + "/revisions/A";
            for (String view : values.sometimes()
                    ? List.of("/report?format=docx", "/export?format=xlsx")
                    : List.of("/result?explain=true")) {
                Reply shown = admin.get(revision + view);
                if (shown.status() >= 500) {
                    wrong.add(revision + view + ": " + summary(shown));
                }
            }
        }
        boolean repeatable = route.is("GET .*|POST (/evaluations|.*/(preview|copies|revisions|comments))")
                || (route.is("PUT .*") && !route.is(".*(deviceId|archived|account).*"));
        if (reply.status() < 300 && !repeatable) {
            base = calls.accepted(route);
        }
        return reply;
    }

    private static String summary(Reply reply) {
        return reply.status() + " "
                + (reply.status() < 300 ? "" : shortened(reply.text().replaceAll(".*\"detail\"|[^ -~]", ""), 200));
    }

    private static String shortened(String text, int length) {
        return text.substring(0, Math.min(length, text.length()));
    }
}
