package dev.farfield.web.http;

import dev.farfield.persistence.ForbiddenException;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Sets the security headers, and refuses forged and oversized requests before anything reads them. */
public class SafetyFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    /** A 20 MB file and the form around it. */
    private static final long MAX_REQUEST_BYTES = 22L * 1024 * 1024;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        addHeaders(request, response);
        // Covers every form, those of stateless views and the login included, with no token to forget.
        if (!Requests.onlyReads(request) && Requests.isCrossSite(request)) {
            throw new ForbiddenException("This request came from another site's page, so it was not carried out.");
        }
        if (request.getContentLengthLong() > MAX_REQUEST_BYTES && !Requests.sendsEvidence(request)) {
            response.sendError(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
            return;
        }
        chain.doFilter(request, new SafeResponse(response, Requests.overTls(request)));
    }

    /** Sets the headers that every reply has. On its pages, PrimeFaces adds a nonce to the same content policy. */
    public static void addHeaders(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader(
                "Content-Security-Policy", request.getServletContext().getInitParameter("primefaces.CSP_POLICY"));
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        if (Requests.overTls(request)) {
            response.setHeader("Strict-Transport-Security", "max-age=31536000");
        }
        if (!Requests.isStaticResource(request)) {
            response.setHeader("Cache-Control", "no-store");
        }
    }
}
