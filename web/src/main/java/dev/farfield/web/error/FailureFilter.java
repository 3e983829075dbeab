package dev.farfield.web.error;

import dev.farfield.web.http.Requests;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Answers for any exception that a page, a download or another filter lets through. */
public class FailureFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    Failures failures;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            chain.doFilter(request, response);
        } catch (IOException | ServletException | RuntimeException e) {
            // Any other failure of input or output is the client going away.
            if (response.isCommitted()
                    || (e instanceof IOException && Problem.refusalIn(e).isEmpty())) {
                throw e;
            }
            ProblemReply.send(request, response, failures.explain(e), Requests.isApi(request));
        }
    }
}
