package dev.farfield.db;

import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** A database's schema version, and the migrations that raise it. Versions are whole numbers; 0 is no schema. */
public final class Schema {
    /** The table in which Flyway lists the migrations it has applied. */
    public static final String HISTORY_TABLE = "flyway_schema_history";

    private final Database database;
    private final String location;

    /** The schema that this release's migrations make. */
    public Schema(Database database) {
        this(database, "classpath:db/migration");
    }

    /** The schema that the migrations at a Flyway location make. */
    public Schema(Database database, String location) {
        this.database = database;
        this.location = location;
    }

    /** How far the database has been migrated, and how far this program can take it. */
    public record Versions(int installed, int latest) {
        /** Whether the database holds an earlier release's data, which {@link Schema#migrate} will change. */
        public boolean needUpgrade() {
            return installed > 0 && installed < latest;
        }
    }

    public Database database() {
        return database;
    }

    /** Reads the versions, and refuses a database that a newer Farfield has migrated. */
    public Versions versions() {
        MigrationInfo[] all = flyway().load().info().all();
        int installed = highest(all, true);
        int latest = highest(all, false);
        if (installed > latest) {
            throw new OperationException("The database has schema version " + installed + ", but this Farfield knows "
                    + "only versions up to " + latest + ". Run the newer Farfield that last used it.");
        }
        return new Versions(installed, latest);
    }

    /** Brings the schema to this release's version. Flyway's lock lets only one of several nodes do the work. */
    public void migrate() {
        migrateTo(versions().latest());
    }

    public void migrateTo(int version) {
        if (version == 0) {
            return;
        }
        try {
            flyway().target(Integer.toString(version)).load().migrate();
        } catch (FlywayException e) {
            throw new OperationException("The database " + database + " could not be migrated: " + e.getMessage(), e);
        }
    }

    /** Drops everything in the schema, to undo a restore that failed. */
    public void erase() {
        flyway().cleanDisabled(false).load().clean();
    }

    private FluentConfiguration flyway() {
        return Flyway.configure(Schema.class.getClassLoader())
                .dataSource(database.dataSource())
                .locations(location)
                .table(HISTORY_TABLE)
                .placeholderReplacement(false);
    }

    private static int highest(MigrationInfo[] migrations, boolean applied) {
        return Arrays.stream(migrations)
                .filter(MigrationInfo::isVersioned)
                .filter(migration ->
                        applied ? migration.isApplied() : migration.getState().isResolved())
                .mapToInt(migration -> migration.getVersion().getMajor().intValueExact())
                .max()
                .orElse(0);
    }
}
