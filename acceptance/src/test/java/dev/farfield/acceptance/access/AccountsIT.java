package dev.farfield.acceptance.access;

import static dev.farfield.acceptance.support.Server.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import dev.farfield.db.TestDatabase;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a change to an account or a token does to those who are using it. */
class AccountsIT {
    private final Server server = Server.shared();
    private final Http admin = server.api(Role.ADMINISTRATOR);
    private final String user = server.newUser(Role.ADMINISTRATOR);
    private final String address = "/api/v1/users/" + user;
    private final Http session = server.http().withSession(user, PASSWORD);
    private final JsonNode token = server.http()
            .withBasicLogin(user, PASSWORD)
            .post("/api/v1/tokens", null)
            .ok()
            .json();
    private final Http script =
            server.http().with("Authorization", "Bearer " + token.get("token").asText());

    @Test
    void aLowerRoleHoldsAtOnceAndDisablingEndsSessionsAndTokensForGood() {
        session.get("/users").expect(200);
        change(admin, "viewer", true).ok();
        session.get("/users").expect(403);
        script.get("/api/v1/users").expect(403);
        script.get("/api/v1/devices").expect(200);

        change(admin, "viewer", false).ok();
        server.http()
                .withBasicLogin(user, PASSWORD)
                .post("/api/v1/tokens", null)
                .expect(401);
        change(admin, "viewer", true).ok();
        assertEnded();
        server.http().withSession(user, PASSWORD).get("/account").expect(200);
        assertThat(admin.get("/api/v1/history?size=3").json().findValuesAsText("what"))
                .containsExactly("Enabled", "Enabled", "Role");
    }

    @Test
    void aNewPasswordEndsSessionsAndTokens() {
        String own = "/api/v1/account/password";
        script.put(own, Map.of("currentPassword", "wrong", "password", "a new password"))
                .expect(400);
        script.put(own, Map.of("currentPassword", PASSWORD, "password", "short"))
                .expect(400);
        script.put(address + "/password", Map.of("password", "without the old one"))
                .expect(409);
        script.put(own, Map.of("currentPassword", PASSWORD, "password", "un mot de passe: é"))
                .expect(204);
        assertEnded();
        server.http().newToken(user, "un mot de passe: é");
        server.http().withSession(user, "un mot de passe: é");
    }

    @Test
    void anAdministratorCannotLockThemselvesOutOrOverwriteAnothersChange() {
        change(script, "viewer", true).expect(409);
        change(script, "administrator", false).expect(409);
        admin.with("If-Match", "\"7\"")
                .put(address, Map.of("role", "viewer", "enabled", true))
                .expect(412);
        admin.post(
                        "/api/v1/users",
                        Map.of(
                                "username",
                                user.toUpperCase(Locale.ROOT),
                                "role",
                                "viewer",
                                "password",
                                "a new password"))
                .expect(409);
    }

    @Test
    void aTokenIsStoredHashedAndEndsWhenItExpiresOrIsRevoked() {
        String row = "api_token where id = " + token.get("id");
        assertThat(TestDatabase.query(server.database(), "select api_token::text from " + row)
                        .toString())
                .contains("Made through the API")
                .doesNotContain(token.get("token").asText().substring(3));
        assertThat(script.get("/api/v1/tokens").ok().text())
                .contains(user)
                .doesNotContain(token.get("token").asText());
        server.api(Role.REVIEWER).delete("/api/v1/tokens/" + token.get("id")).expect(404);
        script.delete("/api/v1/tokens/" + token.get("id")).expect(204);
        script.get("/api/v1/account").expect(401);

        JsonNode brief = server.http()
                .withBasicLogin(user, PASSWORD)
                .post("/api/v1/tokens", Map.of("days", 1))
                .ok()
                .json();
        Http expiring = server.http()
                .with("Authorization", "Bearer " + brief.get("token").asText());
        expiring.get("/api/v1/account").expect(200);
        TestDatabase.execute(server.database(), """
                update api_token set created_at = created_at - interval '25 hours', expires_at = expires_at - interval '25 hours'
                where id = %s""".formatted(brief.get("id")));
        expiring.get("/api/v1/account").expect(401);
    }

    private void assertEnded() {
        session.get("/account").expect(303);
        script.get("/api/v1/account").expect(401);
    }

    private Reply change(Http client, String role, boolean enabled) {
        return MarkedRecords.atLatest(client, address).put(address, Map.of("role", role, "enabled", enabled));
    }
}
