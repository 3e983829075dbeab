package dev.farfield.acceptance.operations;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.farfield.db.TestDatabase.execute;
import static dev.farfield.db.TestDatabase.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Controls;
import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against an OpenID Connect server on loopback, whose login form takes the subject and the claims to sign. */
class SingleSignOnIT {
    private static MockOAuth2Server provider;
    private static PackagedServer server;

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @BeforeAll
    static void start() throws IOException {
        Path form = Files.writeString(Cli.newFolder().resolve("login.html"), """
                <!DOCTYPE html><link rel="icon" href="data:,">
                <form method="post"><input name="username"><input name="claims"><button>Sign in</button></form>""");
        provider = new MockOAuth2Server(OAuth2Config.Companion.fromJson(
                Reply.JSON.writeValueAsString(Map.of("interactiveLogin", true, "loginPagePath", form.toString()))));
        int port = Cli.freePort();
        provider.start(InetAddress.getLoopbackAddress(), port);
        // To a browser, localhost is another site than 127.0.0.1, as a real provider is.
        Map<String, String> settings = Map.of(
                "FARFIELD_OIDC_ISSUER", "http://localhost:" + port + "/company",
                "FARFIELD_OIDC_CLIENT_ID", "farfield",
                "FARFIELD_OIDC_CLIENT_SECRET", "${a secret}",
                "FARFIELD_OIDC_NAME", "your company account",
                "FARFIELD_OIDC_ROLES_CLAIM", "groups",
                "FARFIELD_OIDC_ROLES", "rf-lab=engineer; rf-leads=reviewer",
                "FARFIELD_TRUSTED_PROXIES", "127.0.0.1");
        server = new PackagedServer(Cli.JAR, Cli.newFolder(), settings).launch().awaitReady();
        server.http()
                .withSession(server.user(Role.ENGINEER), Server.PASSWORD)
                .get("/account")
                .ok();
    }

    @AfterAll
    static void stop() {
        server.close();
        provider.shutdown();
    }

    @Test
    void aUserIsKnownBySubjectAndTakesTheirRoleFromTheClaimAtEachLogin() {
        Page page = browsers.open(server);
        page.navigate("/account");
        Browsers.assertAccessible(page);
        Browsers.screenshot(page, "login-sso");
        signIn(
                page,
                "s-1",
                "{'preferred_username': 'Tester', 'name': 'Test Engineer', 'email': 't@example.com', 'groups': ['staff', 'rf-lab']}");
        assertThat(page.locator("main")).containsText("logged in as tester, with the engineer role");
        assertThat(page.locator("#password")).hasCount(0);
        assertThat(page.locator("input[value='t@example.com']")).isVisible();

        Page renamed = signIn("s-1", "{'preferred_username': 'renamed', 'groups': ['rf-lab', 'rf-leads']}");
        assertThat(renamed.locator("main")).containsText("logged in as tester, with the reviewer role");
        assertThat(query(server.database(), "SELECT full_name FROM account WHERE username = 'tester'"))
                .isEqualTo("Test Engineer");

        assertThat(signIn("s-1", "{'groups': ['staff']}").locator(".problem")).containsText("no access");
        page.reload();
        assertThat(page.url()).contains("/login");
    }

    @Test
    void aProvidersNameNeverTakesOverALocalAccountAndAdminKeepsItsPassword() {
        Page page = signIn("admin", "{'preferred_username': 'admin', 'groups': 'rf-lab'}");
        assertThat(page.locator("main")).containsText("logged in as admin-2, with the engineer role");

        var admin =
                server.http().with("Authorization", "Bearer " + server.http().newToken("admin", Server.PASSWORD));
        admin.put("/api/v1/users/admin-2/password", Map.of("password", "a password of their own"))
                .expect(409);
        server.http().withBasicLogin("admin-2", "").post("/api/v1/tokens", null).expect(401);
        server.http()
                .withBasicLogin("admin-2", Server.PASSWORD)
                .post("/api/v1/tokens", null)
                .expect(401);

        Page users = browsers.logIn(server, "admin");
        users.navigate("/users");
        assertThat(users.locator("tr:has-text('admin-2')")).containsText("Single sign-on");
        Browsers.screenshot(users, "users-sso");

        execute(server.database(), "UPDATE account SET enabled = false WHERE username = 'admin-2'");
        assertThat(signIn("admin", "{'groups': 'rf-lab'}").locator(".problem")).containsText("no access");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'aud': 'another-client'", "'iss': 'another-issuer'", "'nonce': 'another'", "'exp': 1000"})
    void aTokenThatIsNotForThisLoginIsRefused(String claim) {
        Page page = signIn("s-2", "{'groups': 'rf-lab', " + claim + "}");
        assertThat(page.locator(".problem")).containsText("could not be trusted");
        assertThat(query(server.database(), "SELECT count(*) FROM account_identity WHERE subject = 's-2'"))
                .isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?error=access_denied&state=x", "?code=x&state=x"})
    void aReturnThatNoLoginLedToLogsNobodyIn(String query) {
        assertThat(server.http().get("/sso/callback" + query).expect(303).header("Location"))
                .startsWith("/login?sso=");
    }

    @Test
    void theManualsProxyCarriesALoginAndAnEditOverTls() throws IOException {
        assumeTrue(TlsProxy.installed(), "nginx is not installed");
        try (var proxy = TlsProxy.before(server.port())) {
            Page page = browsers.open(server);
            page.navigate(proxy.url("/tokens"));
            signIn(page, "s-3", "{'email': 'tls@example.com', 'groups': 'rf-lab'}");
            assertThat(page).hasURL(proxy.url("/tokens"));
            page.navigate(proxy.url("/"));
            Controls.press(page, "Load examples");
            assertThat(page.locator(".stats")).isVisible(new LocatorAssertions.IsVisibleOptions().setTimeout(30_000));

            assertThat(page.url()).startsWith(proxy.url("/"));
            assertThat(page.context().cookies(proxy.url("/")))
                    .isNotEmpty()
                    .allMatch(cookie -> cookie.secure && cookie.httpOnly);
            assertThat(page.reload().headerValue("Strict-Transport-Security")).isNotEmpty();
            page.close();
        }
    }

    private Page signIn(String subject, String claims) {
        Page page = browsers.open(server);
        page.navigate("/account");
        signIn(page, subject, claims);
        return page;
    }

    private static void signIn(Page page, String subject, String claims) {
        page.click("text=Log in with your company account");
        page.fill("[name=claims]", claims.replace('\'', '"'));
        page.fill("[name=username]", subject);
        page.click("button");
        page.waitForURL(url -> !url.contains("/company/"));
    }
}
