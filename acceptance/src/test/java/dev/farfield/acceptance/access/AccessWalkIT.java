package dev.farfield.acceptance.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Asks for every page, download and route in the WAR, as nobody and as each role. */
class AccessWalkIT {
    private static final Set<String> OPEN = Set.of("/login", "/health", "GET /openapi.json");
    private static final Set<String> ADMINISTRATORS_PAGES = Set.of("/users", "/user", "/settings", "/backups");
    private static final Set<String> ENGINEERS_PAGES = Set.of(
            "/device-new",
            "/module-use",
            "/project-add",
            "/project-edit",
            "/customer-edit",
            "/project-device",
            "/certification");

    /** Besides reading, these are all that a viewer may do. Any other route needs an engineer or more. */
    private static final Set<String> VIEWERS_ACTIONS = Set.of(
            "POST /evaluations",
            "POST /checks",
            "POST /devices/{id}/revisions/{label}/reports/check",
            "POST /imports/preview",
            "POST /imports/reading",
            "POST /antennas/{id}/preview",
            "POST /modules/{id}/preview",
            "DELETE /tokens/{id}",
            "PUT /account/mail",
            "DELETE /projects/{id}/devices/{deviceId}/setback",
            "PUT /account/password");

    /** Each user has their own signature, and the walking users have set none. */
    private static final Map<String, Integer> SIGNATURE =
            Map.of("/download/signature", 404, "GET /signature", 404, "DELETE /signature", 204);

    private static final Server SERVER = Server.shared();
    private static final MarkedRecords RECORDS = MarkedRecords.SHARED;

    @BeforeAll
    static void giveTheLabALogoAndATemplate() {
        byte[] sample = SERVER.http()
                .withSession("admin", Server.PASSWORD)
                .get("/download/sample-template")
                .ok()
                .bytes();
        SERVER.api(Role.ADMINISTRATOR).put("/api/v1/settings/template", sample).ok();
        SERVER.api(Role.ADMINISTRATOR).put("/api/v1/settings/logo", Logos.png()).ok();
    }

    @AfterAll
    static void removeThem() {
        SERVER.api(Role.ADMINISTRATOR).delete("/api/v1/settings/template").ok();
        SERVER.api(Role.ADMINISTRATOR).delete("/api/v1/settings/logo").ok();
    }

    @Test
    void findsWhatThereIsToWalk() {
        assertThat(War.PACKAGED.pages()).contains("/index", "/device", "/users");
        assertThat(War.PACKAGED.servlets()).contains("/health", "/download/report", "/download/devices");
        assertThat(War.PACKAGED.routes()).contains("POST /devices", "PUT /devices/{id}/revisions/{label}");
    }

    @Test
    void nobodyIsSentToTheLoginFromEveryPageAndDownload() {
        Stream<String> otherSpellings = War.PACKAGED.pages().stream()
                .flatMap(page ->
                        Stream.of(page + ".xhtml", "/jakarta.faces.resource/.." + page + "x/../" + page.substring(1)))
                .filter(path -> !path.endsWith("/login"));
        for (String path : Stream.concat(pagesAndServlets(), otherSpellings).toList()) {
            if (OPEN.contains(path)) {
                SERVER.http().get(path).expect(200);
            } else {
                for (Reply reply : List.of(
                        SERVER.http().get(SERVER.url(path)), SERVER.http().postForm(SERVER.url(path), Map.of()))) {
                    assertThat(reply.expect(303).header("Location")).startsWith("/login");
                }
            }
        }
    }

    @Test
    void nobodyReachesNoRouteNorDoesASessionCookie() {
        Http withCookie = SERVER.http().withSession("admin", Server.PASSWORD);
        for (String route : War.PACKAGED.routes()) {
            for (Http client :
                    List.of(SERVER.http(), withCookie, SERVER.http().with("Authorization", "Bearer ff_none"))) {
                call(client, route).expect(OPEN.contains(route) ? 200 : 401);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void eachRoleOpensExactlyItsPagesAndDownloads(Role role) {
        Http browser = SERVER.http().withSession(SERVER.user(role), Server.PASSWORD);
        assertThat(pagesAndServlets()).allSatisfy(path -> {
            Role needed = ADMINISTRATORS_PAGES.contains(path)
                    ? Role.ADMINISTRATOR
                    : ENGINEERS_PAGES.contains(path) ? Role.ENGINEER : Role.VIEWER;
            Reply reply = browser.get(RECORDS.pageAddress(path))
                    .expect(role.compareTo(needed) >= 0 ? SIGNATURE.getOrDefault(path, 200) : 403);
            assertThat(reply.header("Content-Security-Policy")).contains("frame-ancestors 'none'", "script-src 'self'");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(reply.header("Cache-Control")).contains("no-store");
        });
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void eachRoleCallsExactlyItsRoutes(Role role) {
        walkRoutes(SERVER.api(role), route -> role.compareTo(neededFor(route)) >= 0);
    }

    @Test
    void anAdministratorsReadOnlyTokenChangesNothing() {
        String token = SERVER.http()
                .withBasicLogin("admin", Server.PASSWORD)
                .post("/api/v1/tokens", Map.of("readOnly", true))
                .ok()
                .json()
                .get("token")
                .asText();
        walkRoutes(
                SERVER.http().with("Authorization", "Bearer " + token),
                route -> neededFor(route) == Role.VIEWER && !route.matches("(PUT|DELETE) .*"));
    }

    @Test
    void theOpenApiDocumentGivesTheRoleThatEachRouteNeeds() {
        JsonNode paths = SERVER.http().get("/api/v1/openapi.json").json().get("paths");
        assertThat(War.PACKAGED.routes()).allSatisfy(route -> {
            String[] parts = route.split(" ", 2);
            assertThat(paths.path(parts[1])
                            .path(parts[0].toLowerCase(Locale.ROOT))
                            .path("x-role")
                            .asText())
                    .isEqualToIgnoringCase(neededFor(route).name());
        });
    }

    private static void walkRoutes(Http client, Predicate<String> allowed) {
        assertThat(War.PACKAGED.routes()).allSatisfy(route -> {
            Reply reply = call(client, route);
            if (route.equals("POST /tokens")) {
                reply.expect(401);
            } else if (!allowed.test(route)) {
                reply.expect(403);
            } else if (route.startsWith("GET ") || SIGNATURE.containsKey(route)) {
                reply.expect(SIGNATURE.getOrDefault(route, 200));
            } else {
                assertThat(reply.status()).as(reply::toString).isIn(400, 404, 428);
            }
        });
    }

    private static Role neededFor(String route) {
        if (route.matches("\\w+ /users.*|(PUT|DELETE) /(settings|confirmations).*")) {
            return Role.ADMINISTRATOR;
        } else if (route.matches(".*/(approve|return|reopen)|POST .*/comments")) {
            return Role.REVIEWER;
        }
        return route.startsWith("GET ") || route.equals("POST /tokens") || VIEWERS_ACTIONS.contains(route)
                ? Role.VIEWER
                : Role.ENGINEER;
    }

    /** Reads real records, and aims changes at records that do not exist. */
    private static Reply call(Http client, String route) {
        String[] parts = route.split(" ", 2);
        return parts[0].equals("GET")
                ? client.get(RECORDS.routeAddress(parts[1]))
                : client.send(
                        parts[0],
                        "/api/v1" + parts[1].replaceAll("\\{\\w+}", "0"),
                        parts[0].equals("DELETE") ? null : "{}");
    }

    private static Stream<String> pagesAndServlets() {
        return Stream.concat(War.PACKAGED.pages().stream(), War.PACKAGED.servlets().stream());
    }
}
