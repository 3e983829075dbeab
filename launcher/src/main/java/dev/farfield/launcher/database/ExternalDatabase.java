package dev.farfield.launcher.database;

import dev.farfield.db.Database;
import dev.farfield.db.OperationException;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.postgresql.Driver;
import org.postgresql.PGConnection;

/** The PostgreSQL that the {@code FARFIELD_DB_*} settings name. */
final class ExternalDatabase {
    private ExternalDatabase() {}

    /** Gives the database once it has answered, or nothing when no setting names one. */
    static Optional<Database> from(Map<String, String> settings) {
        String url = settings.getOrDefault("FARFIELD_DB_URL", "").strip();
        String user = settings.getOrDefault("FARFIELD_DB_USER", "");
        String password = settings.getOrDefault("FARFIELD_DB_PASSWORD", "");
        if (url.isEmpty() && user.isEmpty() && password.isEmpty()) {
            return Optional.empty();
        }
        // Falling back on the embedded database would put the lab's records where nobody backs them up.
        if (url.isEmpty() || user.isEmpty()) {
            throw new OperationException((url.isEmpty() ? "FARFIELD_DB_URL" : "FARFIELD_DB_USER")
                    + " is not set. An external database needs FARFIELD_DB_URL, FARFIELD_DB_USER and"
                    + " FARFIELD_DB_PASSWORD; the embedded one needs all three unset.");
        }
        if (url.matches("[^?]*@.*") || Driver.parseURL(url, null) == null) {
            throw new OperationException("FARFIELD_DB_URL must look like jdbc:postgresql://HOST:5432/DATABASE");
        }
        var database = new Database(url, user, password);
        try (var connection = database.connect()) {
            String encoding = connection.unwrap(PGConnection.class).getParameterStatus("server_encoding");
            if (!"UTF8".equals(encoding)) {
                throw new OperationException("The database " + database + " has the encoding " + encoding
                        + ", and Farfield needs UTF8. Make one with: createdb --encoding UTF8 --template template0."
                        + " To move data into it, use pg_dump and pg_restore.");
            }
        } catch (SQLException e) {
            throw new OperationException("Cannot connect to " + database + " as " + user + ": " + e.getMessage(), e);
        }
        return Optional.of(database);
    }
}
