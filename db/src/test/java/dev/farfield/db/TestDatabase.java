package dev.farfield.db;

import dev.farfield.db.embedded.Cluster;
import dev.farfield.db.embedded.EmbeddedPostgres;
import dev.farfield.db.embedded.PostgresBinaries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * Databases for tests, on one PostgreSQL for the whole run: in a container where Docker answers, else the embedded one.
 * As in production, the user owns the database and is not a superuser.
 */
public final class TestDatabase {
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");
    private static Database server;
    private static boolean templateMade;
    private static int count;

    private TestDatabase() {}

    /** A new database with every migration applied. */
    public static synchronized Database fresh() {
        if (!templateMade) {
            new Schema(create("migrated", "template0")).migrate();
            templateMade = true;
        }
        return create("test_" + ++count, "migrated");
    }

    /** A new database with no tables. */
    public static synchronized Database empty() {
        return create("test_" + ++count, "template0");
    }

    /** The embedded PostgreSQL's programs, unpacked once for all of this user's test runs. */
    public static PostgresBinaries binaries() throws IOException {
        return PostgresBinaries.in(
                Path.of(System.getProperty("java.io.tmpdir"), "farfield-tests-" + System.getProperty("user.name")));
    }

    /** Runs statements that give no rows. */
    public static void execute(Database database, String... statements) {
        try (var connection = database.connect();
                var statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first column of a query's first row, as text. */
    public static String query(Database database, String sql) {
        try (var connection = database.connect();
                var statement = connection.createStatement();
                var rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Each table's name, with its count of rows and a hash of them all. */
    public static Map<String, String> contents(Database database) {
        String tables = query(database, """
                SELECT coalesce(string_agg(tablename, ' '), '') FROM pg_tables
                WHERE schemaname = 'public' AND tablename <> 'flyway_schema_history'
                """);
        String hash =
                "SELECT count(*) || ' ' || md5(coalesce(string_agg(t::text, '' ORDER BY t::text COLLATE \"C\"), ''))";
        return Stream.of(tables.split(" ", -1))
                .filter(table -> !table.isEmpty())
                .collect(Collectors.toMap(table -> table, table -> query(database, hash + " FROM " + table + " t")));
    }

    private static Database create(String name, String template) {
        if (server == null) {
            FLYWAY_LOG.setLevel(Level.WARNING);
            server = dockerAnswers() ? container() : embedded();
        }
        execute(server, "CREATE DATABASE " + name + " TEMPLATE " + template);
        return new Database(server.url().replaceFirst("[^/]*$", name), server.user(), server.password());
    }

    private static boolean dockerAnswers() {
        try {
            // Testcontainers takes seconds to give up, so it is asked only where an engine is installed or named.
            Path home = Path.of(System.getProperty("user.home"));
            boolean plausible = System.getenv("DOCKER_HOST") != null
                    || Files.exists(Path.of("/var/run/docker.sock"))
                    || Files.exists(home.resolve(".docker/run/docker.sock"))
                    || Files.exists(home.resolve(".testcontainers.properties"));
            return plausible && DockerClientFactory.instance().isDockerAvailable();
        } catch (RuntimeException e) {
            return false;
        }
    }

    private static Database container() {
        var container = new PostgreSQLContainer("postgres:17");
        container.start();
        String url = container.getJdbcUrl().replaceFirst("\\?.*", "");
        execute(
                new Database(url, container.getUsername(), container.getPassword()),
                "CREATE ROLE farfield LOGIN CREATEDB PASSWORD 'farfield'");
        return new Database(url, "farfield", "farfield");
    }

    private static Database embedded() {
        try {
            Path folder = Files.createTempDirectory("farfield-test-db");
            var postgres =
                    EmbeddedPostgres.start(new Cluster(folder.resolve("postgres")), binaries(), folder.resolve("log"));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                postgres.close();
                FileUtils.deleteQuietly(folder.toFile());
            }));
            return postgres.database();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
