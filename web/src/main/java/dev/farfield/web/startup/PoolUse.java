package dev.farfield.web.startup;

import java.sql.Connection;
import java.sql.SQLException;

/** What this node's pooled connections are doing, as the database sees it. */
public record PoolUse(int open, int inUse, int waitingForLocks) {
    static final PoolUse NONE = new PoolUse(0, 0, 0);

    /** Any number may wait a moment for a lock. More than these waiting longer would hold up unrelated changes. */
    private static final int MOST_LONG_WAITS = 4;

    static PoolUse read(Connection connection) throws SQLException {
        try (var statement = connection.prepareStatement("""
                select count(*), count(*) filter (where state <> 'idle'), count(*) filter (where wait_event_type = 'Lock')
                from pg_stat_activity where pid = any(?)""")) {
            statement.setObject(1, PoolConnections.processIds());
            try (var row = statement.executeQuery()) {
                row.next();
                return new PoolUse(row.getInt(1), row.getInt(2), row.getInt(3));
            }
        }
    }

    /** Turns away those who came last to a long queue for locks. They are told to try again. */
    void shortenQueue(Connection connection) throws SQLException {
        if (waitingForLocks <= MOST_LONG_WAITS) {
            return;
        }
        try (var statement = connection.prepareStatement("""
                select pg_cancel_backend(pid) from (
                    select pid from pg_locks where pid = any(?) and waitstart < clock_timestamp() - interval '0.5 s'
                    order by waitstart offset ?) late""")) {
            statement.setObject(1, PoolConnections.processIds());
            statement.setInt(2, MOST_LONG_WAITS);
            statement.execute();
        }
    }
}
