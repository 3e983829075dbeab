package dev.farfield.web.load;

import dev.farfield.persistence.BusyException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * The kinds of work that a node does, each with its own share of threads, so that one kind cannot crowd out another.
 * Changes and uploads together leave 6 of the pool's 20 connections to readers, and all lanes with their queues leave
 * some of the server's 256 threads to /health.
 */
@SuppressWarnings("ImmutableEnumChecker") // A node has one of each, and they count what is in them.
public enum Lane {
    LOGINS(40, 16, 5),
    SIGN_ONS(4, 8, 5),
    READS(32, 80, 10),
    CHANGES(11, 40, 5),
    UPLOADS(3, 10, 60);

    private final int width;
    private final Semaphore running;
    private final Semaphore admitted;
    private final int patienceSeconds;

    Lane(int width, int queue, int patienceSeconds) {
        this.width = width;
        this.running = new Semaphore(width, true);
        this.admitted = new Semaphore(width + queue);
        this.patienceSeconds = patienceSeconds;
    }

    /** A place in a lane, until it is closed. */
    public interface Place extends AutoCloseable {
        @Override
        void close();
    }

    /** Waits for a place. Throws {@link BusyException} when the queue is full, or has not moved in time. */
    public Place enter() {
        if (admitted.tryAcquire()) {
            try {
                if (running.tryAcquire(patienceSeconds, TimeUnit.SECONDS)) {
                    return () -> {
                        running.release();
                        admitted.release();
                    };
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            admitted.release();
        }
        throw new BusyException();
    }

    public int running() {
        return width - running.availablePermits();
    }

    public int queued() {
        return running.getQueueLength();
    }
}
