package dev.farfield.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class HealthIT {
    @Test
    void withNoSettingsThereAreNoMetricsAndNoSingleSignOn() {
        Server.shared().http().with("Authorization", "Bearer ").get("/metrics").expect(404);
        assertThat(Server.shared().http().get("/sso").expect(303).header("Location"))
                .isEqualTo("/");
        assertThat(Server.shared().http().get("/login").ok().text()).doesNotContain("/sso");
    }

    /** Payara works from a copy of the list that it is given. */
    @Test
    void theServerTrustsTheCertificatesThatItsJdkDoes() throws IOException {
        try (var files = Files.walk(((PackagedServer) Server.shared()).data().resolve("runtime"))) {
            assertThat(files.filter(file -> file.endsWith("config/cacerts.p12"))
                            .findFirst()
                            .orElseThrow())
                    .hasSameBinaryContentAs(Path.of(System.getProperty("java.home"), "lib/security/cacerts"));
        }
    }

    @Test
    void healthIsFarfieldsOwnAndTheServerDoesNotNameItself() {
        Reply health = Server.shared().http().get("/health").expect(200);
        assertThat(health.json().toString()).isEqualTo("{\"status\":\"UP\"}");
        assertThat(health.header("Server") + health.header("X-Powered-By")).isEmpty();
    }
}
