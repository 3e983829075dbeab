package dev.farfield.persistence.monitoring;

import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;

/** Reads what the launcher has noted of its scheduled backups. */
@ApplicationScoped
@Transactional
public class Backups {
    @Inject
    Sql sql;

    /** Nothing if there is no schedule. */
    public Optional<BackupStatus> status() {
        return sql.first(
                "select * from backup_status",
                row -> new BackupStatus(
                        Duration.ofSeconds(row.getLong("every_seconds")),
                        row.getInt("keep"),
                        row.getString("folder"),
                        row.getObject("succeeded_at") == null ? null : Sql.instant(row, "succeeded_at"),
                        row.getLong("bytes"),
                        row.getString("failure")));
    }
}
