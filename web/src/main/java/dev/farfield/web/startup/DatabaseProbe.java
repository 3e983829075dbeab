package dev.farfield.web.startup;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Tells whether the database answers. */
@ApplicationScoped
public class DatabaseProbe {
    private static final int TIMEOUT_SECONDS = 3;

    @Resource(lookup = LabDataSource.JNDI_NAME)
    DataSource pool;

    public boolean reachable() {
        try (Connection connection = pool.getConnection()) {
            return connection.isValid(TIMEOUT_SECONDS);
        } catch (SQLException e) {
            return false;
        }
    }
}
