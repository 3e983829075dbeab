package dev.farfield.persistence;

import dev.farfield.core.quantity.Distance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Plain JDBC in the caller's transaction, for bulk reads and derived rows. It does not see entity changes until they
 * are flushed. Arguments may be arrays ({@code long[]}, {@code String[]}, {@code Double[]}) and instants.
 */
@ApplicationScoped
public class Sql {
    @PersistenceContext
    EntityManager em;

    /** Turns the current row into a value. */
    public interface Mapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    /** Takes in the current row. */
    public interface Handler {
        void handle(ResultSet row) throws SQLException;
    }

    public <T> List<T> list(String sql, Mapper<T> mapper, @Nullable Object... arguments) {
        List<T> values = new ArrayList<>();
        each(sql, row -> values.add(mapper.map(row)), arguments);
        return values;
    }

    public <T> Optional<T> first(String sql, Mapper<T> mapper, @Nullable Object... arguments) {
        return list(sql, mapper, arguments).stream().findFirst();
    }

    public void each(String sql, Handler handler, @Nullable Object... arguments) {
        em.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, arguments);
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        handler.handle(rows);
                    }
                }
            }
        });
    }

    /** Returns the number of rows written. */
    public int update(String sql, @Nullable Object... arguments) {
        return em.unwrap(Session.class).doReturningWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, arguments);
                return statement.executeUpdate();
            }
        });
    }

    /** A number that may be absent: JDBC alone would read it as zero. */
    public static @Nullable Double number(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? null : value;
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static @Nullable Distance distance(ResultSet row, int column) throws SQLException {
        double centimetres = row.getDouble(column);
        return row.wasNull() ? null : Distance.ofCentimetres(centimetres);
    }

    public static List<String> texts(ResultSet row, String column) throws SQLException {
        return texts(row, row.findColumn(column));
    }

    public static List<String> texts(ResultSet row, int column) throws SQLException {
        return List.of((String[]) row.getArray(column).getArray());
    }

    public static double[] numbers(ResultSet row, String column) throws SQLException {
        return numbers(row, row.findColumn(column));
    }

    public static double[] numbers(ResultSet row, int column) throws SQLException {
        return Stream.of((Double[]) row.getArray(column).getArray())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Ids as an argument for {@code = any(?)}. */
    public static long[] ids(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            Object argument = arguments[i];
            statement.setObject(i + 1, argument instanceof Instant at ? at.atOffset(ZoneOffset.UTC) : argument);
        }
    }
}
