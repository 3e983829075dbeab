package dev.farfield.web.http;

import dev.farfield.web.startup.Configuration;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** What kind of request this is, and where it comes from. */
public final class Requests {
    public static final String SIGN_ON = "/sso";
    public static final String SIGN_ON_CALLBACK = "/sso/callback";

    private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> PUBLIC =
            Set.of("/login", "/logout", SIGN_ON, SIGN_ON_CALLBACK, "/health", "/api/v1/openapi.json");
    private static final int MAX_ADDRESS_LENGTH = 64;
    private static final List<String> TRUSTED_PROXIES =
            split(Configuration.get("FARFIELD_TRUSTED_PROXIES").orElse(""));

    private Requests() {}

    /** Returns the path as the container decoded and normalised it, which is the one it routes by. */
    public static String path(HttpServletRequest request) {
        return request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
    }

    /** Tells whether the address needs no login. */
    public static boolean isPublic(HttpServletRequest request) {
        return PUBLIC.contains(path(request)) || isStaticResource(request);
    }

    public static boolean isApi(HttpServletRequest request) {
        return path(request).startsWith("/api/");
    }

    /** Tells whether this is the one route that takes a password in place of a token. */
    public static boolean asksForToken(HttpServletRequest request) {
        return request.getMethod().equals("POST") && path(request).equals("/api/v1/tokens");
    }

    /** Tells whether the body is a file of evidence, which is streamed and has a limit of its own. */
    static boolean sendsEvidence(HttpServletRequest request) {
        String type = Objects.requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        return request.getMethod().equals("POST")
                && (isApi(request)
                        ? path(request).endsWith("/evidence")
                        : path(request).equals("/upload/evidence") && type.equals("application/octet-stream"));
    }

    public static boolean isAjax(HttpServletRequest request) {
        return "partial/ajax".equals(request.getHeader("Faces-Request"));
    }

    public static boolean isStaticResource(HttpServletRequest request) {
        return path(request).startsWith("/jakarta.faces.resource/");
    }

    public static boolean onlyReads(HttpServletRequest request) {
        return READING_METHODS.contains(request.getMethod());
    }

    /** Tells whether the browser used TLS. The proxy's header needs no trust: it can only make a reply stricter. */
    public static boolean overTls(HttpServletRequest request) {
        String protocols = Objects.requireNonNullElse(request.getHeader("X-Forwarded-Proto"), "");
        return request.isSecure() || protocols.regionMatches(true, 0, "https", 0, "https".length());
    }

    /** Returns the client's address: the last one on the way here that is not a trusted proxy. */
    public static String clientAddress(HttpServletRequest request) {
        String forwarded = String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")));
        return clientAddress(request.getRemoteAddr(), forwarded, TRUSTED_PROXIES);
    }

    static String clientAddress(String peer, String forwardedFor, List<String> trustedProxies) {
        String address = peer;
        for (String earlier : split(forwardedFor).reversed()) {
            if (!trustedProxies.contains(address)) {
                break;
            }
            address = earlier;
        }
        return address.substring(0, Math.min(address.length(), MAX_ADDRESS_LENGTH));
    }

    /**
     * Tells whether a browser sent this from another site's page. Browsers set both headers themselves and pages
     * cannot; a request with neither is not from a browser, so it carries no one's cookie but its own.
     */
    static boolean isCrossSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        String host = request.getHeader("Host");
        return origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
    }

    private static List<String> split(String commaSeparated) {
        return Arrays.stream(commaSeparated.split(",", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
