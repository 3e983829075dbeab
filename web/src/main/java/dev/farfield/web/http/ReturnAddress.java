package dev.farfield.web.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page to go back to after a login or an error. It is always a path on this server. */
public final class ReturnAddress {
    /** A plain path, then any query of visible ASCII. Browsers read "//" and "/\" as the start of another host. */
    private static final Pattern LOCAL = Pattern.compile("/(?!/)[A-Za-z0-9._/-]*(\\?[!-~]*)?");

    private static final int MAX_LENGTH = 2000;

    private ReturnAddress() {}

    /** Returns the page the user is on. A form posts to its page without the query, so that comes from the referrer. */
    public static String of(HttpServletRequest request) {
        if (Requests.onlyReads(request)) {
            String query = request.getQueryString();
            return checked(request.getRequestURI() + (query == null ? "" : "?" + query));
        }
        String referrer = Objects.requireNonNullElse(request.getHeader("Referer"), "");
        return checked(referrer.replaceFirst("^https?://[^/]*", ""));
    }

    /** Returns the address if it is local, else the home page. */
    public static String checked(@Nullable String address) {
        return address != null
                        && address.length() <= MAX_LENGTH
                        && LOCAL.matcher(address).matches()
                ? address
                : "/";
    }
}
