package dev.farfield.launcher.database;

import dev.farfield.db.OperationException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** How often backups are taken, how many are kept, and where: the {@code FARFIELD_BACKUP_*} settings. */
record BackupSchedule(Duration every, int keep, Path folder) {
    private static final Pattern INTERVAL = Pattern.compile("([1-9]\\d{0,3}) ?([dhms])");

    /** Daily for the embedded database. An external one has an administrator, so it has none unless they ask. */
    static Optional<BackupSchedule> from(Map<String, String> settings, boolean embedded, Path data) {
        String folder = setting(settings, "FARFIELD_BACKUP_DIR", "");
        String keep = setting(settings, "FARFIELD_BACKUP_KEEP", "");
        boolean wanted = embedded || !folder.isEmpty() || !keep.isEmpty();
        String every = setting(settings, "FARFIELD_BACKUP_EVERY", wanted ? "24h" : "off");
        if (every.equals("off")) {
            return Optional.empty();
        }
        if (!keep.matches("|[1-9]\\d{0,3}")) {
            throw new OperationException("FARFIELD_BACKUP_KEEP must be a count from 1 to 9999, not " + keep + ".");
        }
        return Optional.of(new BackupSchedule(
                interval(every),
                keep.isEmpty() ? 7 : Integer.parseInt(keep),
                folder.isEmpty() ? data.resolve("backups") : Path.of(folder).toAbsolutePath()));
    }

    private static Duration interval(String text) {
        var parts = INTERVAL.matcher(text);
        if (!parts.matches()) {
            throw new OperationException(
                    "FARFIELD_BACKUP_EVERY must be a time such as 7d, 24h or 30m, or off, not " + text + ".");
        }
        return Duration.parse((parts.group(2).equals("d") ? "P" : "PT") + parts.group(1) + parts.group(2));
    }

    private static String setting(Map<String, String> settings, String name, String usual) {
        String value = settings.getOrDefault(name, "").strip();
        return value.isEmpty() ? usual : value;
    }
}
