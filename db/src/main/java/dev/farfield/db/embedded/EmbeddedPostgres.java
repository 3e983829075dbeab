package dev.farfield.db.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farfield.db.Database;
import dev.farfield.db.OperationException;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A running PostgreSQL on loopback, which is started again, on the same port, whenever it dies. */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(EmbeddedPostgres.class.getName());
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "shared_buffers=512MB",
            "effective_cache_size=2GB",
            "work_mem=16MB",
            "maintenance_work_mem=128MB",
            "max_wal_size=2GB",
            "random_page_cost=1.1",
            // Both cost more to set up than Farfield's short, indexed queries take.
            "jit=off",
            "max_parallel_workers_per_gather=0",
            "autovacuum_naptime=15s",
            "log_checkpoints=off",
            "timezone=UTC");

    private final Cluster cluster;
    private final PostgresBinaries binaries;
    private final Path log;
    private final int port;
    private final Database database;
    private ChildProcess server;
    private boolean closed;

    private EmbeddedPostgres(Cluster cluster, PostgresBinaries binaries, Path log) throws IOException {
        this.cluster = cluster;
        this.binaries = binaries;
        this.log = log;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        database = cluster.database(port);
        server = launch();
    }

    /** Starts PostgreSQL, making the cluster if it is new. The caller must be the only user of its folder. */
    public static EmbeddedPostgres start(Cluster cluster, PostgresBinaries binaries, Path log) throws IOException {
        if (!cluster.exists()) {
            cluster.create(binaries);
        }
        stopLeftover(cluster, binaries);
        var postgres = new EmbeddedPostgres(cluster, binaries, log);
        postgres.awaitReady();
        Thread.ofPlatform().name("postgres-keeper").daemon().start(postgres::keepAlive);
        return postgres;
    }

    public Database database() {
        return database;
    }

    /** Stops PostgreSQL cleanly: open transactions roll back, and the next start needs no recovery. */
    @Override
    public synchronized void close() {
        closed = true;
        server.signalAndWait(Duration.ofMinutes(1));
    }

    private ChildProcess launch() throws IOException {
        cluster.prepare();
        List<String> arguments = new ArrayList<>(List.of("-D", cluster.folder().toString(), "-p", "" + port));
        SETTINGS.forEach(setting -> arguments.add("--" + setting));
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            // There, a plain fsync leaves the data in the drive's cache.
            arguments.add("--wal_sync_method=fsync_writethrough");
        }
        return ChildProcess.start(
                binaries.command("postgres", arguments).redirectOutput(Redirect.appendTo(log.toFile())), "INT");
    }

    private void awaitReady() throws IOException {
        Instant deadline = Instant.now().plus(PATIENCE);
        int retries = 10;
        while (cluster.running().isEmpty()) {
            if (!process().isAlive() && retries-- > 0) {
                // The last processes of a killed server take a moment to notice and leave.
                pause(500);
                relaunch();
            } else if (retries < 0 || Instant.now().isAfter(deadline)) {
                close();
                List<String> lines =
                        new String(Files.readAllBytes(log), UTF_8).lines().toList();
                throw new OperationException("The embedded PostgreSQL did not start. The end of " + log + ":\n"
                        + String.join("\n", lines.subList(Math.max(0, lines.size() - 5), lines.size())));
            }
            pause(20);
        }
    }

    private void keepAlive() {
        boolean wanted = true;
        while (wanted) {
            process().onExit().join();
            pause(1000);
            try {
                wanted = relaunch();
            } catch (IOException | OperationException e) {
                LOG.log(Level.WARNING, "The embedded PostgreSQL could not be started again: {0}", e.toString());
                pause(10_000);
            }
            if (wanted) {
                LOG.warning("The embedded PostgreSQL stopped, and is being started again. See " + log);
            }
        }
    }

    private synchronized boolean relaunch() throws IOException {
        if (!closed) {
            server = launch();
        }
        return !closed;
    }

    private synchronized Process process() {
        return server.process();
    }

    // The PostgreSQL of a Farfield that was killed a moment ago may still be shutting down.
    private static void stopLeftover(Cluster cluster, PostgresBinaries binaries) throws IOException {
        if (cluster.server().isPresent()) {
            binaries.command("pg_ctl", List.of("stop", "--mode=fast", "--timeout=300", "--pgdata=" + cluster.folder()))
                    .redirectOutput(Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join();
        }
        if (cluster.server().isPresent()) {
            throw new OperationException("Another PostgreSQL is using " + cluster.folder() + " and does not stop.");
        }
    }

    private static void pause(long millis) {
        LockSupport.parkNanos(Duration.ofMillis(millis).toNanos());
    }
}
