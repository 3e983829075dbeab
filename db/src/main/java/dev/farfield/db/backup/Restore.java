package dev.farfield.db.backup;

import static java.util.stream.Collectors.toMap;

import dev.farfield.db.OperationException;
import dev.farfield.db.Schema;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Map;
import java.util.zip.ZipFile;
import org.postgresql.PGConnection;

/** Fills an empty database from a backup. It needs only the rights of the database's owner. */
public final class Restore {
    private Restore() {}

    /** Builds the schema as it was at the backup, loads the rows in one transaction, then migrates to this release. */
    public static void into(Schema schema, BackupFile backup) throws IOException, SQLException {
        try (Connection connection = schema.database().connect()) {
            // Held until the connection closes, so that a second restore finds the database in use and leaves it be.
            execute(connection, "SELECT pg_advisory_lock(hashtext('farfield restore'))");
            if (!new Catalogue(connection).relations().isEmpty()) {
                throw new OperationException(
                        "The database is not empty. Restore into a new data folder or a new, empty "
                                + "database, before Farfield first starts on it. Nothing was changed.");
            }
            if (backup.manifest().schemaVersion() > schema.versions().latest()) {
                throw BackupFile.newer(backup.path());
            }
            try {
                schema.migrateTo(backup.manifest().schemaVersion());
                load(connection, backup);
                schema.migrate();
            } catch (IOException | SQLException | OperationException e) {
                connection.close();
                schema.erase();
                throw new OperationException(
                        backup.path() + " could not be restored, and the database was left empty: " + e.getMessage(),
                        e);
            }
            execute(connection, "ANALYZE");
        }
    }

    private static void load(Connection connection, BackupFile backup) throws IOException, SQLException {
        connection.setAutoCommit(false);
        execute(connection, "SET statement_timeout = 0");
        var catalogue = new Catalogue(connection);
        Manifest manifest = backup.manifest();
        Map<String, String> tables = catalogue.tables();
        // This also means that only names from the catalogue reach the statements below.
        if (!tables.equals(manifest.tables().stream().collect(toMap(Manifest.Table::name, Manifest.Table::columns)))) {
            throw new OperationException("its tables are not those of schema version " + manifest.schemaVersion());
        }
        // Triggers guard approved revisions and history against the very rows that are coming. Foreign keys are
        // circular, and much quicker to check once at the end.
        Map<String, String> triggers = catalogue.triggers();
        Map<String, String> foreignKeys = catalogue.foreignKeys();
        execute(connection, triggers.keySet());
        execute(connection, foreignKeys.keySet());
        execute(connection, "TRUNCATE " + String.join(", ", tables.keySet()));
        try (var zip = new ZipFile(backup.path().toFile())) {
            for (Manifest.Table table : manifest.tables()) {
                copyIn(connection, zip, table);
            }
        }
        execute(connection, foreignKeys.values());
        execute(connection, triggers.values());
        try (var setValue = connection.prepareStatement("SELECT setval(?::regclass, ?)")) {
            for (var sequence : manifest.sequences().entrySet()) {
                setValue.setString(1, sequence.getKey());
                setValue.setLong(2, sequence.getValue());
                setValue.execute();
            }
        }
        connection.commit();
        connection.setAutoCommit(true);
    }

    private static void copyIn(Connection connection, ZipFile zip, Manifest.Table table)
            throws IOException, SQLException {
        try (var in = BackupFile.rows(zip, table)) {
            long rows = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("COPY " + table.name() + " (" + table.columns() + ") FROM STDIN", in);
            if (rows != table.rows()) {
                throw new OperationException(table.name() + " has " + rows + " rows instead of " + table.rows());
            }
        }
    }

    private static void execute(Connection connection, Collection<String> statements) throws SQLException {
        for (String sql : statements) {
            execute(connection, sql);
        }
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
