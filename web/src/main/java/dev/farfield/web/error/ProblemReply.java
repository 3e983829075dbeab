package dev.farfield.web.error;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.persistence.account.Logins;
import dev.farfield.web.http.Requests;
import dev.farfield.web.http.ReturnAddress;
import dev.farfield.web.http.SafetyFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.primefaces.util.EscapeUtils;

/** Writes a problem as a page or as an RFC 9457 document. It needs neither Faces nor the database to be working. */
public final class ProblemReply {
    public static final String MEDIA_TYPE = "application/problem+json";

    private ProblemReply() {}

    public static void send(HttpServletRequest request, HttpServletResponse response, Problem problem, boolean api)
            throws IOException {
        response.reset();
        SafetyFilter.addHeaders(request, response);
        response.setHeader("Cache-Control", "no-store");
        response.setStatus(problem.status());
        headers(problem).forEach(response::setHeader);
        if (problem.status() == 401 && Requests.asksForToken(request)) {
            response.setHeader("WWW-Authenticate", "Basic realm=\"Farfield\", charset=\"UTF-8\"");
        }
        boolean json = api || Requests.isAjax(request);
        response.setContentType(json ? MEDIA_TYPE : "text/html;charset=UTF-8");
        byte[] body = (json ? json(problem) : page(request, problem)).getBytes(StandardCharsets.UTF_8);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
        response.flushBuffer();
    }

    /** Returns the headers that HTTP asks for with this status. */
    public static Map<String, String> headers(Problem problem) {
        return switch (problem.status()) {
            case 401 -> Map.of("WWW-Authenticate", "Bearer realm=\"Farfield\"");
            case 429 -> Map.of("Retry-After", String.valueOf(Logins.THROTTLE_WINDOW.toSeconds()));
            case 503 -> Map.of("Retry-After", "5");
            default -> Map.of();
        };
    }

    public static String json(Problem problem) {
        ObjectNode document = JsonNodeFactory.instance
                .objectNode()
                .put("type", "about:blank")
                .put("title", problem.title())
                .put("status", problem.status())
                .put("detail", problem.detail());
        if (!problem.field().isEmpty()) {
            document.put("field", problem.field());
        }
        return document.toString();
    }

    private static String page(HttpServletRequest request, Problem problem) {
        boolean worthRepeating = problem.status() == 503 || !Requests.onlyReads(request);
        String target = worthRepeating ? ReturnAddress.of(request) : "/";
        return String.format(
                Locale.ROOT,
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="UTF-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s - Farfield</title>
                <link rel="icon" href="/jakarta.faces.resource/images/farfield.svg.xhtml">
                <link rel="stylesheet" href="/jakarta.faces.resource/css/plain.css.xhtml">
                </head>
                <body>
                <main>
                <p class="brand">Farfield</p>
                <h1>%1$s</h1>
                <p>%2$s</p>
                <p><a class="button" href="%3$s">%4$s</a></p>
                </main>
                </body>
                </html>
                """,
                EscapeUtils.forHtml(problem.title()),
                EscapeUtils.forHtml(problem.detail()),
                EscapeUtils.forHtml(target),
                worthRepeating ? "Open the page again" : "Go to the dashboard");
    }
}
