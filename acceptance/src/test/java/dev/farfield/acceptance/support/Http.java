package dev.farfield.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** An HTTP client that sends the same headers with each request, and follows no redirects. */
public record Http(String base, Map<String, String> headers) {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** A copy that also sends this header. */
    public Http with(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Http(base, more);
    }

    public Http withBasicLogin(String username, String password) {
        return with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8)));
    }

    /** A copy with the session of a login through the form, for pages and downloads. */
    public Http withSession(String username, String password) {
        Reply reply = postForm("/login", Map.of("username", username, "password", password))
                .expect(303);
        return with(
                "Cookie",
                reply.response().headers().allValues("Set-Cookie").stream()
                        .map(cookie -> cookie.replaceFirst(";.*", ""))
                        .filter(cookie -> cookie.startsWith("FARFIELD_SESSION"))
                        .toList()
                        .getLast());
    }

    public String newToken(String username, String password) {
        return withBasicLogin(username, password)
                .post("/api/v1/tokens", null)
                .ok()
                .json()
                .get("token")
                .asText();
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    public Reply postForm(String path, Map<String, String> fields) {
        return with("Content-Type", "application/x-www-form-urlencoded")
                .with("Origin", headers.getOrDefault("Origin", base))
                .post(
                        path,
                        fields.entrySet().stream()
                                .map(field -> URLEncoder.encode(field.getKey(), UTF_8) + "="
                                        + URLEncoder.encode(field.getValue(), UTF_8))
                                .collect(joining("&")));
    }

    /** Sends to a path or a full URL. A String, byte[] or Path is sent as it is, any other body as JSON. */
    public Reply send(String method, String path, Object body) {
        var request =
                HttpRequest.newBuilder(URI.create(base + "/").resolve(path)).timeout(Duration.ofMinutes(1));
        if (body != null) {
            request.header("Content-Type", "application/json");
        }
        headers.forEach(request::setHeader);
        try {
            byte[] bytes = switch (body) {
                case null -> new byte[0];
                case byte[] given -> given;
                case String text -> text.getBytes(UTF_8);
                case Path file -> Files.readAllBytes(file);
                default -> Reply.JSON.writeValueAsBytes(body);
            };
            request.method(method, body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(bytes));
            return new Reply(CLIENT.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
