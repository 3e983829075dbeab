package dev.farfield.web.startup;

import dev.farfield.persistence.account.Accounts;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;

/** What has to be done before the first request. A failure here fails the deployment. */
@WebListener
public class Startup implements ServletContextListener {
    @Inject
    Accounts accounts;

    @Override
    public void contextInitialized(ServletContextEvent event) {
        if (accounts.none()) {
            accounts.createFirstAdministrator(Configuration.get("FARFIELD_ADMIN_PASSWORD")
                    .orElseThrow(() ->
                            new IllegalStateException("There are no users yet: set FARFIELD_ADMIN_PASSWORD.")));
        }
    }
}
