package dev.farfield.web.http;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/** Keeps replies right behind a proxy, where the scheme and port this server sees are not the browser's. */
final class ProxiedResponse extends HttpServletResponseWrapper {
    private final boolean tls;

    ProxiedResponse(HttpServletResponse response, boolean tls) {
        super(response);
        this.tls = tls;
    }

    /** Leaves the location relative; the container would put its own scheme in front. */
    @Override
    public void sendRedirect(String location) throws IOException {
        resetBuffer();
        setStatus(SC_SEE_OTHER);
        setHeader("Location", location);
        setContentLength(0);
        flushBuffer();
    }

    @Override
    public void addCookie(Cookie cookie) {
        cookie.setSecure(tls);
        cookie.setHttpOnly(true);
        cookie.setAttribute("SameSite", "Lax");
        super.addCookie(cookie);
    }
}
