package dev.farfield.web.startup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Opens the connections of the pool that web.xml declares. It reads the settings itself because Payara's own
 * substitution would expand a "${" in a password.
 */
public class LabDataSource extends PGSimpleDataSource {
    private static final long serialVersionUID = 1L;

    /** A little over the longest that a statement may take. */
    private static final int LONGEST_SILENCE_SECONDS = 630;

    @Override
    public Connection getConnection() throws SQLException {
        if (PoolConnections.stalled()) {
            throw new SQLException("The database does not answer", "08001");
        }
        Connection connection = open(LONGEST_SILENCE_SECONDS);
        try (var statement = connection.createStatement()) {
            // The last one frees the locks of a node that has frozen in mid-transaction.
            statement.execute("""
                    set lock_timeout = '5s'; set statement_timeout = '10min';
                    set idle_in_transaction_session_timeout = '10min'""");
            return PoolConnections.watched(connection);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public Connection getConnection(String ignoredUser, String ignoredPassword) throws SQLException {
        return getConnection();
    }

    static Connection open(int longestSilenceSeconds) throws SQLException {
        String url =
                Configuration.get("FARFIELD_DB_URL").orElseThrow(() -> new SQLException("FARFIELD_DB_URL is not set"));
        // Defaults only: the driver lets the URL's own parameters win.
        Properties properties = new Properties();
        properties.setProperty("ApplicationName", "farfield");
        properties.setProperty("reWriteBatchedInserts", "true");
        properties.setProperty("connectTimeout", "3");
        properties.setProperty("loginTimeout", "5");
        properties.setProperty("socketTimeout", String.valueOf(longestSilenceSeconds));
        properties.setProperty("tcpKeepAlive", "true");
        Configuration.get("FARFIELD_DB_USER").ifPresent(user -> properties.setProperty("user", user));
        Configuration.get("FARFIELD_DB_PASSWORD").ifPresent(password -> properties.setProperty("password", password));
        Connection connection = new Driver().connect(url, properties);
        if (connection == null) {
            throw new SQLException("FARFIELD_DB_URL must start with jdbc:postgresql:");
        }
        return connection;
    }
}
