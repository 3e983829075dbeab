package dev.farfield.web.monitoring;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.monitoring.BackupStatus;
import dev.farfield.persistence.monitoring.Backups;
import dev.farfield.web.account.CurrentUser;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** /backups, and the dashboard's warning: how the scheduled backups are going, for administrators. */
@Named
@RequestScoped
public class BackupsPage {
    @Inject
    CurrentUser user;

    @Inject
    Backups backups;

    private @Nullable BackupStatus status;

    @PostConstruct
    void read() {
        status = user.isAdministrator() ? backups.status().orElse(null) : null;
    }

    public void load() {
        user.actor().require(Role.ADMINISTRATOR);
    }

    public @Nullable BackupStatus getStatus() {
        return status;
    }

    public boolean isFailing() {
        return status != null && status.needsAttention();
    }
}
