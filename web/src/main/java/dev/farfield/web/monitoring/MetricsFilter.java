package dev.farfield.web.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farfield.web.error.Problem;
import dev.farfield.web.error.ProblemReply;
import dev.farfield.web.http.Requests;
import dev.farfield.web.startup.Configuration;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;

/**
 * Counts requests, and serves /metrics to whoever has FARFIELD_METRICS_TOKEN. That token is not in the database, so it
 * works while the database does not. Without the setting, nothing is counted and there is no such address.
 */
public class MetricsFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;
    private static final String TOKEN =
            Configuration.get("FARFIELD_METRICS_TOKEN").orElse("").strip();
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "DELETE");

    @Inject
    Metrics metrics;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (Requests.path(request).startsWith("/metrics")) {
            serve(request, response);
        } else if (TOKEN.isEmpty()) {
            chain.doFilter(request, response);
        } else {
            long began = System.nanoTime();
            try {
                chain.doFilter(request, response);
            } finally {
                metrics.count(
                        kind(request),
                        METHODS.contains(request.getMethod()) ? request.getMethod() : "other",
                        response.getStatus(),
                        Duration.ofNanos(System.nanoTime() - began));
            }
        }
    }

    private void serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String given = Objects.requireNonNullElse(request.getHeader("Authorization"), "");
        if (TOKEN.isEmpty() || !Requests.path(request).equals("/metrics")) {
            ProblemReply.send(request, response, Problem.of(404), true);
        } else if (!MessageDigest.isEqual(given.getBytes(UTF_8), ("Bearer " + TOKEN).getBytes(UTF_8))) {
            ProblemReply.send(
                    request, response, Problem.of(401, "Send FARFIELD_METRICS_TOKEN as a Bearer token."), true);
        } else {
            response.setHeader("Cache-Control", "no-store");
            metrics.write(response);
        }
    }

    /** A few fixed words, since each value of a label is kept for good. */
    private static String kind(HttpServletRequest request) {
        String path = Requests.path(request);
        if (Requests.isApi(request)) {
            return "api";
        }
        if (Requests.isStaticResource(request)) {
            return "static";
        }
        if (path.startsWith("/download/")) {
            return "download";
        }
        return path.equals("/health") || path.equals("/device-version") ? "poll" : "page";
    }
}
