package dev.farfield.db;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** Where a PostgreSQL database is, and how to log in to it. */
public record Database(String url, String user, String password) {

    /** Gives connections that are not pooled. */
    public DataSource dataSource() {
        var source = new PGSimpleDataSource();
        source.setLoginTimeout(15);
        // Long enough for a migration's or a restore's longest statement, but an end to any wait.
        source.setSocketTimeout(3600);
        source.setTcpKeepAlive(true);
        source.setUrl(url);
        source.setUser(user);
        source.setPassword(password);
        return source;
    }

    public Connection connect() throws SQLException {
        return dataSource().getConnection();
    }

    /** Names the database for messages, without the URL's parameters, which can hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
