package dev.farfield.acceptance.operations;

import static dev.farfield.db.TestDatabase.execute;
import static dev.farfield.db.TestDatabase.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import dev.farfield.db.Database;
import dev.farfield.db.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Two nodes, started at the same moment on one empty PostgreSQL, from a copy of the jar in a folder of its own. */
class ExternalDatabaseIT {
    private static final GreenMail MAIL =
            new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());

    private static Database database;
    private static PackagedServer first;
    private static PackagedServer second;
    private static List<String> printedPasswords;

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @BeforeAll
    static void start() throws IOException {
        database = TestDatabase.empty();
        Path folder = Cli.newFolder();
        Path jar = Files.copy(Cli.JAR, folder.resolve("farfield.jar"));
        Map<String, String> settings = new HashMap<>(PackagedServer.settingsFor(database));
        settings.put("FARFIELD_ADMIN_PASSWORD", "");
        MAIL.start();
        settings.putAll(Map.of(
                "FARFIELD_SMTP_HOST",
                "127.0.0.1",
                "FARFIELD_SMTP_PORT",
                "" + MAIL.getSmtp().getPort(),
                "FARFIELD_SMTP_SECURITY",
                "none",
                "FARFIELD_SMTP_FROM",
                "farfield@lab.example"));
        first = new PackagedServer(jar, folder.resolve("data"), settings).launch();
        second = new PackagedServer(jar, folder.resolve("data"), settings).launch();
        printedPasswords = passwordsIn(
                first.awaitReady().run().out() + second.awaitReady().run().out());
        first.http().newToken("admin", printedPasswords.getFirst());
        resetPassword(Server.PASSWORD);
        first.user(Role.ENGINEER);
    }

    @AfterAll
    static void stop() {
        first.close();
        second.close();
        MAIL.stop();
    }

    @Test
    void aReviewerGetsOneMailAndTheEvidenceFromEitherNode() throws Exception {
        String name = first.newUser(Role.REVIEWER);
        Http reviewer =
                second.http().with("Authorization", "Bearer " + second.http().newToken(name, Server.PASSWORD));
        reviewer.with("If-Match", "\"0\"")
                .put("/api/v1/account/mail", Map.of("address", "review@lab.example", "wanted", true))
                .ok();
        Http engineer = first.api(Role.ENGINEER);
        Draft draft = Draft.create(engineer, Server.unique("Antenna"));
        long file = engineer.post(draft.path() + "/evidence?name=notes.txt", "Measured")
                .createdId();

        engineer.with("If-Match", engineer.get(draft.path()).header("ETag"))
                .post(draft.path() + "/submit", Map.of("reviewer", name))
                .ok();

        assertThat(reviewer.get("/api/v1/evidence/" + file).text()).isEqualTo("Measured");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> query(database, "SELECT count(*) FROM mail WHERE sent_at IS NOT NULL")
                        .equals("1"));
        assertThat(MAIL.getReceivedMessages()).hasSize(1);
        assertThat(MAIL.getReceivedMessages()[0].getSubject()).startsWith("Please review ");
    }

    @Test
    void oneNodeMigratesAndOnePrintsThePassword() {
        assertThat(query(database, "SELECT count(*) = max(version::int) FROM flyway_schema_history"))
                .isEqualTo("t");
        assertThat(printedPasswords).hasSize(1);
        assertThat(first.data().resolve("postgres")).doesNotExist();
    }

    @Test
    void eachNodeShowsTheOthersChangesAtOnce() {
        Http one = first.api(Role.ENGINEER);
        Http other = new Http(second.url(""), one.headers());
        Draft draft = Draft.create(one, Server.unique("Antenna"));
        String firstVersion = other.get(draft.path()).ok().header("ETag");
        Http pages = first.http().withSession(first.user(Role.ENGINEER), Server.PASSWORD);
        assertThat(pages.get("/device?id=" + draft.deviceId()).ok().text()).doesNotContain("39.125");

        Draft.edit(other, draft.path(), device -> Draft.power(device, 0).put("dBm", 39.125))
                .ok();
        assertThat(one.get(draft.path() + "/result").ok().json().get("verdict").asText())
                .isEqualTo("fail");
        assertThat(pages.get("/device?id=" + draft.deviceId()).ok().text()).contains("39.125");
        one.with("If-Match", firstVersion)
                .put(draft.path(), one.get(draft.path()).bytes())
                .expect(412);
    }

    @Test
    void aPageThatIsOpenOnOneNodeFollowsAnEditOnTheOther() {
        Http other = new Http(second.url(""), first.api(Role.ENGINEER).headers());
        Draft draft = Draft.create(other, Server.unique("Antenna"));
        Page page = browsers.logIn(first, first.user(Role.ENGINEER));
        page.navigate("/device?id=" + draft.deviceId());
        PlaywrightAssertions.assertThat(page.locator("#verdict-fcc")).containsText("Pass");

        Draft.edit(other, draft.path(), device -> Draft.power(device, 0).put("dBm", 39.125))
                .ok();

        PlaywrightAssertions.assertThat(page.locator("#verdict-fcc")).containsText("Fail");
    }

    @Test
    void healthAndPagesSayWhenTheDatabaseIsAwayAndRecoverByThemselves() {
        Http pages = first.http().withSession(first.user(Role.ENGINEER), Server.PASSWORD);
        Http api = first.api(Role.ENGINEER);
        String name = query(database, "SELECT current_database()");
        Database beside = TestDatabase.empty();
        execute(
                beside,
                "ALTER DATABASE " + name + " ALLOW_CONNECTIONS false",
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = user AND datname = '"
                        + name + "'");
        try {
            assertThat(first.http()
                            .get("/health")
                            .expect(503)
                            .json()
                            .get("status")
                            .asText())
                    .isEqualTo("DOWN");
            assertThat(pages.get("/devices").expect(503).text()).contains("The database is not available");
            assertThat(api.get("/api/v1/history").expect(503).header("Content-Type"))
                    .contains("problem+json");
        } finally {
            execute(beside, "ALTER DATABASE " + name + " ALLOW_CONNECTIONS true");
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> first.http().get("/health").status() == 200);
        pages.get("/devices").expect(200);
        second.http().get("/health").expect(200);
    }

    @Test
    void aPasswordResetEndsAdminsSessionsAndTokensOnEveryNode() {
        Http session = first.http().withSession("admin", Server.PASSWORD);
        Http api = second.http().with("Authorization", "Bearer " + second.http().newToken("admin", Server.PASSWORD));
        session.get("/users").expect(200);
        api.get("/api/v1/history").expect(200);
        try {
            String generated = passwordsIn(resetPassword("").out()).getFirst();
            assertThat(session.get("/users").header("Location")).contains("/login");
            api.get("/api/v1/history").expect(401);
            first.http()
                    .withBasicLogin("admin", Server.PASSWORD)
                    .post("/api/v1/tokens", null)
                    .expect(401);
            second.http().newToken("admin", generated);
        } finally {
            resetPassword(Server.PASSWORD);
        }
    }

    @Test
    void aShortAdminPasswordIsWarnedOfAndAWeakHashIsRenewedAtLogin() {
        String rounds = "SELECT split_part(password_hash, ':', 2) FROM account WHERE username = 'admin'";
        assertThat(query(TestDatabase.fresh(), "SELECT rounds FROM password_policy"))
                .isEqualTo("220000");
        try {
            assertThat(resetPassword("a").out()).contains("Warning", "at least 12 characters");
            assertThat(query(database, rounds)).isEqualTo("2048");

            execute(database, "UPDATE password_policy SET rounds = 3000");
            first.http().newToken("admin", "a");
            assertThat(query(database, rounds)).isEqualTo("3000");
            second.http().newToken("admin", "a");
        } finally {
            assertThat(resetPassword(Server.PASSWORD).out()).doesNotContain("Warning");
        }
    }

    @Test
    void disablingAUserOnOneNodeEndsTheirSessionAndTokenOnTheOther() {
        String user = first.newUser(Role.ENGINEER);
        Http session = second.http().withSession(user, Server.PASSWORD);
        Http api = second.http().with("Authorization", "Bearer " + second.http().newToken(user, Server.PASSWORD));
        session.get("/account").expect(200);
        first.http()
                .with("Authorization", "Bearer " + first.http().newToken("admin", Server.PASSWORD))
                .with("If-Match", "\"0\"")
                .put("/api/v1/users/" + user, Map.of("role", "engineer", "enabled", false))
                .ok();
        session.get("/account").expect(303);
        api.get("/api/v1/account").expect(401);
    }

    private static Cli resetPassword(String password) {
        Map<String, String> settings = new HashMap<>(PackagedServer.settingsFor(database));
        settings.put("FARFIELD_ADMIN_PASSWORD", password);
        Cli run = Cli.run(settings, "reset-admin-password");
        assertThat(run.status()).as(run::toString).isZero();
        return run;
    }

    private static List<String> passwordsIn(String output) {
        return Pattern.compile("password: (\\S+)")
                .matcher(output)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
