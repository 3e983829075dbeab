package dev.farfield.db.embedded;

import static dev.farfield.db.TestDatabase.execute;
import static dev.farfield.db.TestDatabase.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.farfield.db.Database;
import dev.farfield.db.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPostgresTest {
    @TempDir
    static Path folder;

    private final Cluster cluster = new Cluster(folder.resolve("lab data"));

    private EmbeddedPostgres start() throws IOException {
        return EmbeddedPostgres.start(cluster, TestDatabase.binaries(), folder.resolve("log"));
    }

    @Test
    void isDurablePrivateAndOfThePinnedVersion() throws IOException {
        try (var postgres = start()) {
            Database database = postgres.database();
            assertThat(query(database, "SHOW fsync")).isEqualTo("on");
            assertThat(query(database, "SHOW synchronous_commit")).isEqualTo("on");
            assertThat(query(database, "SHOW listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(query(database, "SHOW server_version")).isEqualTo(PostgresBinaries.VERSION);
            assertThat(query(database, "SELECT lower('ÜΩЖ')")).isEqualTo("üωж");
            assertThatThrownBy(new Database(database.url(), database.user(), "wrong")::connect)
                    .hasMessageContaining("password authentication failed");
            assertThatThrownBy(new Database(database.url(), "postgres", database.password())::connect)
                    .hasMessageContaining("pg_hba.conf");
            assertThat(Files.getPosixFilePermissions(cluster.folder().resolve("farfield.password")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(cluster.running()).contains(database);
        }
        assertThat(cluster.server()).isEmpty();
    }

    @Test
    void comesBackWithItsDataAfterBeingKilled() throws IOException {
        try (var postgres = start()) {
            execute(postgres.database(), "CREATE TABLE kept AS SELECT 7");
            ProcessHandle killed = cluster.server().orElseThrow();
            killed.destroyForcibly();
            killed.onExit().join();
            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> query(postgres.database(), "TABLE kept").equals("7"));
        }
    }

    @Test
    void startsWhenAnotherProgramHasTheIdOfTheLastServer() throws IOException {
        start().close();
        Process other = new ProcessBuilder("sleep", "60").start();
        Files.writeString(cluster.folder().resolve("postmaster.pid"), other.pid() + "\n");
        try (var postgres = start()) {
            assertThat(query(postgres.database(), "SELECT 1")).isEqualTo("1");
            assertThat(other.isAlive()).isTrue();
        } finally {
            other.destroy();
        }
    }
}
