package dev.farfield.launcher.database;

import dev.farfield.db.Database;
import dev.farfield.db.OperationException;
import dev.farfield.db.Schema;
import dev.farfield.db.backup.Backup;
import dev.farfield.db.embedded.EmbeddedPostgres;
import dev.farfield.db.embedded.PostgresBinaries;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The database that a command works on: the external one that the settings name, else the data folder's own. */
public final class Installation implements Closeable {
    // Held here because the logging system forgets the level of a logger that nothing refers to.
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private final DataFolder data;
    private final Database database;
    private final boolean embedded;
    private final Closeable stop;

    private Installation(DataFolder data, Database database, boolean embedded, Closeable stop) {
        this.data = data;
        this.database = database;
        this.embedded = embedded;
        this.stop = stop;
        FLYWAY_LOG.setLevel(Level.OFF);
    }

    /** Opens the database, making the embedded one if it is new. No other Farfield may be using the data folder. */
    public static Installation open(DataFolder data, Map<String, String> settings) throws IOException {
        Optional<Database> external = ExternalDatabase.from(settings);
        if (external.isPresent()) {
            return new Installation(data, external.get(), false, () -> {});
        }
        return start(data, data.lock().orElseThrow(() -> inUse(data)));
    }

    /** Opens a database that exists already, whether or not a server is running on it. */
    static Installation join(DataFolder data, Map<String, String> settings) throws IOException {
        Optional<Database> external = ExternalDatabase.from(settings);
        if (external.isPresent()) {
            return new Installation(data, external.get(), false, () -> {});
        }
        if (!data.cluster().exists()) {
            throw new OperationException("There is no Farfield database in " + data.path()
                    + ". Name its folder with --data, or set FARFIELD_DB_URL.");
        }
        Optional<FileChannel> lock = data.lock();
        return lock.isPresent()
                ? start(data, lock.get())
                : new Installation(data, data.cluster().running().orElseThrow(() -> inUse(data)), true, () -> {});
    }

    public Database database() {
        return database;
    }

    public boolean embedded() {
        return embedded;
    }

    /** Brings the schema to this release. The embedded database has no administrator, so it is backed up first. */
    public void migrate(Schema schema, PrintWriter messages) throws IOException, SQLException {
        Schema.Versions versions = schema.versions();
        if (embedded && versions.needUpgrade()) {
            Path file = data.subfolder("backups")
                    .resolve("schema-" + versions.installed() + "-"
                            + Instant.now().toString().replaceAll("[-:]|\\.\\d+", "") + ".zip");
            Backup.write(database, file);
            messages.println("Backed up the database to " + file + " before upgrading it.");
        }
        schema.migrateTo(versions.latest());
    }

    @Override
    public void close() throws IOException {
        stop.close();
    }

    private static Installation start(DataFolder data, FileChannel lock) throws IOException {
        var postgres = EmbeddedPostgres.start(
                data.cluster(),
                PostgresBinaries.in(data.subfolder("runtime")),
                data.subfolder("logs").resolve("postgres.log"));
        return new Installation(data, postgres.database(), true, () -> {
            postgres.close();
            lock.close();
        });
    }

    private static OperationException inUse(DataFolder data) {
        return new OperationException("The data folder " + data.path()
                + " is in use by another Farfield. Stop that one, or choose another folder with --data.");
    }
}
