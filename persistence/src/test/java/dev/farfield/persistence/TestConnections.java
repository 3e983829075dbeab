package dev.farfield.persistence;

import dev.farfield.db.Database;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.sql.DataSource;

/** A small connection pool that can be pointed at another database, and that notes the statements a thread prepares. */
final class TestConnections {
    private static final ThreadLocal<List<String>> NOTED = new ThreadLocal<>();

    private final Queue<Connection> idle = new ConcurrentLinkedQueue<>();
    private volatile Database database;

    void use(Database next) {
        closeIdle();
        database = next;
    }

    void closeIdle() {
        for (Connection connection = idle.poll(); connection != null; connection = idle.poll()) {
            try {
                connection.close();
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Leaves out fetches of ids, which come in blocks and so at no fixed point. */
    List<String> during(Runnable work) {
        List<String> statements = new ArrayList<>();
        NOTED.set(statements);
        try {
            work.run();
        } finally {
            NOTED.remove();
        }
        return statements.stream()
                .filter(sql -> !sql.startsWith("select nextval"))
                .toList();
    }

    DataSource dataSource() {
        return proxy(
                DataSource.class,
                (proxy, method, arguments) -> method.getName().equals("getConnection")
                        ? borrow()
                        : call(method, database.dataSource(), arguments));
    }

    private Connection borrow() throws SQLException {
        Connection waiting = idle.poll();
        Connection connection = waiting == null ? database.connect() : waiting;
        return proxy(Connection.class, (proxy, method, arguments) -> {
            if (method.getName().equals("close")) {
                idle.add(connection);
                return null;
            }
            if (method.getName().equals("prepareStatement") && NOTED.get() != null) {
                NOTED.get().add((String) arguments[0]);
            }
            return call(method, connection, arguments);
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(
                Proxy.newProxyInstance(TestConnections.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object call(Method method, Object target, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
