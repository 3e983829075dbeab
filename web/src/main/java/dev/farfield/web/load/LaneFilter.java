package dev.farfield.web.load;

import dev.farfield.web.http.Requests;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Lets each request of a logged-in user wait for its turn in its lane. */
public class LaneFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;
    private static final long UPLOAD_BYTES = 1_000_000;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (Requests.isPublic(request)) {
            chain.doFilter(request, response);
            return;
        }
        try (Lane.Place unused = laneOf(request).enter()) {
            chain.doFilter(request, response);
        }
    }

    private static Lane laneOf(HttpServletRequest request) {
        if (Requests.onlyReads(request)) {
            return Lane.READS;
        }
        return request.getContentLengthLong() > UPLOAD_BYTES ? Lane.UPLOADS : Lane.CHANGES;
    }
}
