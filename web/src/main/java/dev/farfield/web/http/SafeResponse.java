package dev.farfield.web.http;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/** Corrects the redirects, content policy and cookies that Faces and its libraries put in a reply. */
final class SafeResponse extends HttpServletResponseWrapper {
    private final boolean tls;

    SafeResponse(HttpServletResponse response, boolean tls) {
        super(response);
        this.tls = tls;
    }

    /** Leaves the location relative; behind a TLS proxy the container would put the wrong scheme in front. */
    @Override
    public void sendRedirect(String location) throws IOException {
        resetBuffer();
        setStatus(SC_SEE_OTHER);
        setHeader("Location", location);
        setContentLength(0);
        flushBuffer();
    }

    /** Lets PrimeFaces' policy replace the default one. A browser would enforce both, and block its scripts. */
    @Override
    public void addHeader(String name, String value) {
        if (name.equalsIgnoreCase("Content-Security-Policy")) {
            setHeader(name, value);
        } else {
            super.addHeader(name, value);
        }
    }

    @Override
    public void addCookie(Cookie cookie) {
        cookie.setSecure(tls);
        cookie.setHttpOnly(true);
        cookie.setAttribute("SameSite", "Lax");
        super.addCookie(cookie);
    }
}
