package dev.farfield.web.startup;

import dev.farfield.persistence.impact.Reevaluation;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import java.util.logging.Logger;

/** Brings stored results in line with this release's rules before the first request. A failure fails the start. */
@WebListener
public class Startup implements ServletContextListener {
    private static final Logger LOG = Logger.getLogger(Startup.class.getName());

    @Inject
    Reevaluation reevaluation;

    @Inject
    DatabaseProbe database;

    @Override
    public void contextInitialized(ServletContextEvent event) {
        int changed = reevaluation.run();
        database.start();
        if (changed > 0) {
            LOG.info(() -> "This release's rules affect " + changed + " stored revisions.");
        }
    }
}
