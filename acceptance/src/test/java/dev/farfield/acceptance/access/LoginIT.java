package dev.farfield.acceptance.access;

import static dev.farfield.acceptance.support.Server.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import dev.farfield.db.TestDatabase;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sessions, cookies, forged requests and password guessing, over plain HTTP. */
class LoginIT {
    private final Server server = Server.shared();
    private final Http nobody = server.http();
    private final String user = server.newUser(Role.ENGINEER);

    @Test
    void theCookieIsHiddenFromScriptsAndSecureBehindTls() {
        assertThat(logIn(nobody, PASSWORD).header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain("Secure");
        Reply behindTls = logIn(nobody.with("X-Forwarded-Proto", "https"), PASSWORD);
        assertThat(behindTls.response().headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .contains("HttpOnly", "SameSite=Lax", "Secure");
        assertThat(behindTls.header("Strict-Transport-Security")).startsWith("max-age=");
        assertThat(behindTls.header("Location")).isEqualTo("/");
    }

    @Test
    void loggingInAgainEndsTheEarlierSessionAndLoggingOutEndsThatOne() {
        Http first = nobody.withSession(user, PASSWORD);
        Http second = first.withSession(user.toUpperCase(Locale.ROOT), PASSWORD);
        first.get("/account").expect(303);
        second.get("/logout");
        second.get("/account").expect(200);
        second.postForm("/logout", Map.of()).expect(303);
        second.get("/account").expect(303);
    }

    @Test
    void returnsToThePageAskedForButNeverToAnotherSite() {
        assertThat(nobody.get("/devices?q=a&page=2").header("Location"))
                .isEqualTo("/login?next=%2Fdevices%3Fq%3Da%26page%3D2");
        Map.of("/devices?q=a&page=2", "/devices?q=a&page=2", "//other.example/", "/")
                .forEach((next, landing) -> assertThat(
                                nobody.postForm("/login", Map.of("username", user, "password", PASSWORD, "next", next))
                                        .header("Location"))
                        .isEqualTo(landing));
    }

    @Test
    void refusesAFormThatAnotherSiteSent() {
        Http session = nobody.withSession(user, PASSWORD);
        List<Http> forgers = List.of(
                session.with("Origin", "http://other.example"),
                session.with("Origin", "null"),
                session.with("Sec-Fetch-Site", "same-site"),
                session.with("Sec-Fetch-Site", "cross-site"));
        for (Http forger : forgers) {
            for (String path : List.of("/login", "/logout", "/device", "/account")) {
                forger.postForm(path, Map.of("username", user, "password", PASSWORD))
                        .expect(403);
            }
        }
        session.get("/account").expect(200);
    }

    @Test
    void fiveWrongPasswordsBlockAnAddressForAWhile() {
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThat(logIn(nobody, "wrong").expect(200).text()).contains("user name or password is not right");
        }
        assertThat(logIn(nobody, PASSWORD).expect(429).text()).contains("Wait 5 minutes");
        Reply byApi = nobody.with("X-Forwarded-For", "203.0.113.5")
                .withBasicLogin(user, PASSWORD)
                .post("/api/v1/tokens", null);
        assertThat(byApi.expect(429).header("Retry-After")).isEqualTo("300");

        sql("update login_attempt set attempted_at = attempted_at - interval '301 seconds' where username = '" + user
                + "'");
        logIn(nobody, PASSWORD).expect(303);
    }

    @Test
    void guessesSentAllAtOnceAreLimitedToo() {
        List<Integer> statuses = new CopyOnWriteArrayList<>();
        try (var guessers = Executors.newFixedThreadPool(8)) {
            IntStream.range(0, 8)
                    .forEach(i -> guessers.execute(
                            () -> statuses.add(logIn(nobody, "wrong").status())));
        }
        assertThat(statuses).containsExactlyInAnyOrder(200, 200, 200, 200, 200, 429, 429, 429);
        server.api(Role.ADMINISTRATOR)
                .put("/api/v1/users/" + user + "/password", Map.of("password", "a new password"))
                .ok();
        logIn(nobody, "a new password").expect(303);
    }

    @Test
    void strangersElsewhereCannotKeepAUserFromWhereTheyUsuallyLogIn() {
        String strangers = "insert into login_attempt (username, address) select '" + user
                + "', '203.0.113.' || n from generate_series(1, 100) n";
        sql(strangers);
        logIn(nobody, PASSWORD).expect(429);

        sql("delete from login_attempt where username = '" + user + "'");
        logIn(nobody, PASSWORD).expect(303);
        sql(strangers);
        logIn(nobody, PASSWORD).expect(303);
    }

    @Test
    void anUnknownNameLooksLikeAWrongPassword() {
        String unknown = Server.unique("unknown");
        String reply = nobody.withBasicLogin(unknown, "wrong")
                .post("/api/v1/tokens", null)
                .expect(401)
                .text();
        assertThat(nobody.withBasicLogin(user, "")
                        .post("/api/v1/tokens", null)
                        .expect(401)
                        .text())
                .isEqualTo(reply);
    }

    @Test
    void errorsShowNothingOfTheInside() {
        Http session = nobody.withSession(user, PASSWORD);
        Map<Reply, Integer> replies = Map.of(
                session.get("/nothing"), 404,
                session.get("/nothing.xhtml"), 404,
                session.get("/WEB-INF/layout.xhtml"), 404,
                session.get("/device?id=99999999"), 404,
                session.get("/users"), 403,
                session.get("/devices?q=%00"), 400,
                session.postForm("/account", Map.of("jakarta.faces.ViewState", "1:2")), 410);
        replies.forEach((reply, status) -> assertThat(reply.expect(status).text())
                .contains("<h1>", "Farfield")
                .doesNotContain("Exception", "Payara", "dev.farfield"));
    }

    @Test
    void aFaultGivesAReferenceAndNoStackTrace() {
        Http api = server.api(Role.ADMINISTRATOR);
        Http session = nobody.withSession("admin", PASSWORD);
        sql("alter table lab_settings rename to lab_settings_away");
        try {
            for (Reply reply : List.of(api.get("/api/v1/settings"), session.get("/settings"))) {
                assertThat(reply.expect(500).text())
                        .contains("under the reference")
                        .doesNotContain("Exception", "lab_settings");
            }
        } finally {
            sql("alter table lab_settings_away rename to lab_settings");
        }
    }

    @Test
    void stylesNeedNoLoginAndMayBeCached() {
        Matcher link = Pattern.compile("stylesheet\" href=\"([^\"]+\\?v=[^\"]+)")
                .matcher(nobody.get("/login").text());
        assertThat(link.find()).isTrue();
        assertThat(nobody.get(link.group(1)).expect(200).header("Cache-Control"))
                .startsWith("max-age=");
    }

    private Reply logIn(Http client, String password) {
        return client.postForm("/login", Map.of("username", user, "password", password));
    }

    private void sql(String statement) {
        TestDatabase.execute(server.database(), statement);
    }
}
