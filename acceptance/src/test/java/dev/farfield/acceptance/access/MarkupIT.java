package dev.farfield.acceptance.access;

import static dev.farfield.acceptance.access.MarkedRecords.MARKUP;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Markup and quotes, stored in every text field and sent in the address, stay text on every page. */
class MarkupIT {
    private static final Pattern RULE_SET_ID =
            Pattern.compile("(?<![\\w-])(fcc(-v06)?|ised-\\d|eu|icnirp-\\d+|japan)(?![\\w-])");

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Server server = Server.shared();
    private final Http admin = server.api(Role.ADMINISTRATOR);

    @Test
    void staysTextOnEveryPage() {
        MarkedRecords records = MarkedRecords.SHARED;
        String username = Server.unique("marked");
        admin.post(
                        "/api/v1/users",
                        Map.of("username", username, "fullName", MARKUP, "role", "viewer", "password", MARKUP))
                .expect(201);
        server.http()
                .withBasicLogin(username, MARKUP)
                .post("/api/v1/tokens", Map.of("name", MARKUP))
                .ok();
        JsonNode settings = admin.get("/api/v1/settings").json();
        saveSettings(settings.<ObjectNode>deepCopy()
                .put("labName", MARKUP)
                .put("labAddress", MARKUP)
                .put("decisionRule", MARKUP));
        String confirmation = "/api/v1/confirmations/" + unconfirmedTable();
        admin.put(confirmation, Map.of("checkedBy", MARKUP, "checkedOn", "2026-01-15"))
                .ok();
        try {
            Page page = browsers.logIn(Role.ADMINISTRATOR);
            List<String> showing = new ArrayList<>();
            Stream<String> others = Stream.of(
                    "/user?name=" + username,
                    "/history",
                    "/rules?set=ised-6",
                    "/history?project=" + records.project(),
                    "/history?antenna=" + records.antenna(),
                    "/review?revision=A&id=" + records.device(),
                    "/device?revision=A&id=" + records.device(),
                    "/login?username=" + MarkedRecords.encode(MARKUP) + "&next=" + MarkedRecords.encode(MARKUP));
            for (String address : Stream.concat(War.PACKAGED.pages().stream().map(records::pageAddress), others)
                    .toList()) {
                assertThat(page.navigate(address).status()).as(address).isEqualTo(200);
                assertThat(page.locator("[data-x]").count()).as(address).isZero();
                String shown = (String)
                        page.evaluate(
                                "document.body.textContent + [...document.querySelectorAll('input')].map(input => input.value).join()");
                assertThat(shown).as(address).doesNotContain("]]>&lt;42", "]]><#{", "&amp;lt;");
                assertThat(page.innerText("main"))
                        .as("Rule sets' ids on " + address)
                        .doesNotContainPattern(RULE_SET_ID);
                if (shown.contains(MARKUP)) {
                    showing.add(address.replaceFirst("\\?.*", ""));
                }
            }
            assertThat(showing)
                    .contains(
                            "/device",
                            "/devices",
                            "/antenna",
                            "/project",
                            "/review",
                            "/history",
                            "/compare",
                            "/reports",
                            "/search",
                            "/users",
                            "/user",
                            "/tokens",
                            "/settings",
                            "/login");
        } finally {
            saveSettings(settings);
            admin.delete(confirmation).ok();
        }
    }

    @Test
    void staysTextOnAnErrorPage() {
        browsers.allowConsoleError("404");
        Page page = browsers.logIn(Role.ADMINISTRATOR);
        page.navigate("/user?name=" + MarkedRecords.encode(MARKUP));
        assertThat(page.textContent("main")).contains(MARKUP);
        assertThat(page.locator("[data-x]").count()).isZero();
    }

    @Test
    void comesBackUnchangedFromTheApi() {
        JsonNode file = admin.get(MarkedRecords.SHARED.routeAddress("/devices/{id}/revisions/{label}"))
                .ok()
                .json();
        assertThat(List.of("/model", "/antennas/0/maker", "/radios/0/name", "/radios/0/modes/0/dutyBasis"))
                .allSatisfy(field -> assertThat(file.at(field).asText()).isEqualTo(MARKUP));
    }

    private void saveSettings(JsonNode settings) {
        MarkedRecords.atLatest(admin, "/api/v1/settings")
                .put("/api/v1/settings", settings)
                .ok();
    }

    private String unconfirmedTable() {
        return admin.get("/api/v1/rules").json().findValuesAsText("id").stream()
                .flatMap(id ->
                        admin.get("/api/v1/rules/" + id).json().get("tables").valueStream())
                .filter(table -> table.get("confirmation").asText().equals("unconfirmed") && !table.has("check"))
                .map(table -> table.get("id").asText())
                .findFirst()
                .orElseThrow();
    }
}
