package dev.farfield.web.startup;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** The pool's open connections. Static, because the container makes the pool's data source outside CDI. */
final class PoolConnections {
    private static final int VALIDATION_SECONDS = 3;

    /** Each with the id of its process in the database. */
    private static final Map<Connection, Integer> OPEN = new ConcurrentHashMap<>();

    /** Payara passes on only the text of a COMMIT's failure. */
    private static final ThreadLocal<SQLException> FAILED_COMMIT = new ThreadLocal<>();

    private static volatile boolean stalled;

    private PoolConnections() {}

    /** The connection as the pool is to have it: Payara would check it with no time limit. */
    static Connection watched(Connection connection) throws SQLException {
        OPEN.put(connection, connection.unwrap(PGConnection.class).getBackendPID());
        return (Connection) Proxy.newProxyInstance(
                PoolConnections.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "isValid" -> !stalled && connection.isValid(VALIDATION_SECONDS);
                    case "commit" -> {
                        commit(connection);
                        yield null;
                    }
                    case "close" -> {
                        OPEN.remove(connection);
                        yield call(connection, method, arguments);
                    }
                    default -> call(connection, method, arguments);
                });
    }

    /** Why this thread's last COMMIT failed, if it did. It is told once. */
    static Optional<SQLException> failedCommit() {
        Optional<SQLException> failure = Optional.ofNullable(FAILED_COMMIT.get());
        FAILED_COMMIT.remove();
        return failure;
    }

    static int[] processIds() {
        return OPEN.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /** While the database is stalled, the pool gives no connection, so that no more requests come to wait for it. */
    static boolean stalled() {
        return stalled;
    }

    static void setStalled(boolean now) {
        stalled = now;
    }

    /** Ends every wait for the database with an error. It rolls back whatever was not committed. */
    static void abortAll() {
        for (Connection connection : List.copyOf(OPEN.keySet())) {
            OPEN.remove(connection);
            try {
                connection.abort(Runnable::run);
            } catch (SQLException expected) {
                // It is closed already.
            }
        }
    }

    private static void commit(Connection connection) throws SQLException {
        FAILED_COMMIT.remove();
        try {
            connection.commit();
        } catch (SQLException e) {
            FAILED_COMMIT.set(e);
            throw e;
        }
    }

    private static @Nullable Object call(Connection connection, Method method, Object @Nullable [] arguments)
            throws Throwable {
        try {
            return method.invoke(connection, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
