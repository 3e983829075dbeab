package dev.farfield.launcher.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.db.Schema;
import dev.farfield.db.backup.BackupFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class InstallationTest {
    @TempDir
    Path folder;

    private DataFolder data() {
        return CommandLine.populateCommand(
                new DataFolder(), "--data", folder.resolve("data").toString());
    }

    @Test
    void backsUpTheEmbeddedDatabaseBeforeAnUpgradeAndAtNoOtherStart() throws IOException, SQLException {
        Path migrations = Files.createDirectory(folder.resolve("migrations"));
        Path backups = folder.resolve("data/backups");
        var messages = new StringWriter();
        try (var installation = Installation.open(data(), Map.of())) {
            var schema = new Schema(installation.database(), "filesystem:" + migrations);
            Files.writeString(migrations.resolve("V1__first.sql"), "CREATE TABLE t AS SELECT generate_series(1, 3) n");
            installation.migrate(schema, new PrintWriter(messages));
            installation.migrate(schema, new PrintWriter(messages));
            assertThat(backups).doesNotExist();

            Files.writeString(migrations.resolve("V2__second.sql"), "DELETE FROM t");
            installation.migrate(schema, new PrintWriter(messages));
            assertThat(schema.versions().installed()).isEqualTo(2);
        }
        try (var files = Files.list(backups)) {
            BackupFile backup = BackupFile.verified(files.findFirst().orElseThrow());
            assertThat(backup.manifest().schemaVersion()).isEqualTo(1);
            assertThat(backup.manifest().rows()).isEqualTo(3);
            assertThat(messages.toString()).contains(backup.path().toString());
        }
    }

    @Test
    void halfOfTheExternalSettingsDoNotSelectTheEmbeddedDatabase() {
        assertThatThrownBy(() -> Installation.open(data(), Map.of("FARFIELD_DB_USER", "lab")))
                .hasMessageStartingWith("FARFIELD_DB_URL is not set");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aUrlOfAnotherFormIsRefusedWithoutShowingItsPassword() {
        var settings = Map.of("FARFIELD_DB_USER", "lab", "FARFIELD_DB_URL", "postgres://lab:secret@127.0.0.1/lab");
        assertThatThrownBy(() -> Installation.open(data(), settings))
                .hasMessageContaining("must look like jdbc:postgresql://")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aMistypedFolderIsNotBackedUpAsAnEmptyInstallation() {
        assertThatThrownBy(() -> Installation.join(data(), Map.of())).hasMessageContaining("no Farfield database");
    }
}
