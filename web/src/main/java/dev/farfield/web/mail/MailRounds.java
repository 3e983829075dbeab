package dev.farfield.web.mail;

import dev.farfield.persistence.notice.MailQueue;
import dev.farfield.persistence.notice.Mailer;
import dev.farfield.persistence.notice.SmtpSettings;
import dev.farfield.web.startup.Configuration;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sends waiting mail every few seconds, away from any request. A wrong mail setting fails the start. */
@WebListener
public class MailRounds implements ServletContextListener {
    private static final Logger LOG = Logger.getLogger(MailRounds.class.getName());
    private static final int SECONDS_BETWEEN = 3;
    private static final Duration BETWEEN_TIDYING = Duration.ofMinutes(10);

    @Resource(lookup = "java:comp/DefaultManagedScheduledExecutorService")
    ManagedScheduledExecutorService timer;

    @Inject
    Mailer mailer;

    @Inject
    MailQueue queue;

    private @Nullable ScheduledFuture<?> rounds;
    private volatile Instant nextTidying = Instant.EPOCH;
    private volatile boolean failing;

    static Optional<SmtpSettings> settings() {
        return SmtpSettings.read(Configuration::get);
    }

    @Override
    public void contextInitialized(ServletContextEvent event) {
        rounds = settings()
                .map(smtp -> timer.scheduleWithFixedDelay(
                        () -> round(smtp), SECONDS_BETWEEN, SECONDS_BETWEEN, TimeUnit.SECONDS))
                .orElse(null);
    }

    @Override
    public void contextDestroyed(ServletContextEvent event) {
        if (rounds != null) {
            rounds.cancel(true);
        }
    }

    // An exception would end the rounds for good, and the database may only be away for a moment.
    private void round(SmtpSettings smtp) {
        try {
            if (Instant.now().isAfter(nextTidying)) {
                queue.tidy(LocalDate.now(ZoneId.systemDefault()));
                nextTidying = Instant.now().plus(BETWEEN_TIDYING);
            }
            mailer.sendDue(smtp);
            failing = false;
        } catch (RuntimeException e) {
            LOG.log(failing ? Level.FINE : Level.WARNING, "Waiting mail could not be read. It will be tried again.", e);
            failing = true;
        }
    }
}
