package dev.farfield.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Server;
import dev.farfield.db.Database;
import dev.farfield.db.TestDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FailedStartIT {
    private final Path folder = Cli.newFolder();

    @Test
    void takenPort() throws IOException {
        try (var other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            int port = other.getLocalPort();
            assertRefused(Cli.run("--port", port, "--data", folder), "Cannot listen on port " + port);
        }
    }

    @Test
    void dataFolderInUse() {
        var running = (PackagedServer) Server.shared();
        assertRefused(Cli.run("serve", "--port", 0, "--data", running.data()), "in use by another Farfield");
        running.http().get("/health").expect(200);
    }

    @Test
    void dataFolderThatIsAFile() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertRefused(Cli.run("--port", 0, "--data", file), file + " is not a folder");
    }

    @Test
    void missingJdk() {
        var script = new ProcessBuilder(Cli.ROOT.resolve("farfield").toString(), "--version");
        assertRefused(Cli.start(script, Map.of("FARFIELD_JAVA_HOME", folder.toString())), "JDK of version 21 or later");
    }

    @Test
    void wrongDatabasePassword() {
        Database database = TestDatabase.empty();
        assertRefused(serve(new Database(database.url(), database.user(), "wrong")), "password authentication failed");
    }

    @Test
    void databaseThatIsNotUtf8() {
        Database beside = TestDatabase.empty();
        TestDatabase.execute(
                beside, "CREATE DATABASE latin TEMPLATE template0 ENCODING LATIN1 LOCALE_PROVIDER libc LOCALE 'C'");
        Database latin = new Database(beside.url().replaceFirst("[^/]*$", "latin"), beside.user(), beside.password());
        assertRefused(serve(latin), "has the encoding LATIN1, and Farfield needs UTF8");
    }

    @Test
    void fileSystemWithoutSymbolicLinks() throws IOException {
        for (String file : List.of("farfield", "scripts/tools.sh")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(Cli.ROOT.resolve(file), folder.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.createDirectory(folder.resolve(".mvn"));
        for (String failing : List.of("ln", "mvn")) {
            Files.writeString(folder.resolve(failing), "#!/bin/sh\nexit 1\n")
                    .toFile()
                    .setExecutable(true);
        }
        Map<String, String> settings = Map.of(
                "PATH", folder + ":" + System.getenv("PATH"), "FARFIELD_JAVA_HOME", System.getProperty("java.home"));
        assertRefused(
                Cli.start(new ProcessBuilder(folder.resolve("farfield").toString()), settings), "The build failed");
    }

    @Test
    void schemaNewerThanTheProgram() {
        Database database = TestDatabase.fresh();
        TestDatabase.execute(database, """
                INSERT INTO flyway_schema_history
                    (installed_rank, version, description, type, script, installed_by, execution_time, success)
                VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 'farfield', 1, true)
                """);
        assertRefused(serve(database), "schema version 999");
    }

    @Test
    void failedDeployment() {
        Database database = TestDatabase.fresh();
        TestDatabase.execute(database, "ALTER TABLE mode DROP COLUMN duty_basis");
        Cli run = serve(database);
        assertRefused(run, "The web application did not start");
        assertThat(run.err()).contains("duty_basis");
    }

    private Cli serve(Database database) {
        return Cli.run(PackagedServer.settingsFor(database), "--port", 0, "--data", folder);
    }

    private static void assertRefused(Cli run, String message) {
        assertThat(run.status()).as(run::toString).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(run.out()).doesNotContain("ready");
    }
}
