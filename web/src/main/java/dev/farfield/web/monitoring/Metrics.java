package dev.farfield.web.monitoring;

import dev.farfield.persistence.monitoring.BackupStatus;
import dev.farfield.persistence.monitoring.Backups;
import dev.farfield.web.error.Problem;
import dev.farfield.web.load.Lane;
import dev.farfield.web.startup.DatabaseProbe;
import dev.farfield.web.startup.PoolUse;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Gauge;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/** This node's figures for Prometheus. Requests are counted as they end, and the rest is read at each scrape. */
@ApplicationScoped
public class Metrics {
    private final Histogram requests = Histogram.builder()
            .name("farfield_request_seconds")
            .help("Time to answer a request")
            .labelNames("kind", "method", "status")
            .classicOnly()
            .classicUpperBounds(0.05, 0.1, 0.25, 0.5, 1, 2, 5, 15, 60)
            .build();

    @Inject
    DatabaseProbe database;

    @Inject
    Backups backups;

    void count(String kind, String method, int status, Duration taken) {
        requests.labelValues(kind, method, String.valueOf(status)).observe(taken.toNanos() / 1e9);
    }

    void write(HttpServletResponse response) throws IOException {
        PrometheusRegistry now = new PrometheusRegistry();
        now.register(requests);
        lanes(now);
        boolean up = database.reachable();
        gauge(now, "database_up", "1 while the database answers").set(up ? 1 : 0);
        pool(now);
        if (up) {
            backupStatus().ifPresent(status -> backups(now, status));
        }
        Runtime runtime = Runtime.getRuntime();
        gauge(now, "heap_used_bytes", "Heap in use").set((double) (runtime.totalMemory() - runtime.freeMemory()));
        response.setContentType(PrometheusTextFormatWriter.CONTENT_TYPE);
        PrometheusTextFormatWriter.create().write(response.getOutputStream(), now.scrape());
    }

    private static void lanes(PrometheusRegistry now) {
        Gauge requests = gauge(now, "requests_active", "Requests under way", "lane", "state");
        for (Lane lane : Lane.values()) {
            String name = lane.name().toLowerCase(Locale.ROOT);
            requests.labelValues(name, "running").set(lane.running());
            requests.labelValues(name, "queued").set(lane.queued());
        }
    }

    private void pool(PrometheusRegistry now) {
        PoolUse use = database.poolUse();
        Gauge pool = gauge(now, "pool_connections", "Pooled database connections", "state");
        pool.labelValues("in_use").set(use.inUse());
        pool.labelValues("idle").set(use.open() - use.inUse());
        gauge(now, "lock_waiters", "Requests that wait for a lock").set(use.waitingForLocks());
        Counter.builder()
                .name("farfield_lock_wait_seconds_total")
                .help("Time that requests have waited for locks")
                .register(now)
                .inc(database.lockWaits().toMillis() / 1e3);
    }

    private static void backups(PrometheusRegistry now, BackupStatus status) {
        Instant last = status.succeededAt();
        gauge(now, "backup_age_seconds", "Age of the newest scheduled backup")
                .set(
                        last == null
                                ? Double.POSITIVE_INFINITY
                                : (double) Duration.between(last, Instant.now()).toSeconds());
        gauge(now, "backup_failing", "1 if the last attempt failed or a backup is overdue")
                .set(status.needsAttention() ? 1 : 0);
    }

    /** A scrape matters most when the database has just gone, so it does without. */
    private Optional<BackupStatus> backupStatus() {
        try {
            return backups.status();
        } catch (RuntimeException e) {
            if (Problem.refusalIn(e).isEmpty() && database.reachable()) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static Gauge gauge(PrometheusRegistry now, String name, String help, String... labels) {
        return Gauge.builder()
                .name("farfield_" + name)
                .help(help)
                .labelNames(labels)
                .register(now);
    }
}
