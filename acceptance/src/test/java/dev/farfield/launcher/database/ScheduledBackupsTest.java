package dev.farfield.launcher.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.db.Database;
import dev.farfield.db.TestDatabase;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In this module, because it needs the test database. */
class ScheduledBackupsTest {
    private static final Instant START = Instant.parse("2027-01-01T00:00:00Z");

    @TempDir
    Path folder;

    @Test
    void theEmbeddedDatabaseIsBackedUpDailyAndAnExternalOneWhenAsked() {
        assertThat(BackupSchedule.from(Map.of(), true, folder))
                .contains(new BackupSchedule(Duration.ofDays(1), 7, folder.resolve("backups")));
        assertThat(BackupSchedule.from(Map.of(), false, folder)).isEmpty();
        assertThat(BackupSchedule.from(Map.of("FARFIELD_BACKUP_EVERY", "off"), true, folder))
                .isEmpty();
        assertThat(BackupSchedule.from(Map.of("FARFIELD_BACKUP_EVERY", "7d"), false, folder))
                .map(BackupSchedule::every)
                .contains(Duration.ofDays(7));
        assertThatThrownBy(() -> BackupSchedule.from(Map.of("FARFIELD_BACKUP_EVERY", "24"), true, folder))
                .hasMessageContaining("FARFIELD_BACKUP_EVERY must be");
        assertThatThrownBy(() -> BackupSchedule.from(Map.of("FARFIELD_BACKUP_KEEP", "0"), true, folder))
                .hasMessageContaining("FARFIELD_BACKUP_KEEP must be");
    }

    @Test
    void onlyASuccessRemovesAnOldBackupAndNoOtherFileIsTouched() throws IOException {
        Database database = TestDatabase.fresh();
        Files.writeString(folder.resolve("schema-4-20260101T000000Z.zip"), "taken before an upgrade");
        var schedule = new BackupSchedule(Duration.ofDays(1), 2, folder);
        var messages = new StringWriter();
        try (var backups = new ScheduledBackups(database, schedule, new PrintWriter(messages))) {
            for (int hours : new int[] {0, 23, 24, 30, 72}) {
                backups.takeIfDue(START.plus(Duration.ofHours(hours)));
            }
            assertThat(TestDatabase.query(database, "SELECT succeeded_at = '2027-01-04 00:00Z' FROM backup_status"))
                    .isEqualTo("t");

            TestDatabase.execute(database, "DELETE FROM flyway_schema_history");
            backups.takeIfDue(START.plus(Duration.ofDays(9)));
        }
        assertThat(TestDatabase.query(database, "SELECT failure FROM backup_status"))
                .contains("no Farfield data");
        assertThat(messages.toString()).contains("The scheduled backup failed");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "schema-4-20260101T000000Z.zip",
                        "scheduled-20270102T000000Z.zip",
                        "scheduled-20270104T000000Z.zip");
    }
}
