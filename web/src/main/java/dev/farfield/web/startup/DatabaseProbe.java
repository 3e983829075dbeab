package dev.farfield.web.startup;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.LongAdder;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Watches the database on a connection of its own, which no load on the pool can take. A time limit on each statement
 * could not tell a large import from a stalled database; this can, and it ends the waits when the database is silent.
 */
@ApplicationScoped
public class DatabaseProbe {
    private static final Logger LOG = Logger.getLogger(DatabaseProbe.class.getName());
    private static final long INTERVAL_MS = 500;
    private static final int SILENCE_SECONDS = 2;
    private static final long ANSWER_MS = 4000;

    /** With the time that each takes, about 10 s. A shorter stall only delays the requests under way. */
    private static final int SILENCES_BEFORE_ABORT = 3;

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("database-probe").daemon().factory());
    private final LongAdder lockWaitMs = new LongAdder();
    private CompletableFuture<Boolean> look = CompletableFuture.completedFuture(true);
    private volatile PoolUse use = PoolUse.NONE;

    // Only the probe's thread touches these two.
    private @Nullable Connection connection;
    private int silences;

    void start() {
        var unused = thread.scheduleWithFixedDelay(
                () -> {
                    lockWaitMs.add(use.waitingForLocks() * INTERVAL_MS);
                    var unusedAnswer = look();
                },
                0,
                INTERVAL_MS,
                MILLISECONDS);
    }

    /** Asks the database now, and answers within four seconds. */
    public boolean reachable() {
        return !stalled()
                && look().copy()
                        .completeOnTimeout(false, ANSWER_MS, MILLISECONDS)
                        .join();
    }

    public boolean stalled() {
        return PoolConnections.stalled();
    }

    /** Why the calling thread's last COMMIT failed, if it did. */
    public Optional<SQLException> failedCommit() {
        return PoolConnections.failedCommit();
    }

    public PoolUse poolUse() {
        return use;
    }

    /** The time that this node's requests have waited for locks, sampled twice a second. */
    public Duration lockWaits() {
        return Duration.ofMillis(lockWaitMs.sum());
    }

    @PreDestroy
    void stop() {
        thread.execute(this::disconnect);
        thread.shutdown();
    }

    private synchronized CompletableFuture<Boolean> look() {
        if (look.isDone()) {
            look = CompletableFuture.supplyAsync(this::ask, thread);
        }
        return look;
    }

    private boolean ask() {
        // One connection can be lost or stuck while the database is well, so only a new one's failure counts.
        if (connection != null && answers()) {
            return true;
        }
        long began = System.nanoTime();
        if (answers()) {
            return true;
        }
        use = PoolUse.NONE;
        // A database that refuses at once keeps nobody waiting.
        boolean silent = Duration.ofNanos(System.nanoTime() - began).toSeconds() >= SILENCE_SECONDS;
        silences = silent ? silences + 1 : 0;
        PoolConnections.setStalled(silent);
        if (silences == SILENCES_BEFORE_ABORT) {
            LOG.warning("The database does not answer. The requests that wait for it are ended.");
            PoolConnections.abortAll();
        }
        return false;
    }

    private boolean answers() {
        try {
            if (connection == null) {
                connection = LabDataSource.open(SILENCE_SECONDS);
                connection.setNetworkTimeout(Runnable::run, SILENCE_SECONDS * 1000);
            }
            use = PoolUse.read(connection);
            use.shortenQueue(connection);
            silences = 0;
            PoolConnections.setStalled(false);
            return true;
        } catch (SQLException e) {
            disconnect();
            return false;
        }
    }

    private void disconnect() {
        try {
            if (connection != null) {
                connection.abort(Runnable::run);
            }
        } catch (SQLException expected) {
            // It is closed already.
        }
        connection = null;
    }
}
