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
    public static final String JNDI_NAME = "java:app/jdbc/farfield";
    private static final long serialVersionUID = 1L;

    @Override
    public Connection getConnection() throws SQLException {
        String url =
                Configuration.get("FARFIELD_DB_URL").orElseThrow(() -> new SQLException("FARFIELD_DB_URL is not set"));
        // Defaults only: the driver lets the URL's own parameters win.
        Properties properties = new Properties();
        properties.setProperty("ApplicationName", "farfield");
        properties.setProperty("reWriteBatchedInserts", "true");
        properties.setProperty("connectTimeout", "3");
        properties.setProperty("loginTimeout", "5");
        properties.setProperty("tcpKeepAlive", "true");
        Configuration.get("FARFIELD_DB_USER").ifPresent(user -> properties.setProperty("user", user));
        Configuration.get("FARFIELD_DB_PASSWORD").ifPresent(password -> properties.setProperty("password", password));
        Connection connection = new Driver().connect(url, properties);
        if (connection == null) {
            throw new SQLException("FARFIELD_DB_URL must start with jdbc:postgresql:");
        }
        return connection;
    }

    @Override
    public Connection getConnection(String ignoredUser, String ignoredPassword) throws SQLException {
        return getConnection();
    }
}
