package dev.farfield.launcher.database;

import static java.time.ZoneOffset.UTC;

import dev.farfield.db.Database;
import dev.farfield.db.OperationException;
import dev.farfield.db.backup.Backup;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Takes a backup whenever the newest in the folder is older than the schedule allows, so that neither a restart nor a
 * night switched off skips one. The database gets the outcome, for administrators to see.
 */
public final class ScheduledBackups implements Closeable {
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("'scheduled-'uuuuMMdd'T'HHmmss'Z.zip'").withZone(UTC);
    private static final Duration LOOK_EVERY = Duration.ofMinutes(5);

    /** A backup must not take the last of a disk that the database may be on. */
    private static final long SPARE_BYTES = 100_000_000;

    private final Database database;
    private final BackupSchedule schedule;
    private final PrintWriter messages;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("backups").daemon().factory());
    private @Nullable String failure;

    ScheduledBackups(Database database, BackupSchedule schedule, PrintWriter messages) {
        this.database = database;
        this.schedule = schedule;
        this.messages = messages;
    }

    /** Starts the schedule that the settings give, if any. The schema must be this release's. */
    public static Closeable start(
            Installation installation, DataFolder data, Map<String, String> settings, PrintWriter messages)
            throws IOException, SQLException {
        Optional<BackupSchedule> schedule = BackupSchedule.from(settings, installation.embedded(), data.path());
        if (schedule.isEmpty()) {
            // On an external database another node may have a schedule, so there it takes the word "off".
            if (!settings.getOrDefault("FARFIELD_BACKUP_EVERY", "").isBlank()) {
                try (var connection = installation.database().connect();
                        var statement = connection.createStatement()) {
                    statement.execute("DELETE FROM backup_status");
                }
            }
            return () -> {};
        }
        var backups = new ScheduledBackups(installation.database(), schedule.get(), messages);
        backups.report();
        long pause =
                Collections.min(List.of(LOOK_EVERY, schedule.get().every())).toMillis();
        var unused = backups.thread.scheduleWithFixedDelay(
                () -> backups.takeIfDue(Instant.now()), pause, pause, TimeUnit.MILLISECONDS);
        return backups;
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    void takeIfDue(Instant now) {
        try {
            List<Path> earlier = files();
            // One that is dated in the future, by a clock since put right, must not stop the schedule.
            if (earlier.stream()
                    .map(ScheduledBackups::takenAt)
                    .noneMatch(
                            at -> !at.isAfter(now) && at.plus(schedule.every()).isAfter(now))) {
                take(now, earlier);
            }
            failure = null;
        } catch (IOException | SQLException | RuntimeException e) {
            String reason = e instanceof OperationException ? e.getMessage() : e.toString();
            if (failure == null && !thread.isShutdown()) {
                messages.println("The scheduled backup failed, and will be tried again: " + reason);
            }
            failure = reason;
        }
        try {
            report();
        } catch (IOException | SQLException expected) {
            // The database is away, and gets the outcome next time.
        }
    }

    private void take(Instant now, List<Path> earlier) throws IOException, SQLException {
        Path folder = Files.createDirectories(schedule.folder());
        removeUnfinished(now);
        long needed = SPARE_BYTES + (earlier.isEmpty() ? 0 : Files.size(earlier.getLast()));
        if (Files.getFileStore(folder).getUsableSpace() < needed) {
            throw new OperationException(
                    "The disk of " + folder + " is too full: a backup needs " + needed / 1_000_000 + " MB free.");
        }
        Backup.write(database, folder.resolve(NAME.format(now)));
        // Only now, so that failures never use up the good backups.
        for (Path old : earlier.subList(0, Math.max(0, earlier.size() + 1 - schedule.keep()))) {
            Files.deleteIfExists(old);
        }
    }

    /** What a killed Farfield left. A younger one may be the backup command's, still at work. */
    private void removeUnfinished(Instant now) throws IOException {
        try (var partial = Files.newDirectoryStream(schedule.folder(), ".farfield-backup*.partial")) {
            for (Path file : partial) {
                if (Files.getLastModifiedTime(file).toInstant().isBefore(now.minus(Duration.ofHours(1)))) {
                    Files.delete(file);
                }
            }
        }
    }

    /** The scheduled backups, oldest first. No other file is ever counted or deleted. */
    private List<Path> files() throws IOException {
        if (!Files.isDirectory(schedule.folder())) {
            return List.of();
        }
        try (var all = Files.list(schedule.folder())) {
            return all.filter(file -> String.valueOf(file.getFileName()).matches("scheduled-\\d{8}T\\d{6}Z\\.zip"))
                    .sorted()
                    .toList();
        }
    }

    private void report() throws IOException, SQLException {
        List<Path> files = files();
        try (var connection = database.connect();
                var statement = connection.prepareStatement("""
                        INSERT INTO backup_status VALUES (1, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
                        SET (every_seconds, keep, folder, succeeded_at, bytes, failure) = (excluded.every_seconds,
                            excluded.keep, excluded.folder, excluded.succeeded_at, excluded.bytes, excluded.failure)""")) {
            connection.setNetworkTimeout(Runnable::run, 30_000);
            statement.setLong(1, schedule.every().toSeconds());
            statement.setInt(2, schedule.keep());
            statement.setString(3, schedule.folder().toString());
            statement.setObject(
                    4, files.isEmpty() ? null : takenAt(files.getLast()).atOffset(UTC));
            statement.setObject(5, files.isEmpty() ? null : Files.size(files.getLast()));
            statement.setString(6, failure);
            statement.execute();
        }
    }

    private static Instant takenAt(Path file) {
        return NAME.parse(String.valueOf(file.getFileName()), Instant::from);
    }
}
