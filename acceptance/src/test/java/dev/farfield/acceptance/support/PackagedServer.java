package dev.farfield.acceptance.support;

import static org.awaitility.Awaitility.await;

import dev.farfield.db.Database;
import dev.farfield.db.embedded.Cluster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The packaged jar, serving on a free port. A start takes many seconds, so most tests use {@link Server#shared}. */
public final class PackagedServer extends Server implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("ready at http://127\\.0\\.0\\.1:(\\d+)/\n");

    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=200m";

    private final Path jar;
    private final Path data;
    private final Map<String, String> settings = new HashMap<>();
    private int port;
    private Cli run;

    /** A server that is not yet started. The settings are laid over those of a usual test server. */
    public PackagedServer(Path jar, Path data, Map<String, String> settings) {
        this.jar = jar;
        this.data = data;
        this.settings.put("FARFIELD_ADMIN_PASSWORD", PASSWORD);
        // A test's server lives too briefly to repay G1, or an archive of its classes.
        this.settings.put("FARFIELD_JAVA_OPTS", QUICK_COMPILER + " -XX:+UseSerialGC -XX:-AutoCreateSharedArchive");
        this.settings.putAll(settings);
    }

    /** Starts a new, empty installation. */
    public static PackagedServer start() {
        return new PackagedServer(Cli.JAR, Cli.newFolder(), Map.of()).launch().awaitReady();
    }

    /** The same with the collector and the class archive that a lab gets. */
    public static PackagedServer startAsShipped() {
        return new PackagedServer(Cli.JAR, Cli.newFolder(), Map.of("FARFIELD_JAVA_OPTS", QUICK_COMPILER))
                .launch()
                .awaitReady();
    }

    /** The settings that select an external database. */
    public static Map<String, String> settingsFor(Database database) {
        return Map.of(
                "FARFIELD_DB_URL", database.url(),
                "FARFIELD_DB_USER", database.user(),
                "FARFIELD_DB_PASSWORD", database.password());
    }

    public PackagedServer onPort(int chosen) {
        port = chosen;
        return this;
    }

    /** Starts the process, on the port it had before if this is not the first time, and does not wait. */
    public PackagedServer launch() {
        run = Cli.start(
                Cli.jar(jar, "--port", port, "--data", data)
                        .directory(jar.getParent().toFile()),
                settings);
        return this;
    }

    public PackagedServer awaitReady() {
        await().atMost(Cli.PATIENCE)
                .until(() -> READY.matcher(run.out()).find() || !run.process().isAlive());
        var ready = READY.matcher(run.out());
        if (!ready.find()) {
            throw new AssertionError("Farfield did not start:\n" + run);
        }
        port = Integer.parseInt(ready.group(1));
        return this;
    }

    /** Stops cleanly and starts again, on the same port and data. Sessions end; tokens do not. */
    public void restart() {
        close();
        launch().awaitReady();
    }

    @Override
    public void close() {
        run.process().destroy();
        run.status();
    }

    /** The launcher's process and output. */
    public Cli run() {
        return run;
    }

    public Path data() {
        return data;
    }

    public int port() {
        return port;
    }

    /** The process of Payara Micro. */
    public ProcessHandle payara() {
        return run.process()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .findFirst()
                .orElseThrow();
    }

    /** The main process of the embedded PostgreSQL. */
    public ProcessHandle postgres() throws IOException {
        return cluster().server().orElseThrow();
    }

    @Override
    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    @Override
    public Database database() {
        if (settings.containsKey("FARFIELD_DB_URL")) {
            return new Database(
                    settings.get("FARFIELD_DB_URL"),
                    settings.get("FARFIELD_DB_USER"),
                    settings.get("FARFIELD_DB_PASSWORD"));
        }
        try {
            return cluster().running().orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Cluster cluster() {
        return new Cluster(data.resolve("postgres"));
    }
}
