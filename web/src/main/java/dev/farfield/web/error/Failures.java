package dev.farfield.web.error;

import dev.farfield.web.startup.DatabaseProbe;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.File;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Decides what a user is told about an exception. The exception itself goes only to the log. */
@ApplicationScoped
public class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class.getName());
    private static final long LOG_FILE_BYTES = 16 << 20;

    @Inject
    DatabaseProbe database;

    public Problem explain(Throwable failure) {
        Optional<SQLException> commit = database.failedCommit();
        return Problem.refusalIn(failure)
                .orElseGet(() -> commit.map(this::atCommit).orElseGet(() -> fault(failure)));
    }

    /** A database that answers has rolled the change back. If it does not, nobody knows whether it was saved. */
    private Problem atCommit(SQLException failure) {
        return Problem.refusalIn(failure)
                .orElseGet(() -> Problem.lostConnection(failure)
                        ? fault(failure)
                        : Problem.of(
                                409,
                                "The database refused this change, so nothing was saved. Try again. "
                                        + logged(failure)));
    }

    /** The server runs in the data folder. The embedded database stops when it cannot add a file to its log there. */
    private static boolean diskIsFull() {
        File folder = new File(".");
        return folder.getTotalSpace() > 0 && folder.getUsableSpace() < LOG_FILE_BYTES;
    }

    private Problem fault(Throwable failure) {
        if (Problem.lostConnection(failure) || !database.reachable()) {
            LOG.warning(() -> "The database is not available: " + failure);
            return diskIsFull() ? Problem.DISK_FULL : Problem.of(503);
        }
        // Not every failure for lack of space says so.
        if (diskIsFull()) {
            LOG.log(Level.WARNING, "Request failed while the disk is full", failure);
            return Problem.DISK_FULL;
        }
        return Problem.of(500, "This is a fault in Farfield, not in what you did. " + logged(failure));
    }

    private static String logged(Throwable failure) {
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.log(Level.SEVERE, "Request failed, reference " + reference, failure);
        return "Your administrator will find the cause in the server's log under the reference " + reference + ".";
    }
}
