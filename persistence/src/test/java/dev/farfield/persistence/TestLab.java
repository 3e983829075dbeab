package dev.farfield.persistence;

import dev.farfield.core.rules.RuleBook;
import dev.farfield.db.Database;
import dev.farfield.db.Schema;
import dev.farfield.db.TestDatabase;
import dev.farfield.db.backup.BackupFile;
import dev.farfield.db.backup.Restore;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.rules.ReleasedRules;
import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.implementation.InvocationHandlerAdapter;
import net.bytebuddy.matcher.ElementMatchers;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs use cases on a fresh PostgreSQL database, outside the container: one database per test class, the real
 * persistence unit, and a transaction around each outermost call. Safe to call from several threads.
 *
 * <pre>{@code
 * @RegisterExtension static final TestLab LAB = new TestLab();
 * }</pre>
 */
public final class TestLab implements BeforeAllCallback, AfterAllCallback {
    public static final Actor VIEWER = new Actor("viewer", Role.VIEWER);
    public static final Actor ENGINEER = new Actor("engineer", Role.ENGINEER);
    public static final Actor REVIEWER = new Actor("reviewer", Role.REVIEWER);
    public static final Actor ADMINISTRATOR = new Actor("admin", Role.ADMINISTRATOR);

    private static final ThreadLocal<EntityManager> CURRENT = new ThreadLocal<>();
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static final TestConnections CONNECTIONS = new TestConnections();
    // Starting Hibernate takes seconds, so classes share it and only the database behind it changes.
    private static EntityManagerFactory factory;

    private final Map<Class<?>, Object> beans = new HashMap<>();
    private Database database;
    private Path backup;
    private volatile RuleBook released = RuleBook.standard();

    public TestLab() {
        provide(ReleasedRules.class, new ReleasedRules() {
            @Override
            public RuleBook book() {
                return released;
            }
        });
    }

    /** A lab that starts from a backup, migrated but not yet re-evaluated. */
    public static TestLab restoredFrom(Path backup) {
        TestLab lab = new TestLab();
        lab.backup = backup;
        return lab;
    }

    /** Stands in for a release with other rules, which has yet to start. */
    public void install(RuleBook book) {
        released = book;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException, SQLException {
        database = backup == null ? TestDatabase.fresh() : TestDatabase.empty();
        if (backup != null) {
            Restore.into(new Schema(database), BackupFile.verified(backup));
        }
        CONNECTIONS.use(database);
        // Hibernate still holds blocks of ids from the last database, so each starts its sequences further on.
        TestDatabase.execute(database, """
                select setval(quote_ident(sequencename)::regclass, %s) from pg_sequences where increment_by > 1""".formatted(DATABASES.incrementAndGet() * 10_000_000L));
        if (factory == null) {
            factory = start();
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        CONNECTIONS.closeIdle();
    }

    public Database database() {
        return database;
    }

    /** The bean of that class, with its {@code @Inject} and {@code @PersistenceContext} fields filled. */
    public synchronized <T> T get(Class<T> type) {
        if (!beans.containsKey(type)) {
            try {
                wire(type);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot build " + type, e);
            }
        }
        return type.cast(beans.get(type));
    }

    /** Supplies something that the container would, before the first {@link #get} that needs it. */
    public synchronized <T> void provide(Class<T> type, T bean) {
        beans.put(type, bean);
    }

    /** How many statements the work sent; a batch counts once. */
    public int statements(Runnable work) {
        return sql(work).size();
    }

    public List<String> sql(Runnable work) {
        return CONNECTIONS.during(work);
    }

    /** The first column of each row, as text. */
    public List<String> column(String query) {
        return inTransaction(() -> get(Sql.class).list(query, row -> row.getString(1)));
    }

    public void execute(String statement) {
        inTransaction(() -> get(Sql.class).update(statement));
    }

    /** Joins the thread's transaction, or else runs in a new one. */
    public <T> T inTransaction(Supplier<T> work) {
        if (CURRENT.get() != null) {
            return work.get();
        }
        try {
            return factory.callInTransaction(em -> {
                CURRENT.set(em);
                return work.get();
            });
        } finally {
            CURRENT.remove();
        }
    }

    private static EntityManagerFactory start() {
        Map<String, Object> outsideContainer = new HashMap<>();
        outsideContainer.put("jakarta.persistence.transactionType", "RESOURCE_LOCAL");
        outsideContainer.put("jakarta.persistence.jtaDataSource", null);
        outsideContainer.put("jakarta.persistence.nonJtaDataSource", CONNECTIONS.dataSource());
        outsideContainer.put(
                "hibernate.transaction.jta.platform",
                "org.hibernate.engine.transaction.jta.platform.internal.NoJtaPlatform");
        // Without JTA, the commit is made on the connection itself, so it must still be held.
        outsideContainer.put("hibernate.connection.handling_mode", "DELAYED_ACQUISITION_AND_RELEASE_AFTER_TRANSACTION");
        return Persistence.createEntityManagerFactory("farfield", outsideContainer);
    }

    private void wire(Class<?> type) throws ReflectiveOperationException {
        var constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        Object bean = constructor.newInstance();
        beans.put(type, type.isAnnotationPresent(Transactional.class) ? transactional(type, bean) : bean);
        for (Field field : type.getDeclaredFields()) {
            field.setAccessible(true);
            if (field.isAnnotationPresent(PersistenceContext.class)) {
                field.set(
                        bean,
                        Proxy.newProxyInstance(
                                type.getClassLoader(),
                                new Class<?>[] {EntityManager.class},
                                (proxy, method, arguments) -> call(
                                        method, Objects.requireNonNull(CURRENT.get(), "no transaction"), arguments)));
            } else if (field.getType() == Executor.class) {
                field.set(bean, (Executor) Runnable::run);
            } else if (field.isAnnotationPresent(Inject.class)) {
                field.set(bean, get(field.getType()));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (method.isAnnotationPresent(PostConstruct.class)) {
                call(method, bean, null);
            }
        }
    }

    private Object transactional(Class<?> type, Object bean) throws ReflectiveOperationException {
        InvocationHandler handler = (proxy, method, arguments) -> inTransaction(() -> call(method, bean, arguments));
        var lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
        Class<?> subclass = new ByteBuddy()
                .subclass(type)
                .method(ElementMatchers.isDeclaredBy(type))
                .intercept(InvocationHandlerAdapter.of(handler))
                .make()
                .load(type.getClassLoader(), ClassLoadingStrategy.UsingLookup.of(lookup))
                .getLoaded();
        return subclass.getDeclaredConstructor().newInstance();
    }

    private static Object call(Method method, Object target, Object[] arguments) {
        try {
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
